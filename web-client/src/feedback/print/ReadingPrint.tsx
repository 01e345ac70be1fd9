import { useTextScale } from "../../design/textScale";
import { tupletGlyphs } from "../../engraving/glyphs";
import { Glyph, StaveLines, signsEnd, yOf } from "../../engraving/StaveLines";
import type { Box, Stave } from "../../ink/drawing";
import { DYNAMICS } from "../../music/score";
import { type Entity, hasMusic, type Mistake, type Reading, type StaveReading } from "../reading";
import { markGlyph, PrintedItem } from "./PrintedItem";
import "./print.css";
import { type Beamed, beamGroups, HEAD_WIDTH, type Item, isSpan, setOut } from "./printLayout";
import { slipsOf } from "./slips";

/** In stave spaces. */
const LEAST_WIDTH = 12;
const BEAM_PITCH = 0.75;
const BELOW = 7;
const WORDS_HEIGHT = 2;

interface Props {
  reading: Reading;
  /** The staves that were written on, for the signs printed on them. */
  staves: readonly Stave[];
  label: string;
  /** Pixels to a space. */
  space?: number;
}

/**
 * What was read, in print. Unlike an engraved score it repairs nothing: a sharp with no note, a
 * stem the wrong way and a missing clef all stay as the child wrote them.
 */
export function ReadingPrint({ reading, staves, label, space = 12 }: Props) {
  const rows = reading.staves.map((read, index) => ({ read, index, stave: staves[index] }));
  return (
    <div className="reading-print" role="img" aria-label={label}>
      {rows
        .filter(({ read }) => hasMusic(read))
        .map(({ read, index, stave }) => (
          <Row key={index} read={read} space={space} signs={stave} mistakes={reading.mistakes} />
        ))}
    </div>
  );
}

interface RowProps {
  read: StaveReading;
  signs?: Stave;
  mistakes: Mistake[];
  space: number;
}

function Row({ read, signs, mistakes, space }: RowProps) {
  const blank = { ...signs, left: 0, right: 0, top: 0, space: 1 };
  const { items, end } = setOut(read.entities, signsEnd(blank), (entity) =>
    slipsOf(entity, mistakes, signs?.space ?? Infinity),
  );
  const beams = beamGroups(items);
  const spans = read.entities.filter(isSpan);
  const ys = items.flatMap(({ heads, stem }) => [
    ...heads.map(({ step }) => yOf(step)),
    stem?.tip ?? 2,
  ]);
  const top = Math.min(-1, ...ys) - (spans.length > 0 ? 2 : 0.8);
  const lowest = Math.max(spans.length > 0 ? BELOW : 5, ...ys) + 0.8;
  const words = wordsUnder(items, read.entities);
  const bottom = lowest + (words.length > 0 ? WORDS_HEIGHT : 0);
  const enlarged = useTextScale();
  const width = Math.max(LEAST_WIDTH, end);
  return (
    <svg
      viewBox={`0 ${top} ${width} ${bottom - top}`}
      width={width * space * enlarged}
      preserveAspectRatio="xMinYMid"
      aria-hidden="true"
    >
      <StaveLines stave={{ ...blank, right: width }} />
      {items.map((item) => (
        <g key={item.entity.id} className={item.entity.unsure ? "print-unsure" : undefined}>
          <PrintedItem
            item={item}
            clef={read.clef ?? "treble"}
            beamed={beams.some((group) => group.includes(item as Beamed))}
          />
        </g>
      ))}
      <path className="print-beam" d={beams.map(beamPath).join("")} />
      {spans.map((span) => (
        <Span
          key={span.id}
          span={span}
          over={items.filter(({ entity }) => span.over.includes(entity.id))}
        />
      ))}
      {words.map(({ x, text }) => (
        <text
          key={x}
          className="print-words"
          transform={`translate(${x} ${bottom - 0.4}) scale(0.1)`}
        >
          {text}
        </text>
      ))}
    </svg>
  );
}

/** Letter names and counts, each under the symbol that it was written nearest to. */
function wordsUnder(items: Item[], entities: Entity[]): { x: number; text: string }[] {
  const middle = ([left, , width]: Box) => left + width / 2;
  const under = new Map<number, string[]>();
  for (const entity of entities) {
    if (entity.type !== "text") continue;
    const away = (item: Item) => Math.abs(middle(item.entity.box) - middle(entity.box));
    const [nearest] = [...items].sort((a, b) => away(a) - away(b));
    if (nearest) under.set(nearest.x, [...(under.get(nearest.x) ?? []), entity.text]);
  }
  return [...under].map(([x, texts]) => ({ x: x + HEAD_WIDTH / 2, text: texts.join(" ") }));
}

/** Six in the time of four is stored as a triplet is. */
function figureOf({ type }: Entity, over: Item[]): number {
  const [, figure = 3] = over.flatMap(({ entity }) => ("tuplet" in entity && entity.tuplet) || []);
  return type === "tuplet" && figure === 3 ? over.length : figure;
}

function beamPath(group: Beamed[]): string {
  const tails = (item?: Beamed) => Math.log2(item?.heads[0]?.value || 4) - 2;
  const pieces = group.flatMap((item, index) => {
    const [before, next] = [group[index - 1], group[index + 1]];
    return Array.from({ length: tails(item) }, (_, level) => {
      const joins = tails(next) > level;
      if (!joins && tails(before) > level) return "";
      // A tail that no neighbour shares is a stub, which points into the group.
      const towards = ((joins ? next : (before ?? next)) as Beamed).stem;
      const share = joins ? 1 : 0.4;
      const { x, tip, up } = item.stem;
      const y = tip + (up ? 1 : -1) * (0.2 + level * BEAM_PITCH);
      return `M${x} ${y}l${(towards.x - x) * share} ${(towards.tip - tip) * share}`;
    });
  });
  return pieces.join("");
}

function Span({ span, over }: { span: Entity; over: Item[] }) {
  const [first, last] = [over[0], over.at(-1)];
  if (!first || !last) return null;
  const from = first.x + HEAD_WIDTH / 2;
  const to = Math.max(last.x + HEAD_WIDTH / 2, from + 2.4);
  const side = (first.stem?.up ?? true) ? 1 : -1;
  const beside = ({ heads }: Item) => yOf(heads[0]?.step ?? 0) + side * 0.9;
  const above = Math.min(
    -0.8,
    ...over.map((item) => Math.min(item.stem?.tip ?? 0, beside(item)) - 0.6),
  );
  switch (span.type) {
    case "tie":
    case "slur": {
      const bulge = side * (Math.max(...over.map((item) => side * beside(item))) + 1.2);
      const curve = `M${from} ${beside(first)}Q${(from + to) / 2} ${bulge} ${to} ${beside(last)}`;
      return <path className="print-line" d={curve} />;
    }
    case "triplet":
    case "tuplet":
      return (
        <Glyph x={(from + to) / 2} y={above} text={tupletGlyphs(figureOf(span, over))} centred />
      );
    case "crescendo":
    case "diminuendo": {
      const [point, mouth] = span.type === "crescendo" ? [from, to] : [to, from];
      return (
        <path
          className="print-line"
          d={`M${mouth} ${BELOW - 1}L${point} ${BELOW - 0.5} ${mouth} ${BELOW}`}
        />
      );
    }
    case "mark": {
      const atHead = ["staccato", "accent", "tenuto"].includes(span.mark);
      const isDynamic = DYNAMICS.some((name) => name === span.mark);
      const y = isDynamic ? BELOW : atHead ? beside(first) + side * 0.4 + 0.3 : above;
      return <Glyph x={from} y={y} text={markGlyph(span.mark)} centred />;
    }
    default:
      return null;
  }
}
