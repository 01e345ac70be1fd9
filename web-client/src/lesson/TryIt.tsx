import { Check, Eye, Hand, X } from "lucide-react";
import { useState } from "react";
import { Button } from "../design";
import { rescueFocus } from "../design/focus";
import { midiOf } from "../music/pitch";
import { useLook } from "../settings/look";
import { SpeakButton } from "../settings/SpeakButton";
import { t } from "./messages";
import { idOf, type Page, type Task } from "./types";

/** How a page's task stands. A guess is a key's MIDI number, a note's `idOf` or a choice's place. */
export interface Tries {
  found: string[];
  missed: string[];
  left: number;
  lastWasRight: boolean | undefined;
  guess: (answer: string) => void;
  reveal: () => void;
}

function answersOf({ task, example }: Page): string[] {
  if (!task) return [];
  if (task.keys) return task.keys.map((pitch) => String(midiOf(pitch)));
  return task.choices ? [String(task.right)] : (example?.starred.map(idOf) ?? []);
}

export function useTries(page: Page): Tries {
  const answers = answersOf(page);
  const [guesses, setGuesses] = useState<string[]>([]);
  const found = answers.filter((answer) => guesses.includes(answer));
  const left = answers.length - found.length;
  const last = guesses.at(-1);
  return {
    found,
    left,
    missed: guesses.filter((guess) => !answers.includes(guess)),
    lastWasRight: last === undefined ? undefined : answers.includes(last),
    guess: (answer) => left > 0 && setGuesses([...guesses, answer]),
    reveal: () => setGuesses([...guesses, ...answers]),
  };
}

/** A task's choices, if it has any, and how it is going. Nobody is left stuck on it. */
export function TryIt({ task, tries }: { task: Task; tries: Tries }) {
  const { found, missed, left, lastWasRight } = tries;
  const look = useLook();
  const [isShown, setShown] = useState(false);
  const solved = isShown ? task.because : t("right", { because: task.because, look });
  const verdict =
    left === 0 ? solved : lastWasRight ? t("more", { count: left }) : t("wrong", { look });
  return (
    <div className="try-it">
      {task.choices && (
        <fieldset className="row" aria-label={t("answers")}>
          {task.choices.map((label, index) => {
            const [isRight, isWrong] = [found, missed].map((it) => it.includes(String(index)));
            return (
              <Button
                key={label}
                kind={isRight ? "go" : "plain"}
                icon={isRight ? Check : isWrong ? X : undefined}
                aria-disabled={isWrong || left === 0}
                onClick={() => tries.guess(String(index))}
              >
                {label}
              </Button>
            );
          })}
        </fieldset>
      )}
      <div
        className="try-it-verdict"
        data-tried={lastWasRight !== undefined}
        data-solved={left === 0}
      >
        {lastWasRight === undefined && <Hand aria-hidden />}
        <p role="status" ref={isShown ? rescueFocus : undefined} tabIndex={-1}>
          {lastWasRight === undefined ? t("tryIt") : verdict}
        </p>
        {lastWasRight !== undefined && <SpeakButton text={verdict} />}
        {left > 0 && missed.length > 1 && (
          <Button
            icon={Eye}
            onClick={() => {
              setShown(true);
              tries.reveal();
            }}
          >
            {t("showMe")}
          </Button>
        )}
      </div>
    </div>
  );
}
