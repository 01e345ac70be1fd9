import { useTextScale } from "../../design/textScale";
import { useMedia } from "../../design/useMedia";
import { Engraving } from "../../engraving/Engraving";
import type { Score } from "../../music/score";
import { usePreferences } from "../../settings/preferences";
import { PlayButton } from "../../sound/PlayButton";
import { tonesOf } from "../../sound/tune";
import { captioned, tellScore } from "../../telling/tellScore";
import type { Manner } from "../../telling/words";
import { t } from "../messages";

/** In stave spaces. Music up to this long is shrunk and not wrapped, since height is scarce. */
const ONE_LINE = { tablet: 56, phone: 44, phoneWithoutPaper: 26 };

interface Props {
  score: Score;
  manner: Manner;
  /** Whether it shares the screen with paper. Otherwise it takes what room the choices leave. */
  overPaper: boolean;
  onPrinted: () => void;
}

/** The music that a question is about, to see and to hear. */
export function QuestionMusic({ score, manner, overPaper, onPrinted }: Props) {
  const [narrow, low] = [useMedia("(max-width: 640px)"), useMedia("(max-height: 520px)")];
  const [{ staveScale }] = usePreferences();
  const textScale = useTextScale();
  // The music to copy grows with the text, or half as fast as the paper, since both must fit.
  const enlarged = overPaper ? Math.max(1, (1 + staveScale) / 2 / textScale) : 1;
  const space = overPaper ? (narrow || low ? 10 : 14) : low ? 16 : narrow ? 21 : 30;
  const screen = narrow && !overPaper ? "phoneWithoutPaper" : narrow || low ? "phone" : "tablet";
  return (
    <div className={overPaper ? "question" : "question question-large card"}>
      <Engraving
        score={score}
        label={captioned(t("question"), tellScore(score, manner))}
        space={space * enlarged}
        leastWidth={ONE_LINE[screen] / (low ? 1 : enlarged ** 2)}
        onLayout={onPrinted}
      />
      <PlayButton tones={tonesOf(score)} className="button-icon" aria-label={t("hear")} />
    </div>
  );
}
