import { useState } from "react";
import { Engraving } from "../../engraving/Engraving";
import type { Layout } from "../../engraving/layout";
import type { Score } from "../../music/score";
import { PlayButton } from "../../sound/PlayButton";
import { tonesOf } from "../../sound/tune";
import { t } from "../messages";
import { noteNames } from "./noteNames";

/** In the engraving's units. */
const NAME_DROP = 12;

/** A lesson's example, to see and to hear. */
export function Example({ score, text, space }: { score: Score; text: string; space: number }) {
  const [layout, setLayout] = useState<Layout>();
  const names = noteNames(score, text);
  // On each system the names stand in one row, under its lowest head or stem.
  const baseline = (bar: number) => {
    const top = layout?.bars[bar]?.box[1];
    const system = layout?.bars.filter(({ box }) => box[1] === top) ?? [];
    const events = layout?.events.filter((it) => system.some(({ bar }) => bar === it.bar)) ?? [];
    return NAME_DROP + Math.max(...[...system, ...events].map(({ box }) => box[1] + box[3] + 4));
  };
  return (
    <div className="explanation-score">
      <Engraving score={score} label={t("example")} space={space} onLayout={setLayout}>
        {layout?.events.map(({ bar, event, heads: [head] }, index) => (
          <text
            key={`${bar} ${event}`}
            className="note-name"
            x={head && head[0] + head[2] / 2}
            y={baseline(bar)}
          >
            {names[index]}
          </text>
        ))}
      </Engraving>
      <PlayButton tones={tonesOf(score)}>{t("hear")}</PlayButton>
    </div>
  );
}
