import { ArrowRight, Eye, Lightbulb, SkipForward } from "lucide-react";
import { useState } from "react";
import { Button, Loading } from "../../design";
import { takeFocus } from "../../design/focus";
import { placeOfExercise } from "../../feedback/Draft";
import type { Attempt } from "../../feedback/reading";
import type { Try } from "../../feedback/useTries";
import { WritingArea } from "../../feedback/WritingArea";
import { spaceOf } from "../../ink/drawing";
import { boxOf, union } from "../../ink/geometry";
import { Lines } from "../../ink-view/Lines";
import type { Score } from "../../music/score";
import { SpeechBubble } from "../../shell/SpeechBubble";
import { PlayButton } from "../../sound/PlayButton";
import { slowed, tonesOf } from "../../sound/tune";
import { ModelPlay } from "../../symbols/ModelPlay";
import { t as told } from "../../telling/messages";
import { tellItems } from "../../telling/tellItems";
import { mannerOf } from "../../telling/words";
import { KeepPiece } from "../book/KeepPiece";
import type { Exercise } from "../course";
import { t } from "../messages";
import { Choices } from "./Choices";
import "../../shell/question.css";
import { type Help, useHelp } from "./help";
import { QuestionMusic } from "./QuestionMusic";

const SLOWER = 1.5;

interface Props {
  exercise: Exercise;
  /** Where on the device an unfinished answer is kept, and which sitting it belongs to. */
  slot: string;
  sitting?: string;
  assignment?: string;
  onNext: () => void;
}

/** One exercise of any kind. The first hint is in words; the second writes out an answer. */
export function ExerciseView(props: Props) {
  const place = placeOfExercise(props.exercise.id, props.sitting, props.slot);
  const [help, onHelp] = useHelp(place.slot, place.task);
  return help ? <OpenExercise {...props} {...{ help, onHelp }} /> : <Loading />;
}

function OpenExercise(props: Props & { help: Help; onHelp: (help: Help) => void }) {
  const { exercise, slot, sitting, assignment, help, onHelp } = props;
  // A lesson that the device kept before there were explanations has none.
  const { prompt, sheet, show, listen, explanation = [] } = exercise;
  const { hints } = help;
  const [replays, setReplays] = useState(0);
  function takeHint() {
    onHelp({ ...help, hints: Math.min(2, hints + 1) });
    setReplays(replays + 1);
  }
  function onNext() {
    onHelp({ ...help, leftAt: Date.now() });
    props.onNext();
  }
  // The paper waits for the question above it, which would otherwise push it down.
  const [printed, setPrinted] = useState(!show);
  const query = { exercise: exercise.id, hints, assignment: assignment || undefined };
  const space = spaceOf(sheet?.staves ?? []);
  const model = sheet?.model ?? [];

  return (
    <>
      <SpeechBubble leads text={exercise.prompt} aside={hints > 0 ? exercise.hint : undefined}>
        {listen && <Listen score={listen} />}
        {(hints === 0 || model.length > 0) && (
          <Button className="one-tap" icon={hints === 0 ? Lightbulb : Eye} onClick={takeHint}>
            <span className="wide-only">{t(hints === 0 ? "hint" : "showAnswer")}</span>
          </Button>
        )}
      </SpeechBubble>
      {show && (
        <QuestionMusic
          score={show}
          manner={mannerOf(exercise)}
          overPaper={Boolean(sheet)}
          onPrinted={() => setPrinted(true)}
        />
      )}
      <p className="visually-hidden" role="status">
        {(hints > 1 || exercise.stage === "trace") && answerInWords(exercise)}
      </p>
      {!printed && <Loading />}
      {printed && sheet && (
        <WritingArea
          {...placeOfExercise(exercise.id, sitting, slot)}
          query={query}
          question={exercise.prompt}
          worked={{ prompt, show, explanation }}
          traced={exercise.stage === "trace"}
          braced={exercise.answer?.parts[0]?.staves.length === 2}
          staves={sheet.staves}
          given={sheet.given}
          blanks={sheet.blanks}
          entry={sheet.entry}
          hidesNames={exercise.hidesNames}
          answersShown={hints > 1}
          asked={sheet.blanks?.length || exercise.composition ? undefined : exercise.answer}
          guideBox={hints > 1 ? union(model.map(({ points }) => boxOf(points))) : undefined}
          guide={
            <g className="guide">
              {exercise.stage === "trace" && (
                <Lines lines={model.map(({ points }) => points)} space={space} width={0.3} />
              )}
              {hints > 1 && <ModelPlay key={replays} strokes={model} space={space} />}
            </g>
          }
          actions={(tries, changed) => (
            <>
              {exercise.composition && !changed && <Keep attempt={tries.at(-1)?.attempt} />}
              <NextOrSkip {...{ tries, changed, onNext }} />
            </>
          )}
        />
      )}
      {printed && !sheet && <Choices {...{ exercise, help, onHelp, assignment, onNext }} />}
    </>
  );
}

/** What the guide on the paper shows, for someone who cannot see it. */
function answerInWords({ sheet }: Exercise): string | undefined {
  // A lesson that the device kept before answers could be entered has no items.
  if (!sheet?.modelItems) return undefined;
  const music = sheet.blanks
    ? sheet.blanks.map(({ answer }) => answer).join(", ")
    : tellItems(sheet.staves, sheet.modelItems, { withPlaces: true });
  return told("oneAnswer", { music });
}

/** Music to write down by ear, as often and as slowly as is needed. */
function Listen({ score }: { score: Score }) {
  return (
    <div className="listen">
      <PlayButton kind="go" tones={tonesOf(score)}>
        {t("listen")}
      </PlayButton>
      <PlayButton tones={slowed(tonesOf(score), SLOWER)}>{t("slower")}</PlayButton>
    </div>
  );
}

/** A composition can go in the book once nothing that can be checked is wrong with it. */
function Keep({ attempt }: { attempt?: Attempt }) {
  const score = attempt?.right && attempt.answer?.written;
  return score && <KeepPiece key={attempt.id} attempt={attempt.id} score={score} />;
}

/** Nobody is kept at one exercise: not by a second wrong try, and not by a lost or slow network. */
function NextOrSkip({
  tries,
  changed,
  onNext,
}: {
  tries: Try[];
  changed: boolean;
  onNext: () => void;
}) {
  const latest = tries.at(-1);
  const unmarked = latest?.attempt
    ? latest.attempt.status !== "marked"
    : latest?.delayed || latest?.refusal;
  if (latest?.attempt?.right || unmarked) {
    return (
      <Button
        ref={changed ? undefined : takeFocus}
        className={changed || latest?.refusal ? "" : "onward"}
        kind="go"
        size="large"
        icon={ArrowRight}
        onClick={onNext}
      >
        <span className={changed || latest?.refusal ? "wide-only" : undefined}>{t("next")}</span>
      </Button>
    );
  }
  return (
    tries.length > 1 &&
    latest?.attempt && (
      <Button className="one-tap" icon={SkipForward} onClick={onNext}>
        <span className="wide-only">{t("skip")}</span>
      </Button>
    )
  );
}
