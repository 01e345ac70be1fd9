import { ArrowRight, Columns2, Eraser, WandSparkles } from "lucide-react";
import { useState } from "react";
import { Badge, Button, Dialog, IconButton, Mascot, Notice, Stars } from "../design";
import { frameOf } from "../ink/DrawingView";
import { union } from "../ink/geometry";
import type { Score } from "../music/score";
import { SpeakButton } from "../settings/SpeakButton";
import { PlayButton } from "../sound/PlayButton";
import { tonesOf, tonesOfReading } from "../sound/tune";
import { HowToDraw } from "../symbols/HowToDraw";
import "./feedback.css";
import { MarkedDrawing } from "./MarkedDrawing";
import { t } from "./messages";
import { ReadingPrint } from "./ReadingPrint";
import type { Attempt, Reading } from "./reading";
import type { Tip } from "./tips";
import type { Advice } from "./useTips";
import type { Try } from "./useTries";

type Shown = Pick<Try, "drawing" | "attempt">;

interface Props {
  /** The last is the one to speak of, and has been marked. */
  tries: Shown[];
  advice: Advice;
  asked?: Score;
  onRubOut?: (tip: Tip) => void;
}

/** Stars and praise, one thing to fix at a time, and what was read. */
export function FeedbackPanel(props: Props) {
  const { tries, advice, asked } = props;
  const { drawing, attempt } = tries.at(-1) as Required<Shown>;
  const reading = attempt.reading as Reading;
  const { summary, praise } = reading.feedback;
  const headline = attempt.answer?.message ?? summary;
  const stars = attempt.stars ?? 0;
  const mine = attempt.answer?.written ? tonesOf(attempt.answer.written) : tonesOfReading(reading);
  const leads = advice.chosen?.key === advice.tips[0]?.key;
  const spoken = [leads && headline, advice.chosen?.message ?? praise].filter(Boolean).join(" ");
  return (
    <section className="feedback" aria-label={t("feedback")} aria-live="polite">
      <div className="feedback-verdict">
        <Mascot size={72} mood={stars === 3 ? "cheering" : stars === 2 ? "happy" : "thinking"} />
        <div>
          <Rating attempt={attempt} />
          <h2>{headline}</h2>
          {praise && !headline.includes(praise) && <p className="feedback-praise">{praise}</p>}
        </div>
        <SpeakButton text={spoken} />
      </div>
      {advice.chosen && <TipCard {...props} tip={advice.chosen} />}
      {reading.staves.some(({ entities }) => entities.length > 0) && (
        <div className="feedback-read">
          <h3>{t("iRead")}</h3>
          <ReadingPrint reading={reading} staves={drawing.staves} label={t("printed")} />
          <div className="feedback-buttons">
            <PlayButton tones={mine}>{t(asked ? "hearMine" : "hear")}</PlayButton>
            {asked && <PlayButton tones={tonesOf(asked)}>{t("hearAsked")}</PlayButton>}
            {tries.length > 1 && tries.every((it) => it.attempt?.reading) && (
              <BothTries tries={tries} />
            )}
          </div>
        </div>
      )}
    </section>
  );
}

function Rating({ attempt: { stars = 0, answer } }: { attempt: Attempt }) {
  if (stars === 0) return null;
  return (
    <div className="feedback-rating">
      <Stars count={stars} size={40} pop />
      {answer && (
        <dl>
          <dt>{t("music")}</dt>
          <dd>
            <Stars count={answer.music.stars} size={17} />
          </dd>
          <dt>{t("handwriting")}</dt>
          <dd>
            <Stars count={answer.handwriting.stars} size={17} />
          </dd>
        </dl>
      )}
    </div>
  );
}

function TipCard({ tip, advice, onRubOut }: Props & { tip: Tip }) {
  const leading = advice.tips.filter(({ pin }) => pin);
  const next = leading[(leading.findIndex(({ key }) => key === tip.key) + 1) % leading.length];
  return (
    <div className={`tip-card tip-card-${tip.kind}`}>
      <div className="tip-words">
        <span className={`tip-pin tip-pin-${tip.kind}`} aria-hidden>
          {tip.pin ?? "!"}
        </span>
        <p>{tip.message}</p>
      </div>
      <div className="feedback-buttons">
        {tip.likely && tip.likely.length > 0 && (
          <p className="tip-likely">
            {t("likely")}
            {tip.likely.map((name) => (
              <Badge key={name}>{name}?</Badge>
            ))}
          </p>
        )}
        {tip.correction && (
          <Button kind="go" icon={WandSparkles} onClick={advice.play}>
            {t("showMe")}
          </Button>
        )}
        {tip.kind === "unsure" && onRubOut && (
          <Button icon={Eraser} onClick={() => onRubOut(tip)}>
            {t("drawAgain")}
          </Button>
        )}
        {tip.symbol && <HowToDraw only={tip.symbol} />}
        {next && next.key !== tip.key && (
          <IconButton icon={ArrowRight} label={t("nextTip")} onClick={() => advice.choose(next)} />
        )}
      </div>
    </div>
  );
}

function BothTries({ tries }: { tries: Shown[] }) {
  const [open, setOpen] = useState(false);
  const box = union(tries.map(({ drawing }) => frameOf(drawing)));
  return (
    <>
      <Button icon={Columns2} onClick={() => setOpen(true)}>
        <span className="wide-only">{t("bothTries")}</span>
      </Button>
      {open && (
        <Dialog title={t("bothTries")} wide onClose={() => setOpen(false)}>
          <div className="both-tries">
            {tries.map(({ drawing, attempt }, index) => {
              const name = t(index === 0 ? "before" : "now");
              return (
                <figure key={name} className="card stack">
                  <figcaption className="row row-between">
                    <h3>{name}</h3>
                    <Stars count={attempt?.stars ?? 0} size={32} />
                  </figcaption>
                  <MarkedDrawing
                    drawing={drawing}
                    reading={attempt?.reading}
                    label={name}
                    box={box}
                  />
                </figure>
              );
            })}
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Says kindly why there is no feedback yet. */
export function Unmarked({ attempt: sent }: { attempt: Omit<Try, "id" | "path" | "drawing"> }) {
  const { attempt, delayed, refusal } = sent;
  if (refusal) return <Notice tone="bad">{refusal}</Notice>;
  if (!attempt) return delayed && <Notice tone="warn">{t("saved")}</Notice>;
  return (
    <Notice>{attempt.message ?? t(attempt.status === "waiting" ? "waiting" : "unmarked")}</Notice>
  );
}
