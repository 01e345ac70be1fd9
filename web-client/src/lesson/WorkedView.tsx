import { RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "../design";
import { useTextScale } from "../design/textScale";
import { useMedia } from "../design/useMedia";
import { type Box, spaceOf } from "../ink/drawing";
import { boxOf, grown, staveBox, union } from "../ink/geometry";
import { DrawingView } from "../ink-view/DrawingView";
import { SpeakButton } from "../settings/SpeakButton";
import { PlayButton } from "../sound/PlayButton";
import { tonesOf } from "../sound/tune";
import { ModelPlay, playTimeOf } from "../symbols/ModelPlay";
import { captioned, tellScore } from "../telling/tellScore";
import { t } from "./messages";
import type { Page } from "./types";
import { Unbroken } from "./Unbroken";

/** A child reads about two words a second, and then looks at the stave. */
const MS_PER_WORD = 450;
const PAUSE_MS = 1200;
/** In stave spaces: a longer answer has its thoughts under it, to keep its size. */
const WIDEST_BESIDE = 40;

interface Props {
  worked: NonNullable<Page["worked"]>;
  space: number;
  /** The question, to stand above the answer. */
  children?: ReactNode;
}

/** An answer that writes itself, a thought at a time. Tapping a thought holds it there. */
export function WorkedView({ worked, space, children }: Props) {
  const { drawing, given, moves, answer } = worked;
  const still = useMedia("(prefers-reduced-motion: reduce)");
  const [{ at, goesOn, plays }, setPlace] = useState({
    at: still ? moves.length - 1 : 0,
    goesOn: !still,
    plays: 0,
  });
  const enlarged = useTextScale();
  const unit = spaceOf(drawing.staves);
  const done = moves.slice(0, at).reduce((sum, { strokes }) => sum + strokes, given);
  const writing = drawing.strokes.slice(done, done + (moves[at]?.strokes ?? 0));
  const reading = (moves[at]?.text.split(" ").length ?? 0) * MS_PER_WORD;
  const wait = Math.max(reading, playTimeOf(writing, unit)) + PAUSE_MS;
  useEffect(() => {
    if (!goesOn || at === moves.length - 1) return;
    const timer = setTimeout(() => setPlace({ at: at + 1, goesOn, plays }), wait);
    return () => clearTimeout(timer);
  }, [at, goesOn, plays, wait, moves.length]);

  const jottings = moves.flatMap((move, index) => move.jottings.map((it) => ({ ...it, index })));
  const box = grown(
    union([
      // A printed treble clef reaches this far beyond its stave.
      ...drawing.staves.map((stave) => grown(staveBox(stave), 0, 1.65 * unit)),
      ...drawing.strokes.map(({ points }) => boxOf(points)),
      ...jottings.map(({ x, y }): Box => [x, y - unit, 0, unit]),
    ]),
    unit / 2,
  );
  return (
    <div className={box[2] / unit > WIDEST_BESIDE ? "worked worked-wide" : "worked"}>
      <div className="worked-paper">
        {children}
        <div className="worked-ink" style={{ maxWidth: (box[2] / unit) * space * enlarged }}>
          <Unbroken spaces={box[2] / unit}>
            <DrawingView
              drawing={{ ...drawing, strokes: drawing.strokes.slice(0, done) }}
              label={captioned(t("worked"), tellScore(answer))}
              box={box}
            >
              {writing.length > 0 && (
                <ModelPlay key={`${at} ${plays}`} strokes={writing} space={unit} />
              )}
              {jottings
                .filter(({ index }) => index <= at)
                .map(({ x, y, text }) => (
                  <text key={`${x} ${y}`} className="worked-jotting" {...{ x, y }}>
                    {text}
                  </text>
                ))}
            </DrawingView>
          </Unbroken>
        </div>
        <div className="row">
          <PlayButton tones={tonesOf(answer)}>{t("hear")}</PlayButton>
          <Button
            icon={RotateCcw}
            onClick={() => setPlace({ at: 0, goesOn: true, plays: plays + 1 })}
          >
            {t("again")}
          </Button>
          <SpeakButton text={moves[at]?.text ?? ""} unasked={!goesOn || plays > 0} />
        </div>
      </div>
      <ol className="worked-moves">
        {moves.map(({ text }, index) => (
          <li key={text}>
            <button
              type="button"
              aria-current={index === at ? "step" : undefined}
              data-ahead={index > at}
              onClick={() => setPlace({ at: index, goesOn: false, plays: plays + 1 })}
            >
              {text}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
