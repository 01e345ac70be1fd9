import { ScanText } from "lucide-react";
import { useState } from "react";
import { Button, Dialog, Stars } from "../design";
import { blankWith, inReadersNames } from "../ink/blanks";
import type { Drawing } from "../ink/drawing";
import type { Score } from "../music/score";
import { PlayButton } from "../sound/PlayButton";
import { tonesOf } from "../sound/tune";
import { captioned, tellScore } from "../telling/tellScore";
import { BothTries } from "./BothTries";
import { MarkedDrawing } from "./MarkedDrawing";
import { t } from "./messages";
import { ReadingPrint } from "./print/ReadingPrint";
import { type Attempt, hasMusic, type Reading, starsOf } from "./reading";
import { tonesOfReading } from "./tonesOfReading";
import type { Shown } from "./useTries";

interface Props {
  /** The last is the one to speak of, and has been marked. */
  tries: Shown[];
  asked?: Score;
}

function latestOf(tries: Shown[]) {
  const { drawing, attempt } = tries.at(-1) as Required<Shown>;
  const reading = attempt.reading as Reading;
  const mine = attempt.answer?.written ? tonesOf(attempt.answer.written) : tonesOfReading(reading);
  return { drawing, attempt, reading, mine };
}

export function wasAnythingRead({ staves, blanks }: Reading): boolean {
  return staves.some(hasMusic) || Boolean(blanks?.some(({ text }) => text));
}

/** What was read, in small, for where there is no tip to give. */
export function ReadCard(props: Props) {
  const { drawing, attempt, reading, mine } = latestOf(props.tries);
  return (
    <div className="feedback-read">
      <Printed {...{ drawing, reading }} written={attempt.answer?.written} space={10} />
      <div className="feedback-buttons">
        <PlayButton tones={mine}>
          <span className="wide-only">{t("hear")}</span>
        </PlayButton>
        <ReadButton {...props} />
      </div>
    </div>
  );
}

/** A button that opens all that is known of a try: the ink beside its print, its sound and its marks. */
export function ReadButton({ tries, asked }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button kind="quiet" icon={ScanText} onClick={() => setOpen(true)}>
        <span className="wide-only">{t("iRead")}</span>
      </Button>
      {open && (
        <Dialog title={t("iRead")} wide onClose={() => setOpen(false)}>
          <Details {...{ tries, asked }} />
        </Dialog>
      )}
    </>
  );
}

function Details({ tries, asked }: Props) {
  const { drawing, attempt, reading, mine } = latestOf(tries);
  const { praise } = reading.feedback;
  return (
    <>
      {drawing.staves.length > 0 && (
        <MarkedDrawing {...{ drawing, reading }} className="read-ink" label={t("myInk")} />
      )}
      <div className="read-print">
        <Printed {...{ drawing, reading }} written={attempt.answer?.written} space={16} />
      </div>
      {praise && <p className="feedback-praise">{praise}</p>}
      <div className="row">
        <PlayButton tones={mine}>{t(asked ? "hearMine" : "hear")}</PlayButton>
        {asked && <PlayButton tones={tonesOf(asked)}>{t("hearAsked")}</PlayButton>}
        {tries.length > 1 && tries.every((it) => it.attempt?.reading) && (
          <BothTries tries={tries} />
        )}
        <Aspects attempt={attempt} />
      </div>
    </>
  );
}

function Printed({
  drawing,
  reading,
  written,
  space,
}: {
  drawing: Drawing;
  reading: Reading;
  written?: Score;
  space: number;
}) {
  return drawing.blanks?.length ? (
    <ReadBlanks {...{ drawing, reading }} />
  ) : (
    <ReadingPrint
      {...{ reading, space }}
      staves={drawing.staves}
      label={captioned(t("printed"), written ? tellScore(written) : "")}
    />
  );
}

/** The answer that was read in each blank. */
export function ReadBlanks({ drawing, reading }: { drawing: Drawing; reading: Reading }) {
  return (
    <ol className="read-blanks" aria-label={t("readBlanks")}>
      {drawing.blanks?.map(({ box, expects }, at) => {
        const text = inReadersNames(expects, reading.blanks?.[at]?.text ?? "");
        const isDoubted = reading.feedback.unsure.some(
          (it) => blankWith(drawing.blanks ?? [], it.box) === at,
        );
        return (
          <li key={String(box)}>{isDoubted ? t("likely", { name: text }) : text || t("empty")}</li>
        );
      })}
    </ol>
  );
}

function Aspects({ attempt }: { attempt: Attempt }) {
  const { answer } = attempt;
  if (!answer?.music.stars || !answer.handwriting.stars || starsOf(attempt) === 0) return null;
  return (["music", "handwriting"] as const).map((aspect) => (
    <span key={aspect} className="read-aspect">
      {t(aspect)} <Stars count={answer[aspect].stars} size={20} />
    </span>
  ));
}
