import { type KeyboardEvent, useState } from "react";
import { useTextScale } from "../design/textScale";
import { useMedia } from "../design/useMedia";
import { Engraving } from "../engraving/Engraving";
import type { EventPlace, Layout } from "../engraving/layout";
import { UNITS_PER_SPACE } from "../engraving/layout";
import { pitchLabel } from "../music/names";
import type { Bar, ScoreEvent } from "../music/score";
import { t as told } from "../telling/messages";
import { captioned, tellScore } from "../telling/tellScore";
import { eventWords, type Manner, sentences } from "../telling/words";
import { t } from "./messages";
import { eventsOf } from "./sounding";
import { type Beat, idOf, type Music, type Spot } from "./types";
import { Unbroken } from "./Unbroken";
import { Beats, extentOf, type Label, Labels, middleOf, Steps } from "./underlays";

/** In stave spaces: wide enough that an example with captions shrinks, and never wraps. */
const ONE_LINE = 120;
/** In the engraving's units. */
const UNDERLAY_DEPTH = 24;
const TARGET_WIDTH = 28;
/** An example with no more is often about where its notes are, so their places are told too. */
const FEW_NOTES = 9;

interface Props extends Music {
  space: number;
  names?: boolean | undefined;
  steps?: boolean | undefined;
  beats?: Beat[] | undefined;
  litBeat?: number;
  /** How it is told, where it is part of a task. */
  manner?: Manner | undefined;
  /** The events that are sounding, and those that have been found, by `idOf`. */
  lit?: string[];
  found?: string[];
  onTap?: ((spot: Spot, event: ScoreEvent) => void) | undefined;
}

export const letterName = (pitch: string) => pitchLabel(pitch.replace(/\d/, ""));

/** An example in print, with what a teacher would pencil round it. */
export function ExampleView(props: Props) {
  const { score, example, space, names, steps, beats, lit = [], found = [], onTap } = props;
  const [layout, setLayout] = useState<Layout>();
  const events = eventsOf(score);
  const isWide = useMedia("(min-width: 641px)");
  const isPair = (score.parts[0]?.staves.length ?? 1) > 1;
  const labels: Label[] = [
    ...(names ? events : []).map(({ spot, event }) => {
      const text = event.notes.map(({ pitch }) => letterName(pitch)).join(" ");
      return { spot, above: isPair && spot.stave === 0, text };
    }),
    ...(example?.captions ?? []),
  ];
  const manner = props.manner ?? { withPlaces: events.length <= FEW_NOTES };
  const captions = example?.captions.map(({ text }) => text).join(", ");
  const ringed = events.flatMap(({ spot }, at) => (found.includes(idOf(spot)) ? at + 1 : []));
  const extras = sentences([
    captions && told("labelled", { labels: captions }),
    ringed.length > 0 && told("ringed", { count: ringed.length, numbers: ringed.join(", ") }),
  ]);
  function wordsFor(spot: Spot, event: ScoreEvent, number: number) {
    const bar = score.parts[0]?.staves[spot.stave]?.[spot.bar] as Bar;
    const what = told("numbered", { number, what: eventWords(event, bar, manner) });
    return props.manner && found.includes(idOf(spot)) ? told("found", { what }) : what;
  }
  const hasUnderlay = Boolean(steps || beats);
  const isMarked = events.some(({ event }) =>
    event.marks?.some((it) => /^(m?[pf]+|.*o-start)$/.test(it)),
  );
  const above = labels.some((it) => it.above) ? 1 : 0;
  const below = (labels.some((it) => !it.above) ? 2.4 : 0) + (hasUnderlay ? 3 : 0);
  const enlarged = useTextScale();
  const margin = space * enlarged;
  const isOneLine = (isWide && enlarged === 1) || above + below > 0 || onTap !== undefined;
  return (
    <div className="lesson-example">
      <Unbroken spaces={isOneLine && layout ? layout.width / UNITS_PER_SPACE : 0}>
        <div style={{ padding: `${above * margin}px 0 ${below * margin}px` }}>
          <Engraving
            {...{ score, space }}
            label={captioned(t("example"), `${tellScore(score, manner)} ${extras}`.trim())}
            leastWidth={isOneLine ? ONE_LINE * enlarged : 40}
            onLayout={setLayout}
          >
            {layout && (
              <>
                {layout.events.map((place) => (
                  <Halo key={idOf(place)} {...{ place, lit, found }} />
                ))}
                {steps && <Steps {...{ layout, score }} />}
                {beats && <Beats {...{ layout, score, beats }} lit={props.litBeat ?? -1} />}
                <Labels
                  {...{ layout, labels }}
                  drop={(hasUnderlay ? UNDERLAY_DEPTH : 0) + (isMarked ? 14 : 0)}
                />
                {onTap &&
                  events.map(({ spot, event }, index) => (
                    <Target
                      key={idOf(spot)}
                      {...{ layout, spot }}
                      label={wordsFor(spot, event, index + 1)}
                      onTap={() => onTap(spot, event)}
                    />
                  ))}
              </>
            )}
          </Engraving>
        </div>
      </Unbroken>
      {steps && <p className="lesson-legend">{t("stepLegend")}</p>}
    </div>
  );
}

export function Halo({ place, lit, found }: { place: EventPlace; lit: string[]; found: string[] }) {
  const id = idOf(place);
  if (!lit.includes(id) && !found.includes(id)) return null;
  return (
    <g className={lit.includes(id) ? "lesson-halo" : "lesson-halo lesson-halo-found"}>
      {place.heads.map(([x, y, width, height]) => (
        <circle key={y} cx={x + width / 2} cy={y + height / 2} r={width / 2 + 4} />
      ))}
    </g>
  );
}

/** The whole height of the stave round an event takes its taps. */
function Target(props: { layout: Layout; spot: Spot; label: string; onTap: () => void }) {
  const { layout, spot, label, onTap } = props;
  const place = layout.events.find((it) => idOf(it) === idOf(spot));
  if (!place) return null;
  const [top, bottom] = extentOf(layout, spot.stave);
  function press(key: KeyboardEvent) {
    if (key.key !== "Enter" && key.key !== " ") return;
    key.preventDefault();
    onTap();
  }
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <rect
      role="button"
      tabIndex={0}
      className="lesson-target"
      aria-label={label}
      x={middleOf(place) - TARGET_WIDTH / 2}
      y={top - 6}
      width={TARGET_WIDTH}
      height={bottom - top + 12}
      rx={6}
      onClick={onTap}
      onKeyDown={press}
    />
  );
}
