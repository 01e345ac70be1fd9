import { DrawingView } from "../ink-view/DrawingView";
import { tellItems } from "../telling/tellItems";
import { captioned } from "../telling/tellScore";
import { t } from "./messages";
import type { Exercise } from "./types";

/** One right answer to an exercise: its choice, or its staves in a tidy hand. */
export function ModelAnswer({ exercise: { sheet, choices, rightChoice } }: { exercise: Exercise }) {
  if (!sheet)
    return <p className="exam-choice">{choices?.find(({ id }) => id === rightChoice)?.label}</p>;
  const { staves, given, model, blanks } = sheet;
  return (
    <DrawingView
      className="exam-ink"
      label={captioned(
        t("rightAnswer"),
        blanks?.map(({ answer }) => answer).join(", ") ?? tellItems(staves, sheet.modelItems),
      )}
      drawing={{ version: 1, staves, blanks, strokes: [...given, ...model] }}
      strokeColour={(at) => (at < given.length ? undefined : "var(--good)")}
    />
  );
}
