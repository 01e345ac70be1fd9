import { dynamicGlyphs, GLYPHS, tupletGlyphs } from "../engraving/glyphs";
import { yOf } from "../engraving/StaveLines";
import { DYNAMICS, type Mark } from "../music/score";
import { glyph, headY, line, type Part, type Placed } from "./entryNotes";

// All lengths are in stave spaces, with the top line at y = 0.

const BESIDE_HEAD = ["staccato", "tenuto", "accent"] as const;
const OVER_STAVE = ["trill", "turn", "mordent", "lower-mordent", "pause"] as const;

const has = (event: Placed, mark: Mark) => event.marks?.includes(mark) ?? false;

/** The height of its highest or its lowest ink. */
export function edgeOf(event: Placed, top: boolean): number {
  const isStem = event.tip !== undefined && event.up === top;
  const marks = event.up === top ? 0 : BESIDE_HEAD.filter((mark) => has(event, mark)).length;
  return isStem ? (event.tip ?? 0) : headY(event, top) + (top ? -1 : 1) * (0.5 + marks);
}

const topOf = (span: Placed[]) => Math.min(0, ...span.map((it) => edgeOf(it, true)));
const under = (span: Placed[]) => Math.max(4, ...span.map((it) => edgeOf(it, false))) + 1.8;

/** The ties, slurs, tuplets and signs of expression of a stave's notes and rests. */
export function partsOfMarks(events: Placed[]): Part[] {
  return events.flatMap((event, at) => {
    const until = (ends: (it: Placed) => unknown) => {
      const last = events.findIndex((it, place) => place > at && ends(it));
      return events.slice(at, Math.max(at, last) + 1);
    };
    const parts = ownMarks(event);
    if (event.tied) parts.push(["tie", tie(event, events[at + 1]?.x ?? event.x + 3.5)]);
    if (has(event, "slur-start")) parts.push(["slur", slur(until((it) => has(it, "slur-end")))]);
    if (has(event, "crescendo-start") || has(event, "diminuendo-start"))
      parts.push(["hairpin", hairpin(until((it) => has(it, "hairpin-end")))]);
    if (event.tuplet) parts.push(...tuplet(until((it) => it.endsTuplet)));
    return parts.map(([name, print]): Part => [`${event.x} ${name}`, print]);
  });
}

function ownMarks(event: Placed): Part[] {
  const { x, up } = event;
  const beside = BESIDE_HEAD.filter((mark) => has(event, mark)).map((mark, at): Part => {
    const y = headY(event, !up) + (up ? 1 : -1) * (1 + at);
    const isOnLine = Number.isInteger(y) && y >= 0 && y <= 4;
    const clear = isOnLine ? y + (up ? 0.5 : -0.5) : y;
    return [mark, glyph(x, clear + (mark === "accent" ? 0.5 : 0.15), GLYPHS[mark])];
  });
  const over = OVER_STAVE.filter((mark) => has(event, mark)).map(
    (mark, at): Part => [mark, glyph(x, topOf([event]) - 0.7 - 1.8 * at, GLYPHS[mark])],
  );
  const dynamics = DYNAMICS.filter((mark) => has(event, mark)).map(
    (mark): Part => [mark, glyph(x, under([event]) + 0.4, dynamicGlyphs(mark))],
  );
  return [...beside, ...over, ...dynamics];
}

const curve = (x: number, y: number, toX: number, toY: number, bulge: number) =>
  `M${x} ${y}Q${(x + toX) / 2} ${(y + toY) / 2 + 2 * bulge} ${toX} ${toY}`;

function tie({ x, heads, up }: Placed, toX: number) {
  const curves = heads.map(({ step }, at) => {
    const side = (heads.length === 1 ? !up : 2 * at >= heads.length) ? -1 : 1;
    const y = yOf(step) + 0.75 * side;
    return curve(x + 0.35, y, toX - 0.35, y, 0.55 * side);
  });
  return line(curves.join(""), 0.16);
}

function slur(span: Placed[]) {
  const above = span.some(({ up }) => !up);
  const side = above ? -1 : 1;
  const ys = span.map((it) => edgeOf(it, above) + 0.5 * side);
  const [from = 0, to = 0] = [ys[0], ys.at(-1)];
  const poking = Math.max(0, ...ys.slice(1, -1).map((y) => side * (y - (from + to) / 2)));
  return line(curve(span[0]?.x ?? 0, from, span.at(-1)?.x ?? 0, to, side * (0.8 + poking)), 0.16);
}

function hairpin(span: Placed[]) {
  const [first, last] = [span[0], span.at(-1)] as [Placed, Placed];
  const room = (it: Placed) => (DYNAMICS.some((mark) => has(it, mark)) ? 1.8 : -0.4);
  const [left, right] = [first.x + room(first), last.x - room(last)];
  const [point, mouth] = has(first, "crescendo-start") ? [left, right] : [right, left];
  const y = under(span);
  return line(`M${mouth} ${y - 0.55}L${point} ${y}L${mouth} ${y + 0.55}`);
}

function tuplet(span: Placed[]): Part[] {
  const [first, last] = [span[0], span.at(-1)] as [Placed, Placed];
  const above = 2 * span.filter(({ up }) => up).length > span.length;
  const y = above ? topOf(span) - 1.2 : under(span) - 0.6;
  const [left, middle, right] = [first.x - 0.6, (first.x + last.x) / 2, last.x + 0.6];
  const hook = above ? 0.5 : -0.5;
  return [
    ["figure", glyph(middle, y + 0.7, tupletGlyphs(first.tuplet ?? 3))],
    [
      "bracket",
      line(`M${left} ${y + hook}V${y}H${middle - 1}M${middle + 1} ${y}H${right}v${hook}`),
    ],
  ];
}
