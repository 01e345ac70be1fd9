import { type EventItem, isEvent, isNote } from "../ink/entry";
import { DYNAMICS, type Mark } from "../music/score";
import { chosenIn, type Edit, eventNear, rowOf, withChosen, withRow } from "./editing";
import type { Held } from "./layout";

/** A slur, a hairpin, or a tuplet of this figure. */
export type Span = "slur" | "crescendo" | "diminuendo" | number;

const isDynamic = (mark: Mark) => DYNAMICS.some((it) => it === mark);
const has = (item: Held | undefined, mark: Mark) =>
  isEvent(item) && Boolean(item.marks?.includes(mark));

function marked<T extends EventItem>(event: T, add: Mark[], drop: (mark: Mark) => boolean): T {
  const marks = [...(event.marks ?? []).filter((mark) => !drop(mark)), ...add];
  return { ...event, marks: marks.length > 0 ? marks : undefined };
}

/** Gives the chosen note a sign, or takes it away again. One dynamic takes another's place. */
export const mark =
  (sign: Mark): Edit =>
  (now) => {
    const chosen = chosenIn(now);
    if (!isEvent(chosen) || (chosen.heads.length === 0 && sign !== "pause")) return "needsNote";
    const rivals = (it: Mark) => it === sign || (isDynamic(it) && isDynamic(sign));
    if (isEvent(chosen.given) && chosen.given.marks?.some(rivals)) return "isGiven";
    return withChosen(now, marked(chosen, has(chosen, sign) ? [] : [sign], rivals));
  };

/** Ties the chosen note to the one before it, which may end the stave above; or unties them. */
export const tie: Edit = (now) => {
  if (!isNote(chosenIn(now))) return "needsNote";
  const before = eventNear(rowOf(now), now.at, -1);
  const runsOn = before < 0 && now.stave > now.setting.stave && !now.setting.braced;
  const stave = runsOn ? now.stave - 1 : now.stave;
  const row = now.rows[stave] as Held[];
  const at = runsOn ? eventNear(row, row.length, -1) : before < 0 ? now.at : before;
  const from = row[at];
  if (!isNote(from) || (!runsOn && !isNote(row[eventNear(row, at, 1)]))) return "needsTwoNotes";
  if (isNote(from.given) && from.given.tied) return "isGiven";
  const next = withRow({ ...now, stave }, row.with(at, { ...from, tied: !from.tied || undefined }));
  return typeof next === "string" ? next : { ...next, stave: now.stave };
};

/** Beams the chosen note to the one before it, or parts them. The first note is beamed onwards. */
export const beam: Edit = (now) => {
  const row = rowOf(now);
  const hasTails = (item?: Held): item is Held & EventItem => isNote(item) && item.value > 4;
  const at = hasTails(row[now.at - 1]) ? now.at - 1 : now.at;
  const [from, to] = [row[at], row[at + 1]];
  if (!hasTails(from) || !hasTails(to)) return "needsTails";
  if (from.given || to.given) return "isGiven";
  return withRow(now, row.with(at, { ...from, beamed: !from.beamed || undefined }));
};

/** How one family of spans is written on its first and its last note. */
interface Ends {
  starts(item: Held | undefined): boolean;
  ends(item: Held | undefined): boolean;
  started(event: EventItem, span?: Span): EventItem;
  ended(event: EventItem, is: boolean): EventItem;
}

const byMarks = (starts: Mark[], end: Mark): Ends => ({
  starts: (item) => starts.some((it) => has(item, it)),
  ends: (item) => has(item, end),
  started: (event, span) =>
    marked(event, span ? [`${span}-start` as Mark] : [], (it) => starts.includes(it)),
  ended: (event, is) => marked(event, is ? [end] : [], (it) => it === end),
});

const SLURS = byMarks(["slur-start"], "slur-end");
const HAIRPINS = byMarks(["crescendo-start", "diminuendo-start"], "hairpin-end");
const TUPLETS: Ends = {
  starts: (item) => isEvent(item) && item.tuplet !== undefined,
  ends: (item) => isEvent(item) && Boolean(item.endsTuplet),
  started: (event, span) => ({ ...event, tuplet: span as number | undefined }),
  ended: (event, is) => ({ ...event, endsTuplet: is || undefined }),
};

/** Takes off the pupil's own spans of a family for which `goes` is true, given their two ends. */
function without(row: Held[], family: Ends, goes: (from: number, to: number) => boolean): Held[] {
  const left = [...row];
  for (const [from, first] of row.entries()) {
    if (!family.starts(first) || family.starts(first.given)) continue;
    const to = row.findIndex((item, at) => at > from && family.ends(item));
    if (to < 0 || !goes(from, to)) continue;
    left[from] = family.started(left[from] as EventItem);
    left[to] = family.ended(left[to] as EventItem, false);
  }
  return left;
}

/** The first press leaves one end at the chosen note, and the second puts the other. */
export const span =
  (kind: Span): Edit =>
  (now) => {
    const family = typeof kind === "number" ? TUPLETS : kind === "slur" ? SLURS : HAIRPINS;
    const chosen = chosenIn(now);
    if (family === SLURS ? !isNote(chosen) : !isEvent(chosen)) return "needsNote";
    if (now.open?.span !== String(kind))
      return { ...now, open: { span: String(kind), at: now.at } };
    const [from, to] = [Math.min(now.open.at, now.at), Math.max(now.open.at, now.at)];
    if (from === to) return { ...now, open: undefined };
    // Tuplets cannot share a note, as slurs can.
    const slack = family === TUPLETS ? 1 : 0;
    const row = without(rowOf(now), family, (a, b) => a < to + slack && from < b + slack);
    row[from] = family.started(row[from] as EventItem, kind);
    row[to] = family.ended(row[to] as EventItem, true);
    return withRow({ ...now, open: undefined }, row);
  };

/** A row less the pupil's spans that start or end at an item, and their tie or beam to it. */
export function withoutJoins(row: Held[], at: number): Held[] {
  if (!isEvent(row[at])) return row;
  const touches = (from: number, to: number) => from === at || to === at;
  const left = [SLURS, HAIRPINS, TUPLETS].reduce((all, it) => without(all, it, touches), row);
  const before = eventNear(left, at, -1);
  const from = left[before];
  if (!isEvent(from)) return left;
  const { tied, beamed } = isEvent(from.given) ? from.given : ({} as Partial<EventItem>);
  return left.with(before, { ...from, tied, beamed });
}
