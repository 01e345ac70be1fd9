import { Mascot, Notice, Stars } from "../design";
import { useShownOnArrival } from "../design/scrolling";
import type { Score } from "../music/score";
import { SpeakButton } from "../settings/SpeakButton";
import "./feedback.css";
import { useLook } from "../settings/look";
import { t } from "./messages";
import { type Reading, starsOf } from "./reading";
import { TipCard } from "./TipCard";
import type { Tip } from "./tips";
import type { TipState } from "./useTips";
import type { Shown, Try } from "./useTries";
import { headlineOf, helpNoteOf, needsExplaining } from "./verdict";
import { ReadButton, ReadCard, wasAnythingRead } from "./WhatWasRead";
import { WhyButton, type Worked } from "./Why";

interface Props {
  /** The last is the one to speak of, and has been marked. */
  tries: Shown[];
  advice: TipState;
  asked?: Score;
  /** What to show if it is wrong. */
  worked?: Worked;
  traced?: boolean;
  onRubOut?: (tip: Tip) => void;
}

/** One rating and one thing to do. The other tips, and what was read, are a tap away. */
export function FeedbackPanel(props: Props) {
  const { tries, advice, asked } = props;
  const { attempt } = tries.at(-1) as Required<Shown>;
  const reading = attempt.reading as Reading;
  const headline = headlineOf(attempt, useLook());
  const helpNote = helpNoteOf(attempt, props.traced ?? false);
  const praise = helpNote ?? reading.feedback.praise;
  const worked =
    needsExplaining(attempt) && props.worked?.explanation.length ? props.worked : undefined;
  const stars = starsOf(attempt);
  const { chosen } = advice;
  const leads = chosen?.key === advice.tips[0]?.key;
  const spoken = [leads && headline, chosen?.message ?? praise].filter(Boolean).join(" ");
  const panel = useShownOnArrival(attempt.id);
  const wasRead = wasAnythingRead(reading);
  return (
    <section
      ref={panel}
      className={chosen ? "feedback feedback-advising" : "feedback"}
      aria-label={t("feedback")}
    >
      <div className="feedback-verdict">
        {!chosen && (
          <Mascot
            size={72}
            mood={stars === 3 || helpNote ? "cheering" : stars === 2 ? "happy" : "thinking"}
          />
        )}
        <div>
          {stars > 0 && <Stars count={stars} size={36} pop />}
          <h2>{headline}</h2>
          {!chosen && praise && !headline.includes(praise) && (
            <p className="feedback-praise">{praise}</p>
          )}
        </div>
        {!chosen && worked && <WhyButton worked={worked} />}
        <SpeakButton text={spoken} />
      </div>
      {chosen && (
        <TipCard
          tip={chosen}
          advice={advice}
          onRubOut={props.onRubOut}
          more={worked?.explanation.join(" ")}
        >
          {worked && <WhyButton worked={worked} />}
          {wasRead && <ReadButton {...{ tries, asked }} />}
        </TipCard>
      )}
      {!chosen && wasRead && <ReadCard {...{ tries, asked }} />}
    </section>
  );
}

/** Says kindly why there is no feedback yet. */
export function NotMarkedYet({ attempt: sent }: { attempt: Omit<Try, "id" | "path" | "drawing"> }) {
  const { attempt, delayed, refusal } = sent;
  if (refusal) return <Notice tone="bad">{refusal}</Notice>;
  if (!attempt)
    return delayed && <Notice tone={delayed === "slow" ? "info" : "warn"}>{t(delayed)}</Notice>;
  return (
    <Notice>{attempt.message ?? t(attempt.status === "waiting" ? "waiting" : "unmarked")}</Notice>
  );
}
