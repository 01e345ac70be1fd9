import { Check } from "lucide-react";
import { Button } from "../design";
import { mannerOf } from "../telling/words";
import { t } from "./messages";
import { ShownMusic } from "./ShownMusic";
import type { Question } from "./types";

/** A question's music and its choices, with no word on which is right. */
export function TapQuestion(props: {
  question: Question;
  chosen?: string;
  disabled?: boolean;
  onChoose: (choice: string) => void;
}) {
  const { show, choices = [] } = props.question;
  return (
    <>
      {show && (
        <div className="question question-large card">
          <ShownMusic score={show} manner={mannerOf(props.question)} />
        </div>
      )}
      <fieldset
        className="choices exam-choices"
        aria-label={t("choices")}
        disabled={props.disabled}
      >
        {choices.map(({ id, label }) => (
          <Button
            key={id}
            size="large"
            kind={id === props.chosen ? "primary" : "plain"}
            icon={id === props.chosen ? Check : undefined}
            aria-pressed={id === props.chosen}
            onClick={() => props.onChoose(id)}
          >
            {label}
          </Button>
        ))}
      </fieldset>
    </>
  );
}
