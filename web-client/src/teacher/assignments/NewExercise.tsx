import { ArrowRight } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { useLocation } from "wouter";
import { useAction } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, Choice, Notice, Toggle } from "../../design";
import { type Drawing, isVisible } from "../../ink/drawing";
import type { Score } from "../../music/score";
import { Pad } from "../../pad/Pad";
import { useSheet } from "../../pad/sheet";
import { StaffShell } from "../../shell/StaffShell";
import { useStore } from "../../store/store";
import { useUnsaved } from "../useUnsaved";
import "./note-entry.css";
import { type Melody, overflows, toScore } from "./melody";
import { t } from "./messages";
import { NoteEntry } from "./NoteEntry";
import { SetExerciseDialog } from "./SetExerciseDialog";

const NO_NOTES: Melody = { clef: "treble", fifths: 0, time: "4/4", entries: [] };

/** A teacher's own exercise begins with its answer. */
export function NewExercise({ classId }: { classId: string }) {
  const [sofar, setSofar] = useUnsaved<SoFar>("exercise questions");
  return <NewQuestion key={sofar?.ids.length} {...{ classId, sofar }} onSofar={setSofar} />;
}

/** The questions that are saved, and wait to be set with the next. */
interface SoFar {
  ids: string[];
  title: string;
}

function NewQuestion(props: {
  classId: string;
  sofar?: SoFar;
  onSofar: (sofar: SoFar | undefined) => void;
}) {
  const { classId, sofar, onSofar } = props;
  const [extract, setExtract] = useUnsaved<Melody>("exercise extract");
  const [, navigate] = useLocation();
  const [how, setHow] = useState<"enter" | "draw">("enter");
  const [melody = NO_NOTES, setMelody] = useUnsaved<Melody>("exercise notes");
  const [drawn, setDrawn] = useUnsaved<Drawing>("exercise drawing");
  const sheet = useSheet(drawn ?? { staves: [{ left: 20, right: 900, top: 80, space: 20 }] });
  const { strokes } = useStore(sheet.state);
  const keep = useEffectEvent((hasInk: boolean) => setDrawn(hasInk ? sheet.drawing() : undefined));
  useEffect(() => keep(strokes.some(isVisible)), [strokes]);
  const [answer, setAnswer] = useState<Score>();
  const back = `/teach/classes/${classId}/work`;
  const next = useAction(async () => {
    if (how === "enter") return setAnswer(toScore(melody));
    const draft = { title: t("answer"), task: "copy" as const, drawing: sheet.drawing() };
    const read = await api.post("/api/own-exercises", { params: { preview: true }, body: draft });
    setAnswer(read.answer);
  });
  const isWhole = (notes: Melody) => notes.entries.length > 0 && !overflows(notes);
  const ready =
    (how === "enter" ? isWhole(melody) : strokes.some(isVisible)) && (!extract || isWhole(extract));
  function clear(left: SoFar | undefined) {
    setMelody(undefined);
    setDrawn(undefined);
    setExtract(undefined);
    onSofar(left);
  }
  return (
    <StaffShell title={t("writeExercise")} back={back}>
      {sofar && (
        <Notice>
          {t("questionNumber", { number: sofar.ids.length + 1, title: sofar.title })}{" "}
          <Button size="small" onClick={() => onSofar(undefined)}>
            {t("startAfresh")}
          </Button>
        </Notice>
      )}
      <Toggle
        label={t("withExtract")}
        checked={extract !== undefined}
        onChange={(on) => setExtract(on ? NO_NOTES : undefined)}
      />
      {extract && (
        <section className="card stack note-entry">
          <h2>{t("extract")}</h2>
          <NoteEntry melody={extract} onChange={setExtract} />
        </section>
      )}
      <section className="card stack note-entry">
        <div className="row row-between">
          <h2>{t("answer")}</h2>
          <Choice
            label={t("how")}
            hideLabel
            value={how}
            onChange={setHow}
            options={(["enter", "draw"] as const).map((value) => ({ value, label: t(value) }))}
          />
        </div>
        {how === "enter" ? (
          <NoteEntry melody={melody} onChange={setMelody} />
        ) : (
          <>
            <p className="muted">{t("drawHint")}</p>
            <Pad sheet={sheet} grows />
          </>
        )}
        {next.error && <Notice tone="bad">{next.error.message}</Notice>}
        <div className="row row-end">
          <Button
            kind="primary"
            icon={ArrowRight}
            busy={next.busy}
            disabled={!ready}
            onClick={() => next.run()}
          >
            {t("next")}
          </Button>
        </div>
      </section>
      {answer && (
        <SetExerciseDialog
          score={answer}
          classId={classId}
          extract={extract && toScore(extract)}
          title={sofar?.title}
          earlier={sofar?.ids}
          onAdded={(id, title) => clear({ ids: [...(sofar?.ids ?? []), id], title })}
          onSet={() => {
            clear(undefined);
            navigate(back);
          }}
          onClose={() => setAnswer(undefined)}
        />
      )}
    </StaffShell>
  );
}
