import { Mascot } from "../design";
import { useMedia } from "../design/useMedia";
import { useSize } from "../design/useSize";
import { SymbolLesson } from "../symbols/SymbolViews";
import { useSymbols } from "../symbols/symbols";
import { FifthsCircle } from "./FifthsCircle";
import { MusicFigure } from "./MusicFigure";
import { TermCards } from "./TermCard";
import { TryIt, useTries } from "./TryIt";
import type { Page } from "./types";
import { ValueTree } from "./ValueTree";
import { WorkedView } from "./WorkedView";
import "./lesson.css";
import "./large-text.css";

/** Pixels between stave lines: smaller where more has to share the card. */
function spaceFor({ score, keyboard, task, worked }: Page, width: number, isLow: boolean): number {
  const staves = (worked?.answer ?? score)?.parts[0]?.staves.length ?? 1;
  const isShared = keyboard || (worked && score) || staves > 1;
  const most = isLow ? 13 : isShared ? (task ? 14 : 17) : task ? 21 : 24;
  return Math.round(Math.min(most, Math.max(13, width / 40)));
}

/** All that a page of a lesson shows under its words. */
export default function PageFigure({ page }: { page: Page }) {
  const { tree, circle, terms, worked, task } = page;
  const symbol = useSymbols().find(({ id }) => id === page.symbol);
  const [card, { width }] = useSize<HTMLDivElement>();
  const space = spaceFor(page, width, useMedia("(max-height: 520px)"));
  const tries = useTries(page);
  const music = <MusicFigure {...{ page, tries }} space={worked ? 0.8 * space : space} />;
  const isBare = ![page.score, page.symbol, page.keyboard, tree, circle, terms, worked].some(
    Boolean,
  );
  return (
    <div ref={card} className="card lesson-figure">
      {worked ? <WorkedView {...{ worked, space }}>{music}</WorkedView> : music}
      {symbol && <SymbolLesson symbol={symbol} />}
      {tree && <ValueTree rows={tree} />}
      {circle && <FifthsCircle {...circle} />}
      {terms && <TermCards terms={terms} />}
      {isBare && <Mascot size={140} />}
      {task && <TryIt {...{ task, tries }} />}
    </div>
  );
}
