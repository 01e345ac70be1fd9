import { ArrowRight, Check, X } from "lucide-react";
import { Suspense, useEffect, useRef, useState } from "react";
import { Button, Loading, Mascot, Stars } from "../../design";
import { rescueFocus, takeFocus } from "../../design/focus";
import { useShownOnArrival } from "../../design/scrolling";
import { WorkedSteps } from "../../feedback/Why";
import { KeyChoices } from "../../lesson/lazy";
import { useAuthor } from "../../outbox/author";
import { enqueue, prepare } from "../../outbox/outbox";
import { uuid } from "../../outbox/uuid";
import { useLook } from "../../settings/look";
import { SpeakButton } from "../../settings/SpeakButton";
import type { Exercise } from "../course";
import { t } from "../messages";
import { type Help, starsForTap } from "./help";

interface Props {
  exercise: Exercise;
  help: Help;
  onHelp: (help: Help) => void;
  assignment?: string;
  onNext: () => void;
}

/** Answers to tap. They are judged here, so that they need no network, and logged when there is one. */
export function Choices({ exercise, help, onHelp, assignment, onNext }: Props) {
  const author = useAuthor();
  const [since, setSince] = useState(() => Date.now());
  const { hints, tapped } = help;
  const look = useLook();
  const solved = tapped.at(-1) === exercise.rightChoice;
  const verdict = t(solved ? "rightChoice" : "wrongChoice", { look });
  const steps =
    tapped.length > 0 && tapped[0] !== exercise.rightChoice ? (exercise.explanation ?? []) : [];
  const verdictPlace = useShownOnArrival<HTMLDivElement>(tapped.length);
  const stars = help.earned ?? 0;

  const choices = useRef<HTMLFieldSetElement>(null);
  // A wrong choice goes out of use, and takes the focus with it.
  useEffect(() => {
    if (tapped.length > 0)
      rescueFocus(choices.current?.querySelector<HTMLElement>("button:enabled"));
  }, [tapped.length]);

  function tap(choice: string) {
    const seconds = Math.round((Date.now() - since) / 1000);
    const answer = { exercise: exercise.id, choice, seconds, hints, assignment };
    void enqueue(author, prepare("/api/choices/{id}", { id: uuid() }, answer));
    setSince(Date.now());
    const isRight = choice === exercise.rightChoice;
    const now = { ...help, tapped: [...tapped, choice], guessed: help.guessed || !isRight };
    onHelp(isRight ? { ...now, earned: starsForTap(now) } : now);
  }

  return (
    <>
      {exercise.keys ? (
        <Suspense fallback={<Loading />}>
          <KeyChoices
            keys={exercise.keys}
            choices={exercise.choices ?? []}
            tapped={tapped}
            solved={solved ? exercise.rightChoice : undefined}
            onTap={tap}
          />
        </Suspense>
      ) : (
        <fieldset ref={choices} className="choices" aria-label={t("choices")}>
          {exercise.choices?.map(({ id, label }) => {
            const isRight = solved && id === exercise.rightChoice;
            return (
              <Button
                key={id}
                className="one-tap"
                size="large"
                kind={isRight ? "go" : "plain"}
                icon={isRight ? Check : tapped.includes(id) ? X : undefined}
                disabled={!isRight && (solved || tapped.includes(id))}
                onClick={() => solved || tap(id)}
              >
                {label}
              </Button>
            );
          })}
        </fieldset>
      )}
      <div className="choice-why" aria-live="polite">
        {steps.length > 0 && <WorkedSteps steps={steps} />}
      </div>
      <div ref={verdictPlace} className="choice-verdict" aria-live="polite">
        {tapped.length > 0 && (
          <>
            <Mascot mood={solved ? "cheering" : "thinking"} />
            <div>
              <h2>{verdict}</h2>
              {solved && (
                <p>
                  <Stars count={stars} size={26} pop />
                  {stars < 3 && <small>{t(help.guessed ? "tapGuessed" : "tapHinted")}</small>}
                </p>
              )}
            </div>
            <SpeakButton text={solved ? verdict : [verdict, ...steps].join(" ")} />
          </>
        )}
        {solved && (
          <Button ref={takeFocus} kind="go" size="large" icon={ArrowRight} onClick={onNext}>
            {t("next")}
          </Button>
        )}
      </div>
    </>
  );
}
