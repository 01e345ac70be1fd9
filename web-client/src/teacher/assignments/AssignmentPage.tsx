import { Eye, Pencil, Play, Trash2 } from "lucide-react";
import { type ComponentType, useState } from "react";
import { Link, useLocation } from "wouter";
import { type Edit, editing } from "../../api/edits";
import { useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, ConfirmDialog, Loaded, TextField } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { ZONE } from "../../i18n/dates";
import { StaffShell } from "../../shell/StaffShell";
import { triedFrom } from "../../shell/trial";
import { HideNames, useShownPupils } from "../hiddenNames";
import { SentMarks } from "../platform/SentMarks";
import { StandingBadge } from "../Result";
import { assignmentActions } from "../slots";
import type { Assignment, Standing } from "../types";
import { t } from "./messages";
import { type Terms, TermsFields } from "./Terms";
import { Completion } from "./WorkTab";

export function AssignmentPage({
  id,
  ExamPanel,
}: {
  id: string;
  ExamPanel: ComponentType<{ id: string }>;
}) {
  const [, navigate] = useLocation();
  const resource = useResource("/api/assignments/{id}", { id, zone: ZONE });
  const [open, setOpen] = useState<"change" | "withdraw">();
  const work = resource.data;
  const back = work ? `/teach/classes/${work.classId}/work` : "/teach";
  const close = () => setOpen(undefined);
  const shown = useShownPupils();
  function tryOut({ lesson, exercise }: Assignment) {
    triedFrom.set(`/teach/work/${id}`);
    navigate(`/learn/${lesson ?? (exercise ? `exercise/${exercise}` : `set/${id}`)}`);
  }
  const actions = work && (
    <>
      <HideNames onlyIfOn />
      {!work.exam && (
        <Button icon={Play} onClick={() => tryOut(work)}>
          {t("tryIt")}
        </Button>
      )}
      {assignmentActions.map(({ id: key, Action }) => (
        <Action key={key} work={work} />
      ))}
      <Button icon={Pencil} onClick={() => setOpen("change")}>
        {t("change")}
      </Button>
      <Button icon={Trash2} onClick={() => setOpen("withdraw")}>
        {t("withdraw")}
      </Button>
    </>
  );
  return (
    <StaffShell title={work?.title ?? t("setWork")} back={back} actions={actions}>
      <Loaded resource={resource}>
        {(found) => (
          <section className="card stack">
            {found.note && <p>{found.note}</p>}
            {found.exam ? (
              <ExamPanel id={id} />
            ) : (
              <>
                <Completion work={found} />
                <ul className="plain-list teach-rows teach-standings">
                  {shown.all(found.pupils).map((pupil) => (
                    <Row key={pupil.id} pupil={pupil} />
                  ))}
                </ul>
              </>
            )}
            {open === "change" && <Change work={found} onSaved={resource.reload} onClose={close} />}
            {open === "withdraw" && (
              <ConfirmDialog
                title={t("withdrawTitle", { title: found.title })}
                confirm={t("withdraw")}
                onConfirm={() =>
                  api.delete("/api/assignments/{id}", { params: { id } }).then(() => navigate(back))
                }
                onClose={close}
              >
                <p>{t(found.exam ? "withdrawExamHint" : "withdrawHint")}</p>
              </ConfirmDialog>
            )}
          </section>
        )}
      </Loaded>
      <SentMarks id={id} />
    </StaffShell>
  );
}

function Row({ pupil }: { pupil: Standing }) {
  const { id, name, tries, moved, attemptId } = pupil;
  return (
    <li>
      <div className="teach-grow">
        {moved ? name : <Link href={`/teach/pupils/${id}`}>{name}</Link>}
        <small className="muted">
          {[
            tries > 0 && t("tries", { count: tries }),
            tries > 0 && t("unaided", { unaided: pupil.unaided, steps: pupil.steps }),
            moved && t("moved"),
          ]
            .filter(Boolean)
            .join(" · ")}
        </small>
      </div>
      <StandingBadge standing={pupil} />
      {attemptId && (
        <Link
          className="button button-icon"
          href={`/teach/attempts/${attemptId}`}
          aria-label={t("latestOf", { name })}
          title={t("latestOf", { name })}
        >
          <Eye aria-hidden />
        </Link>
      )}
    </li>
  );
}

function Change(props: { work: Assignment; onSaved: () => void; onClose: () => void }) {
  const { id, title, note, due, opensAt } = props.work;
  const saved: Terms & { title: string } = { title, note, due, opensAt };
  const { value, change, save } = editing(saved, useState<Edit<typeof saved>>(), props.onSaved);
  return (
    <FormDialog
      title={t("change")}
      submit={t("save")}
      onSubmit={() => save((body) => api.put("/api/assignments/{id}", { params: { id }, body }))}
      onClose={props.onClose}
    >
      <TextField
        label={t("title")}
        value={value.title}
        onChange={(event) => change({ title: event.target.value })}
        required
      />
      <TermsFields terms={value} onChange={change} />
    </FormDialog>
  );
}
