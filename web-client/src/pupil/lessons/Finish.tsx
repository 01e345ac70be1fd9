import { ArrowRight, Map as MapIcon, RotateCcw } from "lucide-react";
import { Button, ButtonLink, Mascot, Stars } from "../../design";
import { unsent } from "../../outbox/outbox";
import { SpeakButton } from "../../settings/SpeakButton";
import { useStore } from "../../store/store";
import type { Lesson } from "../course";
import { t } from "../messages";
import { useCourse } from "../useCourse";

const CONFETTI = Array.from({ length: 18 }, (_, piece) => ({
  left: `${(piece * 37 + 3) % 97}%`,
  animationDelay: `${(piece * 130) % 900}ms`,
}));

export function Finish({ lesson, onAgain }: { lesson: Lesson; onAgain: () => void }) {
  const waiting = useStore(unsent) > 0;
  const result = useCourse()
    .data?.grades.flatMap(({ lessons }) => lessons)
    .find(({ id }) => id === lesson.id);
  return (
    <div className="card finish">
      {CONFETTI.map((style) => (
        <i key={style.left} style={style} />
      ))}
      <Mascot size={150} mood="cheering" />
      <div className="row">
        <h2>{t("finished")}</h2>
        <SpeakButton text={t("finished")} />
      </div>
      {waiting && <p>{t("finishedOffline")}</p>}
      {!waiting && result && <Stars count={result.stars} size={88} pop />}
      {!waiting && result && result.done < result.steps && (
        <p>{t("finishedPartly", { done: result.done, steps: result.steps })}</p>
      )}
      <div className="row">
        <Button size="large" icon={RotateCcw} onClick={onAgain}>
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
    </div>
  );
}
