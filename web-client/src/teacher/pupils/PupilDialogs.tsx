import { Printer, RefreshCw, Trash2 } from "lucide-react";
import { type CSSProperties, useState } from "react";
import { useLocation } from "wouter";
import { Pictures } from "../../accounts/Picture";
import { type Edit, editing } from "../../api/edits";
import { useAction, useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, ButtonLink, Choice, Dialog, Notice, TextField, Toggle, toast } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { GivenAids } from "../../settings/aids/AidFields";
import { StyleField } from "../classes/fields";
import type { Pupil } from "../types";
import { t } from "./messages";

interface Props {
  pupil: Pupil;
  reload: () => void;
  onClose: () => void;
}

export function SettingsDialog({ pupil, reload, onClose }: Props) {
  const [, navigate] = useLocation();
  const { value: draft, change, ...form } = editing(pupil, useState<Edit<Pupil>>(), reload);
  const room = useResource("/api/classes/{id}", { id: pupil.classId }).data;
  async function save() {
    await form.save((body) => api.put("/api/pupils/{id}", { params: { id: pupil.id }, body }));
    toast(t("saved"));
  }
  const remove = useAction(async () => {
    await api.delete("/api/pupils/{id}", { params: { id: pupil.id } });
    navigate(`/teach/classes/${pupil.classId}/pupils`, { replace: true });
  });
  return (
    <FormDialog title={t("settings")} submit={t("save")} onSubmit={save} onClose={onClose}>
      <TextField
        label={t("name")}
        value={draft.name}
        onChange={(event) => change({ name: event.target.value })}
        required
      />
      <StyleField
        forPupil
        value={draft.markingStyle ?? ""}
        teachers={room?.teachers ?? []}
        onChange={(style) => change({ markingStyle: style || undefined })}
      />
      <Choice
        label={t("staveSize")}
        value={draft.staveScale}
        options={[
          { value: 1, label: t("usual") },
          { value: 1.25, label: t("large") },
          { value: 1.5, label: t("larger") },
        ]}
        onChange={(staveScale) => change({ staveScale })}
      />
      <Toggle
        label={t("leftHanded")}
        checked={draft.leftHanded}
        onChange={(leftHanded) => change({ leftHanded })}
      />
      <GivenAids value={draft.aids} onChange={(aids) => change({ aids })} />
      {!pupil.started && (
        <div className="row teach-tight">
          <Button size="small" icon={Trash2} busy={remove.busy} onClick={() => remove.run()}>
            {t("remove")}
          </Button>
          <small className="muted">{remove.error?.message ?? t("removeHint")}</small>
        </div>
      )}
    </FormDialog>
  );
}

export function PicturesDialog({ pupil, reload, onClose }: Props) {
  const reset = useAction(() =>
    api.post("/api/pupils/{id}/pictures", { params: { id: pupil.id } }).then(reload),
  );
  const actions = (
    <>
      <Button icon={RefreshCw} busy={reset.busy} onClick={() => reset.run()}>
        {t("newPictures")}
      </Button>
      <ButtonLink icon={Printer} href={`/teach/classes/${pupil.classId}/cards?pupil=${pupil.id}`}>
        {t("card")}
      </ButtonLink>
    </>
  );
  return (
    <Dialog title={t("password")} actions={actions} onClose={onClose}>
      <div role="status" style={{ "--picture": "72px", textAlign: "center" } as CSSProperties}>
        <Pictures password={pupil.pictures} />
      </div>
      <p className="muted">{t("newPicturesHint")}</p>
      {reset.error && <Notice tone="bad">{reset.error.message}</Notice>}
    </Dialog>
  );
}
