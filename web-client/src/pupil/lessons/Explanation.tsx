import { ArrowLeft, ArrowRight } from "lucide-react";
import { Button, IconButton, Mascot } from "../../design";
import { useSize } from "../../design/useSize";
import { Engraving } from "../../engraving/Engraving";
import { PlayButton } from "../../sound/PlayButton";
import { tonesOf } from "../../sound/tune";
import { SymbolLesson } from "../../symbols/SymbolViews";
import { useSymbols } from "../../symbols/symbols";
import type { LessonPage } from "../course";
import { t } from "../messages";
import { Says } from "../Says";

interface Props {
  page: LessonPage;
  onNext: () => void;
  onBack?: () => void;
}

/** A page of a lesson: a few words, with an example to hear or a symbol that draws itself. */
export function Explanation({ page, onNext, onBack }: Props) {
  const symbol = useSymbols().find(({ id }) => id === page.symbol);
  const [stage, { width }] = useSize<HTMLDivElement>();
  const space = Math.round(Math.min(26, Math.max(13, width / (page.symbol ? 56 : 40))));
  return (
    <>
      <Says text={page.text} />
      <div ref={stage} className="card explanation">
        {page.score && (
          <div className="explanation-score">
            <Engraving score={page.score} label={t("example")} space={space} />
            <PlayButton tones={tonesOf(page.score)}>{t("hear")}</PlayButton>
          </div>
        )}
        {symbol && <SymbolLesson symbol={symbol} />}
        {!page.score && !page.symbol && <Mascot size={160} />}
      </div>
      <div className="row explanation-buttons">
        {onBack && <IconButton icon={ArrowLeft} label={t("previous")} onClick={onBack} />}
        <Button className="onward" kind="go" size="large" icon={ArrowRight} onClick={onNext}>
          {t("next")}
        </Button>
      </div>
    </>
  );
}
