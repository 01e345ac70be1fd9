import { RefreshCw, Trash2 } from "lucide-react";
import { useState } from "react";
import { useLocation } from "wouter";
import type { Answer } from "../../api/contract";
import { useAction, useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, IconButton, Loaded, Notice, TextField } from "../../design";
import "../../exam/exam.css";
import { ModelAnswer } from "../../exam/ModelAnswer";
import { ShownMusic } from "../../exam/ShownMusic";
import { StaffShell } from "../../shell/StaffShell";
import { type Terms, TermsFields, usualTerms } from "../assignments/Terms";
import type { ClassDetail } from "../types";
import "./exams.css";
import { t } from "./messages";
import { isComplete, type Wanted, WantedFields } from "./WantedFields";

type Draft = Answer<"post", "/api/papers"> & Pick<Wanted, "grade" | "form" | "drill">;

const USUAL_QUESTIONS = 15;

/** Makes up a paper or a drill, shows it with its answers, and sets it. */
export function NewExam({ classId, drill }: { classId: string; drill?: boolean }) {
  const [, navigate] = useLocation();
  const room = useResource("/api/classes/{id}", { id: classId });
  return (
    <StaffShell title={t(drill ? "newDrill" : "newExam")} back={`/teach/classes/${classId}/work`}>
      <Loaded resource={room}>
        {(found) => (
          <PaperBuilder room={found} drill={drill} onSet={(id) => navigate(`/teach/work/${id}`)} />
        )}
      </Loaded>
    </StaffShell>
  );
}

interface ClassTarget {
  room: ClassDetail;
  onSet: (id: string) => void;
}

export function PaperBuilder({ room, drill, onSet }: ClassTarget & { drill?: boolean }) {
  const [wanted, setWanted] = useState<Wanted>({
    grade: room.details.grade,
    questions: USUAL_QUESTIONS,
    drill,
    form: drill ? undefined : "short-answer",
  });
  const [draft, setDraft] = useState<Draft>();
  const make = useAction(async () => {
    const made = await api.post("/api/papers", { body: wanted });
    setDraft({ ...made, grade: wanted.grade, form: wanted.form, drill });
  });
  const short = draft && !draft.form && draft.items.length < (wanted.questions ?? 0);
  return (
    <>
      <form className="card stack" onSubmit={make.submit}>
        <WantedFields wanted={wanted} onChange={setWanted} />
        <div className="row">
          <Button
            type="submit"
            kind={draft ? "plain" : "primary"}
            icon={RefreshCw}
            busy={make.busy}
            disabled={!isComplete(wanted)}
          >
            {t(draft ? "makeAnother" : drill ? "makeDrill" : "make")}
          </Button>
        </div>
        {make.error && <Notice tone="bad">{make.error.message}</Notice>}
        {short && <Notice>{t("fewer", { count: draft.items.length })}</Notice>}
      </form>
      {draft && <Setting {...{ room, draft, onSet }} onChange={setDraft} />}
      {draft && <Preview draft={draft} onChange={setDraft} />}
    </>
  );
}

interface DraftProps {
  draft: Draft;
  onChange: (draft: Draft) => void;
}

function Setting({ room, draft, onChange, onSet }: DraftProps & ClassTarget) {
  const [terms, setTerms] = useState<Terms>(usualTerms);
  const { title, minutes, grade, form, items, drill } = draft;
  const set = useAction(async () => {
    const chosen = items.map(({ section, marks, exercise }) => ({
      section,
      marks,
      exercise: exercise.id,
    }));
    const params = { id: room.details.id };
    const { id } = await (drill
      ? api.post("/api/classes/{id}/assignments", {
          params,
          body: { ...terms, title, exercises: chosen.map((it) => it.exercise) },
        })
      : api.post("/api/classes/{id}/exams", {
          params,
          body: { ...terms, title, minutes, grade, form, items: chosen },
        }));
    onSet(id);
  });
  const marks = items.reduce((sum, item) => sum + item.marks, 0);
  return (
    <form className="card stack" onSubmit={set.submit}>
      <h2>{t(drill ? "drillSize" : "size", { questions: items.length, marks })}</h2>
      <div className="teach-fields">
        <TextField
          label={t("title")}
          required
          maxLength={80}
          value={title}
          onChange={(event) => onChange({ ...draft, title: event.target.value })}
        />
        {!drill && (
          <TextField
            label={t("minutes")}
            hint={t("minutesHint")}
            type="number"
            required
            min={1}
            max={300}
            value={minutes || ""}
            onChange={(event) => onChange({ ...draft, minutes: Number(event.target.value) })}
          />
        )}
      </div>
      <TermsFields terms={terms} pupils={room.pupils} onChange={setTerms} />
      <div className="row">
        <Button
          type="submit"
          kind="primary"
          busy={set.busy}
          disabled={items.length === 0 || terms.pupilIds?.length === 0}
        >
          {t(drill ? "setDrill" : "set")}
        </Button>
      </div>
      {set.error && <Notice tone="bad">{set.error.message}</Notice>}
    </form>
  );
}

function Preview({ draft, onChange }: DraftProps) {
  const { items } = draft;
  return (
    <section className="stack">
      <h2>{t("preview")}</h2>
      <ol className="plain-list grid exams-preview">
        {items.map((item, at) => (
          <li key={item.exercise.id} className="card stack teach-tight">
            <div className="row row-between">
              <small className="muted">
                {t(draft.drill ? "place" : "worth", {
                  number: at + 1,
                  section: item.sectionTitle,
                  marks: item.marks,
                })}
              </small>
              <IconButton
                kind="quiet"
                icon={Trash2}
                label={t("remove", { number: at + 1 })}
                onClick={() => onChange({ ...draft, items: items.filter((it) => it !== item) })}
              />
            </div>
            <strong>{item.exercise.prompt}</strong>
            {item.exercise.show && <ShownMusic small score={item.exercise.show} />}
            {item.exercise.choices && (
              <p className="muted">{item.exercise.choices.map(({ label }) => label).join(" · ")}</p>
            )}
            <ModelAnswer exercise={item.exercise} />
          </li>
        ))}
      </ol>
    </section>
  );
}
