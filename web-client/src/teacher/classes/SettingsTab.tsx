import { Archive, ArchiveRestore, RefreshCw, Trash2 } from "lucide-react";
import { useState } from "react";
import { useLocation } from "wouter";
import { type Edit, editing } from "../../api/edits";
import { useAction } from "../../api/hooks";
import { api } from "../../api/http";
import { refreshMe, useMe } from "../../api/me";
import { Button, ConfirmDialog, Notice, SelectField, TextField, toast } from "../../design";
import { ClassWordsFields } from "../../settings/words/ClassWordsFields";
import { DiscardButton } from "../DiscardButton";
import type { ClassProps } from "../types";
import { useUnsaved } from "../useUnsaved";
import { GradeChoice, StyleField } from "./fields";
import { t } from "./messages";
import { Sharing } from "./Sharing";

const IDLE_MINUTES = [2, 5, 10, 20, 30, 60];

export function SettingsTab(props: ClassProps) {
  return (
    <div className="teach-columns">
      <Details {...props} />
      <div className="stack">
        <Sharing {...props} />
        <YearsEnd {...props} />
      </div>
    </div>
  );
}

function Details({ room, reload }: ClassProps) {
  const params = { id: room.details.id };
  const unsaved = useUnsaved<Edit<typeof room.details>>(`class ${params.id}`);
  const form = editing(room.details, unsaved, reload);
  const { value: draft, change } = form;
  const save = useAction(async () => {
    await form.save((body) => api.put("/api/classes/{id}", { params, body }));
    toast(t("saved"));
    await refreshMe();
  });
  return (
    <form className="card stack" onSubmit={save.submit}>
      <h2>{t("settings")}</h2>
      <TextField
        label={t("className")}
        value={draft.name}
        onChange={(event) => change({ name: event.target.value })}
        required
      />
      <GradeChoice value={draft.grade} onChange={(grade) => change({ grade })} />
      <StyleField
        value={draft.markingStyle}
        teachers={room.teachers}
        onChange={(markingStyle) => change({ markingStyle })}
      />
      <ClassWordsFields value={draft} onChange={change} />
      <SelectField
        label={t("idle")}
        value={draft.idleMinutes}
        onChange={(event) => change({ idleMinutes: Number(event.target.value) })}
      >
        {[...new Set([...IDLE_MINUTES, draft.idleMinutes])].map((count) => (
          <option key={count} value={count}>
            {t("minutes", { count })}
          </option>
        ))}
      </SelectField>
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      <div className="row">
        <Button type="submit" kind="primary" busy={save.busy}>
          {t("save")}{" "}
        </Button>
        <DiscardButton edit={form} />
      </div>
    </form>
  );
}

function YearsEnd({ room: { details, started }, reload }: ClassProps) {
  const [, navigate] = useLocation();
  const [asking, setAsking] = useState<"archive" | "newCode" | "delete" | "erase">();
  const isAdmin = useMe().role === "admin";

  const params = { id: details.id };
  const actions = {
    archive: () =>
      api
        .put("/api/classes/{id}", {
          params,
          body: { ...details, archived: !details.archived, was: details },
        })
        .then(reload),
    newCode: () => api.post("/api/classes/{id}/code", { params }).then(reload),
    delete: () => api.delete("/api/classes/{id}", { params }).then(() => navigate("/teach")),
    erase: () => api.delete("/api/admin/classes/{id}", { params }).then(() => navigate("/teach")),
  };
  const restore = useAction(actions.archive);
  return (
    <section className="card stack">
      <h2>{t("yearsEnd")}</h2>
      <div className="row">
        {details.archived ? (
          <Button icon={ArchiveRestore} busy={restore.busy} onClick={() => restore.run()}>
            {t("restore")}
          </Button>
        ) : (
          <Button icon={Archive} onClick={() => setAsking("archive")}>
            {t("archive")}
          </Button>
        )}
        <Button icon={RefreshCw} onClick={() => setAsking("newCode")}>
          {t("newCode")}
        </Button>
        {started && isAdmin && details.archived && (
          <Button icon={Trash2} onClick={() => setAsking("erase")}>
            {t("erase")}
          </Button>
        )}
        {!started && (
          <Button icon={Trash2} onClick={() => setAsking("delete")}>
            {t("delete")}
          </Button>
        )}
      </div>
      {restore.error && <Notice tone="bad">{restore.error.message}</Notice>}
      {asking && (
        <ConfirmDialog
          title={t(`${asking}Title`, { name: details.name })}
          confirm={t(asking)}
          onConfirm={actions[asking]}
          onClose={() => setAsking(undefined)}
        >
          <p>{t(`${asking}Hint`)}</p>
        </ConfirmDialog>
      )}
    </section>
  );
}
