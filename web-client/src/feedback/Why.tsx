import { GraduationCap } from "lucide-react";
import { useState } from "react";
import { Button, Dialog } from "../design";
import { Engraving } from "../engraving/Engraving";
import type { Score } from "../music/score";
import { SpeakButton } from "../settings/SpeakButton";
import { captioned, tellScore } from "../telling/tellScore";
import { t } from "./messages";

/** A question, and how its answer is worked out. */
export interface Worked {
  prompt: string;
  show?: Score;
  explanation: string[];
}

/** The steps of a worked explanation, one under another. */
export function WorkedSteps({ steps }: { steps: string[] }) {
  return (
    <ol className="worked-steps">
      {[...new Set(steps)].map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}

/** Opens the whole of an explanation, under its question. */
export function WhyButton({ worked: { prompt, show, explanation } }: { worked: Worked }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const actions = (
    <>
      <SpeakButton text={explanation.join(" ")} />
      <Button kind="primary" onClick={close}>
        {t("understood")}
      </Button>
    </>
  );
  return (
    <>
      <Button className="why-button" icon={GraduationCap} onClick={() => setOpen(true)}>
        {t("why")}
      </Button>
      {open && (
        <Dialog title={t("workedOut")} wide onClose={close} actions={actions}>
          <p className="muted">{prompt}</p>
          {show && (
            <Engraving
              score={show}
              label={captioned(t("questionsMusic"), tellScore(show))}
              space={12}
            />
          )}
          <WorkedSteps steps={explanation} />
        </Dialog>
      )}
    </>
  );
}
