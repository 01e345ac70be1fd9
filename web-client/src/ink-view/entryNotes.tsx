import type { ReactNode } from "react";
import { accidentalGlyph, flagGlyph, GLYPHS, headGlyph, restGlyph } from "../engraving/glyphs";
import { Glyph, yOf } from "../engraving/StaveLines";
import { type EventItem, type Item, isBeamedTo, isEvent } from "../ink/entry";
import { BREVE } from "../music/score";

// All lengths are in stave spaces, with the top line at y = 0.

const STEM_LENGTH = 3.4;
const STEM_OFFSET = 0.54;
const BEAM_GAP = 0.75;
const STEEPEST_BEAM = 0.22;

/** Part of an item in print. Its name stays the same whatever is added to the item. */
export type Part = [name: string, print: ReactNode];

/** A note or rest, with the way that its stem points and the height of its tip. */
export interface Placed extends EventItem {
  up: boolean;
  tip?: number;
}

const tailsOf = ({ value }: EventItem) => (value < 8 ? 0 : Math.log2(value) - 2);
const stepsOf = ({ heads }: EventItem) => heads.map(({ step }) => step);
const stemX = ({ x, up }: Placed) => x + (up ? STEM_OFFSET : -STEM_OFFSET);

/** The height of its highest or its lowest head. */
export function headY(event: EventItem, top: boolean): number {
  if (event.heads.length === 0) return top ? 1 : 3;
  return yOf((top ? Math.max : Math.min)(...stepsOf(event)));
}

/** A stave's notes and rests, with those under one beam together. */
export function groupsOf(row: readonly Item[]): Placed[][] {
  const groups: EventItem[][] = [];
  for (const [at, item] of row.entries()) {
    if (!isEvent(item)) continue;
    if (isBeamedTo(row[at - 1], item)) groups.at(-1)?.push(item);
    else groups.push([item]);
  }
  return groups.map(withStems);
}

/** The note farthest from the middle line decides, unless the first has been told. */
function withStems(group: EventItem[]): Placed[] {
  const [first, last] = [group[0], group.at(-1)] as [EventItem, EventItem];
  const steps = group.flatMap(stepsOf);
  const isLow = Math.max(...steps) + Math.min(...steps) < 0;
  const up = first.stem === "up" || (first.stem !== "down" && isLow);
  if (steps.length === 0 || first.value < 2 || first.stem === "none") return [{ ...first, up }];
  const rise = (0.6 * (headY(last, up) - headY(first, up))) / (last.x - first.x || 1);
  const slope = Math.max(-STEEPEST_BEAM, Math.min(STEEPEST_BEAM, rise));
  const length = Math.max(STEM_LENGTH, 2.1 + 0.58 * Math.max(...group.map(tailsOf)));
  const levels = group.map((it) => headY(it, up) - slope * (it.x - first.x));
  const start = up ? Math.min(...levels) - length : Math.max(...levels) + length;
  return group.map((it) => ({ ...it, up, tip: start + slope * (it.x - first.x) }));
}

export const line = (d: string, width = 0.13) => (
  <path d={d} fill="none" stroke="currentColor" strokeWidth={width} />
);

export function partsOfGroup(group: Placed[]): Part[] {
  const own = group.flatMap((event) =>
    partsOfEvent(event, group.length > 1).map(
      ([name, print]): Part => [`${event.x} ${name}`, print],
    ),
  );
  return group.length > 1 ? [...own, [`${group[0]?.x} beams`, line(beamsOf(group), 0.45)]] : own;
}

function partsOfEvent(event: Placed, beamed: boolean): Part[] {
  const { x, value, heads, up, tip } = event;
  const half = value < 2 ? 0.85 : 0.6;
  const across = crossings(event).map((crossed) => (crossed ? (up ? 1.8 : -1.8) * half : 0));
  const [left, right] = [x - half + Math.min(0, ...across), x + half + Math.max(0, ...across)];
  const hasTail = tip !== undefined && !beamed && value > 4;
  const dotted = new Set(heads.length > 0 ? stepsOf(event).map((step) => step | 1) : [1]);
  const parts: Part[] = [...dotted].flatMap((step) =>
    Array.from({ length: event.dots }, (_, dot): Part => {
      const at = right + (hasTail && up ? 0.9 : 0.5) + 0.65 * dot;
      return [`dot ${step} ${dot}`, glyph(at, yOf(step), GLYPHS.dot)];
    }),
  );
  if (heads.length === 0)
    return [...parts, ["rest", glyph(x, value === 1 ? 1 : 2, restGlyph(value))]];
  let signs = 0;
  for (const [at, { step, accidental }] of [...heads.entries()].reverse()) {
    parts.push([`head ${at}`, glyph(x + (across[at] ?? 0), yOf(step), headGlyph(value))]);
    if (accidental === undefined) continue;
    const signX = left - (value === BREVE ? 1.5 : 1.1) - 1.4 * signs++;
    parts.push([`sign ${at}`, glyph(signX, yOf(step), accidentalGlyph(accidental))]);
  }
  const ledgers = ledgerSteps(event).map((step) => `M${left - 0.4} ${yOf(step)}H${right + 0.4}`);
  if (ledgers.length > 0) parts.push(["ledgers", line(ledgers.join(""))]);
  if (tip === undefined) return parts;
  parts.push(["stem", line(`M${stemX(event)} ${headY(event, !up)}V${tip}`)]);
  if (hasTail)
    parts.push(["tail", <Glyph key="" x={stemX(event)} y={tip} text={flagGlyph(value, up)} />]);
  return parts;
}

export const glyph = (x: number, y: number, text: string) => <Glyph {...{ x, y, text }} centred />;

/** The second of two neighbouring heads moves across the stem. */
function crossings(event: Placed): boolean[] {
  const steps = event.up ? stepsOf(event) : stepsOf(event).reverse();
  const crossed: boolean[] = [];
  for (const [at, step] of steps.entries())
    crossed.push(!crossed[at - 1] && Math.abs(step - (steps[at - 1] ?? Infinity)) <= 1);
  return event.up ? crossed : crossed.reverse();
}

function ledgerSteps(event: EventItem): number[] {
  const steps = [];
  for (let step = 6; step <= Math.max(...stepsOf(event)); step += 2) steps.push(step);
  for (let step = -6; step >= Math.min(...stepsOf(event)); step -= 2) steps.push(step);
  return steps;
}

/** A beam that only one note has is a stub, which points into the group. */
function beamsOf(group: Placed[]): string {
  return group
    .flatMap((note, at) =>
      Array.from({ length: tailsOf(note) }, (_, level) => {
        const shares = (other?: Placed) => other !== undefined && tailsOf(other) > level;
        const [before, next] = [group[at - 1], group[at + 1]];
        if (shares(before) && !shares(next)) return "";
        const towards = (shares(next) ? next : (before ?? next)) as Placed;
        const share = shares(next) ? 1 : 1.1 / Math.abs(towards.x - note.x);
        const y = (note.tip ?? 0) + (note.up ? 1 : -1) * (0.2 + BEAM_GAP * level);
        const rise = (towards.tip ?? 0) - (note.tip ?? 0);
        return `M${stemX(note)} ${y}l${share * (towards.x - note.x)} ${share * rise}`;
      }),
    )
    .join("");
}
