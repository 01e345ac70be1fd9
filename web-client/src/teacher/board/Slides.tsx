import { Eye } from "lucide-react";
import { Suspense, useEffect, useState } from "react";
import type { Answer } from "../../api/contract";
import { api } from "../../api/http";
import { Button, Loading, toast } from "../../design";
import { scoreOfItems } from "../../ink/meaning";
import "../../exam/exam.css";
import { TapQuestion } from "../../exam/TapQuestion";
import { WriteQuestion } from "../../exam/WriteQuestion";
import { type Drawing, spaceOf } from "../../ink/drawing";
import { PageFigure } from "../../lesson/lazy";
import { withoutSpareStaves } from "../../pad/manuscript";
import { Pad } from "../../pad/Pad";
import { hasWork, useSheet } from "../../pad/sheet";
import "../../shell/question.css";
import { PlayButton } from "../../sound/PlayButton";
import { type Tone, tonesOf } from "../../sound/tune";
import { useStore } from "../../store/store";
import { ModelPlay } from "../../symbols/ModelPlay";
import { Chalk } from "./Chalk";
import { t } from "./messages";

type Lesson = Answer<"get", "/api/lessons/{id}">;

const REST_MS = 700;
const LARGE = 1.5;

/** Reads ink once the pen has rested, since a tablet starts sound only inside a tap. */
function Hear({ drawing }: { drawing: Drawing | undefined }) {
  const [tones, setTones] = useState<Tone[]>([]);
  useEffect(() => {
    if (!drawing) return setTones([]);
    if (drawing.entry) return setTones(tonesOf(scoreOfItems(drawing.staves, drawing.entry.items)));
    const stale = new AbortController();
    const read = () =>
      api.post("/api/board/reading", { body: { drawing }, signal: stale.signal }).then(
        (score) => setTones(tonesOf(score)),
        (error: Error) => stale.signal.aborted || toast(error.message),
      );
    const timer = setTimeout(read, REST_MS);
    return () => {
      clearTimeout(timer);
      stale.abort();
    };
  }, [drawing]);
  return (
    <PlayButton kind="go" size="large" tones={tones}>
      {t("hear")}
    </PlayButton>
  );
}

export function StaveSlide() {
  const sheet = useSheet();
  const { strokes } = useStore(sheet.state);
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => {
    const { staves } = sheet.state.get();
    const written = { ...sheet.drawing(), staves: withoutSpareStaves(staves, strokes) };
    setDrawing(hasWork({ strokes, blanks: [] }) ? written : undefined);
  }, [sheet, strokes]);
  return (
    <Pad sheet={sheet} grows enlarged={LARGE}>
      <Hear drawing={drawing} />
    </Pad>
  );
}

export function PageSlide({ page }: { page: Lesson["pages"][number] }) {
  return (
    <Chalk>
      <p className="board-words">{page.text}</p>
      <Suspense fallback={<Loading />}>
        <PageFigure page={page} />
      </Suspense>
    </Chalk>
  );
}

/** An exercise to work through together. Its answer shows only when the teacher asks. */
export function ExerciseSlide({ exercise }: { exercise: Lesson["exercises"][number] }) {
  const { prompt, show, listen, sheet, choices, rightChoice } = exercise;
  const [drawing, setDrawing] = useState<Drawing>();
  const [chosen, setChosen] = useState<string>();
  const [shown, setShown] = useState(0);
  const buttons = (
    <>
      {listen && <PlayButton tones={tonesOf(listen)}>{t("listen")}</PlayButton>}
      <Button
        icon={Eye}
        onClick={() => {
          setShown(shown + 1);
          setChosen(rightChoice);
        }}
      >
        {t("showAnswer")}
      </Button>
    </>
  );
  if (!sheet)
    return (
      <Chalk buttons={buttons}>
        <p className="board-words">{prompt}</p>
        <TapQuestion
          question={{ prompt, show, choices, hidesNames: exercise.hidesNames }}
          chosen={chosen}
          onChoose={setChosen}
        />
      </Chalk>
    );
  const guide = shown > 0 && (
    <g className="guide">
      <ModelPlay key={shown} strokes={sheet.model} space={spaceOf(sheet.staves)} />
    </g>
  );
  return (
    <>
      <p className="board-words">{prompt}</p>
      <WriteQuestion
        {...{ show, guide }}
        sheet={{
          ...sheet,
          blanks: sheet.blanks ?? [],
          braced: exercise.answer?.parts[0]?.staves.length === 2,
        }}
        onChange={setDrawing}
      >
        {buttons}
        <Hear drawing={drawing} />
      </WriteQuestion>
    </>
  );
}
