import { signsEnd } from "../engraving/StaveLines";
import type { Stave } from "../ink/drawing";
import { type EventItem, type Item, isEvent } from "../ink/entry";
import { BREVE } from "../music/score";

// All lengths are in stave spaces.

/** An item in the editor. One that was on the stave already keeps how it was given. */
export type Held = Item & { given?: Item };

const MARGIN = 0.5;
/** Wide enough that a note does not move when it gains an accidental. */
const COLUMN = { before: 2.6, after: 1.6 };
/** Chords on braced staves all take this much, so that they stand one above another. */
const BRACED_COLUMN = { before: 5.6, after: 2.4 };
/** An accidental closer than this behind a clef or key would be part of the key signature. */
const AFTER_SIGNS = 1.2;
/** Between given items, the pupil's own may be squeezed to this share of their usual room. */
const TIGHTEST = 0.5;
const LEAST_GAP = 2;

type Room = [before: number, after: number];

function inkRoomOf({ heads, dots, value }: EventItem): Room {
  const signs = heads.filter(({ accidental }) => accidental !== undefined).length;
  const hasSecond = heads.some(({ step }, at) => step - (heads[at - 1]?.step ?? -Infinity) <= 1);
  const body = 0.7 + (hasSecond ? 1.2 : 0) + (value === BREVE ? 0.6 : 0);
  return [body + 1.8 * signs, body + 0.8 * dots + (value > 4 && dots > 0 ? 0.4 : 0)];
}

function roomOf(item: Held, braced: boolean): Room {
  switch (item.kind) {
    case "clef":
      return [1.4, 2.1];
    case "key":
      return [0.85, 0.85];
    case "time":
      return /\d\d/.test(item.time) ? [1.9, 1.9] : [1.3, 1.3];
    case "barline":
      return item.barline === "single" ? [0.4, 0.4] : [1.2, 1.2];
    case "event": {
      const [before, after] = inkRoomOf(item);
      const column = braced ? BRACED_COLUMN : COLUMN;
      return item.given
        ? [before, after]
        : [Math.max(column.before, before), Math.max(column.after, after + 0.8)];
    }
  }
}

/**
 * Gives the pupil's own items their places among the given ones, which never move. Nothing, where
 * there is no room for them.
 */
export function laidOut(row: Held[], stave: Stave, braced: boolean): Held[] | undefined {
  const placed: Held[] = [];
  let run: Held[] = [];
  for (const item of [...row, undefined]) {
    if (item && !item.given) {
      run.push(item);
      continue;
    }
    const between = spread(run, placed.at(-1), item, Math.max(MARGIN, signsEnd(stave)), braced);
    if (!between) return undefined;
    placed.push(...between, ...(item ? [item] : []));
    run = [];
  }
  return placed;
}

function spread(
  run: Held[],
  last: Held | undefined,
  next: Held | undefined,
  start: number,
  braced: boolean,
) {
  if (run.length === 0) return run;
  const rooms = run.map((item, at): Room => {
    const [before, after] = roomOf(item, braced);
    const previous = run[at - 1] ?? last;
    const followsSign =
      !isEvent(previous) && !(previous?.kind === "barline" && previous.barline === "single");
    return [before + (isEvent(item) && followsSign ? AFTER_SIGNS : 0), after];
  });
  const left = last ? last.x + roomOf(last, braced)[1] + (isEvent(last) ? 0.6 : 0) : start;
  const right = next ? next.x - roomOf(next, braced)[0] - (isEvent(next) ? 0.6 : 0) : Infinity;
  const wanted = rooms.flat().reduce((sum, it) => sum + it);
  const at = (item: Held, x: number) => ({ ...item, x: Math.round(100 * x) / 100 });
  if (next && run.length === 1 && (last || right - left < wanted)) {
    const [from, to] = [last?.x ?? start - 1, next.x];
    if (to - from < LEAST_GAP || to < LEAST_GAP + MARGIN) return undefined;
    const middle = Math.max(from + LEAST_GAP / 2, Math.min(to - LEAST_GAP / 2, (left + right) / 2));
    return [at(run[0] as Held, middle)];
  }
  const share = Math.min(1, (right - left) / wanted);
  if (share < TIGHTEST) return undefined;
  let x = left;
  return run.map((item, place) => {
    const [before, after] = rooms[place] as Room;
    x += share * (before + after);
    return at(item, x - share * after);
  });
}
