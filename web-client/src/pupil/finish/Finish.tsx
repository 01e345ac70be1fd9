import { ArrowRight, Map as MapIcon, RotateCcw } from "lucide-react";
import { Button, ButtonLink, Mascot, Stars } from "../../design";
import { takeFocus } from "../../design/focus";
import { useScrollToStart } from "../../design/scrolling";
import { useAwaited } from "../../feedback/awaited";
import { LateButton } from "../../feedback/LateResults";
import { isSettled } from "../../feedback/useTries";
import { unsent } from "../../outbox/outbox";
import { useLook } from "../../settings/look";
import { SpeakButton } from "../../settings/SpeakButton";
import { useStore } from "../../store/store";
import { WonTune } from "../book/WonTune";
import type { Lesson, LessonSummary } from "../course";
import { t } from "../messages";
import { useCourse } from "../useCourse";
import { endingOf, isCelebrated } from "./ending";
import "./finish.css";

const CONFETTI = Array.from({ length: 18 }, (_, piece) => ({
  left: `${(piece * 37 + 3) % 97}%`,
  animationDelay: `${(piece * 130) % 900}ms`,
}));

interface Props {
  lesson: Lesson;
  onAgain: () => void;
}

export function Finish(props: Props) {
  const late = useAwaited().filter(({ query }) =>
    props.lesson.exercises.some(({ id }) => id === query?.exercise),
  );
  useScrollToStart(props.lesson.id);
  const isOffline = useStore(unsent) > 0;
  const results = <LateButton results={late.filter(isSettled)} />;
  return (
    <div className="card finish">
      {isOffline || !late.every(isSettled) ? (
        <Outcome note={t(isOffline ? "finishedOffline" : "finishedWaiting")} />
      ) : (
        <Result id={props.lesson.id} />
      )}
      {results}
      <Ways {...props} />
    </div>
  );
}

/** It is fetched only once every answer has been marked, so that it counts them all. */
function Result({ id }: { id: string }) {
  const result = useCourse()
    .data?.grades.flatMap(({ lessons }) => lessons)
    .find((lesson) => lesson.id === id);
  const notes = {
    waiting: undefined,
    partly: result && t("finishedPartly", { done: result.done, steps: result.steps }),
    helped: t("finishedHelped"),
    good: t("finishedGood"),
    best: undefined,
  };
  return <Outcome result={result} note={notes[endingOf(result)]} />;
}

function Outcome(props: { result?: LessonSummary; note?: string }) {
  const { result, note } = props;
  const look = useLook();
  const ending = endingOf(result);
  const cheers = isCelebrated(ending) && look === "child";
  const isDone = ending !== "waiting" && ending !== "partly";
  const heading = isDone ? t("finished", { look }) : t("lessonsEnd");
  return (
    <>
      {cheers && CONFETTI.map((style) => <i key={style.left} className="confetti" style={style} />)}
      <Mascot size={120} mood={cheers ? "cheering" : "happy"} />
      <div className="row">
        <h2 ref={takeFocus} tabIndex={-1}>
          {heading}
        </h2>
        <SpeakButton text={`${heading} ${note ?? ""}`} />
      </div>
      {result && <Stars count={result.stars} size={look === "child" ? 80 : 48} pop />}
      {note && <p>{note}</p>}
      {result && isDone && <WonTune lesson={result.id} />}
    </>
  );
}

function Ways({ lesson, onAgain }: Props) {
  return (
    <div className="row">
      <Button className="one-tap" size="large" icon={RotateCcw} onClick={onAgain}>
        {t("again")}
      </Button>
      <ButtonLink size="large" icon={MapIcon} href="/learn">
        {t("map")}
      </ButtonLink>
      {lesson.next && (
        <ButtonLink kind="go" size="large" icon={ArrowRight} href={`/learn/${lesson.next}`}>
          {t("nextLesson")}
        </ButtonLink>
      )}
    </div>
  );
}
