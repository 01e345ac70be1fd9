import { ArrowRightLeft, UserPlus } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { Pictures } from "../../accounts/Picture";
import { api } from "../../api/http";
import { usePaged } from "../../api/paged";
import { Badge, Button, Empty, Loaded, Toggle, toast } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { Pager } from "../../design/Pager";
import { ClassField } from "../classes/ClassField";
import { type Found, RosterEditor, useRoster } from "../classes/RosterEditor";
import { useShownPupils } from "../hiddenNames";
import { LinkedCourse } from "../platform/LinkedCourse";
import { PupilTickBoxes } from "../TickBoxes";
import type { ClassProps } from "../types";
import { t } from "./messages";

export function PupilsTab({ room, reload: reloadClass }: ClassProps) {
  const { pupils } = room;
  const list = usePaged("/api/classes/{id}/pupils", { id: room.details.id });
  function reload() {
    reloadClass();
    list.turnTo(0);
    list.reload();
  }
  const [open, setOpen] = useState<"add" | "move">();
  // Hidden at first: this screen may be on the classroom's board.
  const [withPictures, setWithPictures] = useState(false);
  const shown = useShownPupils();
  const close = () => setOpen(undefined);
  return (
    <>
      <div className="row row-between">
        <div className="row">
          <Button kind="primary" icon={UserPlus} onClick={() => setOpen("add")}>
            {t("add")}
          </Button>
          <Button icon={ArrowRightLeft} disabled={!pupils.length} onClick={() => setOpen("move")}>
            {t("move")}
          </Button>
        </div>
        <Toggle label={t("showPictures")} checked={withPictures} onChange={setWithPictures} />
      </div>
      <LinkedCourse classId={room.details.id} onChanged={reload} />
      {pupils.length === 0 && <Empty title={t("nobody")} />}
      <Loaded resource={list}>
        {({ items }) => (
          <div className="grid">
            {shown.all(items).map((pupil) => (
              <Link
                key={pupil.id}
                href={`/teach/pupils/${pupil.id}`}
                className="card stack teach-tight"
              >
                <div className="row row-between teach-tight">
                  <strong>{pupil.name}</strong>
                  {!pupil.started && <small className="muted">{t("notStarted")}</small>}
                </div>
                {withPictures && <Pictures password={pupil.pictures} />}
                {(pupil.markingStyle || pupil.staveScale > 1) && (
                  <div className="row teach-tight">
                    {pupil.markingStyle && <Badge>{t("ownStyle")}</Badge>}
                    {pupil.staveScale > 1 && <Badge>{t("largerStave")}</Badge>}
                  </div>
                )}
              </Link>
            ))}
          </div>
        )}
      </Loaded>
      <Pager list={list} />
      {open === "add" && <AddDialog room={room} reload={reload} onClose={close} />}
      {open === "move" && <MoveDialog room={room} reload={reload} onClose={close} />}
    </>
  );
}

function AddDialog({ room, reload, onClose }: ClassProps & { onClose: () => void }) {
  const roster = useRoster(
    room.pupils.map(({ name }) => name),
    useState<Found>(),
    useState<string>(),
  );
  const { names } = roster;
  return (
    <FormDialog
      wide
      title={t("add")}
      submit={t("add")}
      disabled={!roster.ready || names.length === 0}
      onSubmit={() =>
        api
          .post("/api/classes/{id}/pupils", { params: { id: room.details.id }, body: { names } })
          .then(reload)
      }
      onClose={onClose}
    >
      <RosterEditor roster={roster} />
    </FormDialog>
  );
}

function MoveDialog({ room, reload, onClose }: ClassProps & { onClose: () => void }) {
  const [pupilIds, setPupilIds] = useState<string[]>([]);
  const [to, setTo] = useState("");
  async function move() {
    await api.post("/api/classes/{id}/arrivals", { params: { id: to }, body: { pupilIds } });
    toast(t("moved", { count: pupilIds.length }));
    reload();
  }
  return (
    <FormDialog
      wide
      title={t("move")}
      submit={t("moveButton", { count: pupilIds.length })}
      disabled={!to || pupilIds.length === 0}
      onSubmit={move}
      onClose={onClose}
    >
      <PupilTickBoxes
        label={t("who")}
        pupils={room.pupils}
        chosen={pupilIds}
        onChange={setPupilIds}
      />
      <div className="row">
        <Button size="small" onClick={() => setPupilIds(room.pupils.map(({ id }) => id))}>
          {t("all")}
        </Button>
      </div>
      <ClassField
        label={t("moveTo")}
        hint={t("moveHint")}
        except={room.details.id}
        value={to}
        onChange={setTo}
      />
    </FormDialog>
  );
}
