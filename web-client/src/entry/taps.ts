import type { Box, Point } from "../ink/drawing";
import { isNote } from "../ink/entry";
import { type Edit, type Editing, movedTo } from "./editing";
import { addNote, FARTHEST_STEP, raise } from "./symbols";

/** In stave spaces: a tap this near to an item is on it. */
const REACH = 2.2;

function placeOf({ setting }: Editing, [x, y]: Point) {
  const away = setting.staves.map(({ top, space }) => Math.abs(top + 2 * space - y));
  const stave = away.indexOf(Math.min(...away));
  const { left = 0, top = 0, space = 1 } = setting.staves[stave] ?? {};
  const step = Math.round(4 - (2 * (y - top)) / space);
  return {
    stave,
    x: (x - left) / space,
    step: Math.max(-FARTHEST_STEP, Math.min(FARTHEST_STEP, step)),
  };
}

function nearest({ rows }: Editing, stave: number, x: number): number {
  const away = (rows[stave] ?? []).map((item) => Math.abs(item.x - x));
  return Math.min(...away) <= REACH ? away.indexOf(Math.min(...away)) : -1;
}

/** A tap chooses an item, and a second moves it to that height. After the last one, it adds a note. */
export const tapAt =
  (point: Point): Edit =>
  (now) => {
    const { stave, x, step } = placeOf(now, point);
    const row = now.rows[stave] ?? [];
    const at = nearest(now, stave, x);
    const item = row[at];
    if (!item) {
      const moved = movedTo(
        now,
        stave,
        row.findLastIndex((it) => it.x < x),
      );
      const writesNotes =
        now.setting.tools === "notes" || row.some((it) => isNote(it) && !it.given);
      return writesNotes && moved.at === row.length - 1 ? addNote(undefined, step)(moved) : moved;
    }
    const steps = isNote(item)
      ? item.heads.map((it) => it.step)
      : item.kind === "key"
        ? [item.step]
        : [];
    const from = steps[now.head];
    const isChosen = stave === now.stave && at === now.at;
    if (isChosen && !item.given && from !== undefined && !steps.includes(step))
      return raise(step - from)(now);
    const away = steps.map((it) => Math.abs(it - step));
    return movedTo(now, stave, at, Math.max(0, away.indexOf(Math.min(...away))));
  };

/** Chooses what a tip is about, or else the item after which something is missing. */
export const goTo =
  ([left, top, width, height]: Box): Edit =>
  (now) => {
    const { stave, x } = placeOf(now, [left + width / 2, top + height / 2]);
    const half = width / 2 / (now.setting.staves[stave]?.space ?? 1);
    const row = now.rows[stave] ?? [];
    const inside = row.findIndex((item) => Math.abs(item.x - x) <= half);
    return movedTo(now, stave, inside >= 0 ? inside : row.findLastIndex((item) => item.x < x));
  };
