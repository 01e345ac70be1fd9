import type { Point, Stroke } from "../../ink/drawing";

const POINT_MS = 16;
const LIFT_MS = 300;
const LONGEST_PAUSE_MS = 1500;

/** Strokes that came with no times get an even pace, so that they too can be replayed. */
export function timed(strokes: readonly Stroke[]): Stroke[] {
  if (strokes.some(({ points }) => points.some((point) => point[2]))) return [...strokes];
  let now = 0;
  return strokes.map((stroke) => {
    const start = now + LIFT_MS;
    const points = stroke.points.map(([x, y], index): Point => [x, y, start + index * POINT_MS]);
    now = start + points.length * POINT_MS;
    return {
      ...stroke,
      points,
      erasedAt: stroke.erasedAt === undefined ? undefined : now + LIFT_MS,
    };
  });
}

/** The times at which a stroke was finished or erased, in order. */
export function moments(strokes: readonly Stroke[]): number[] {
  const times = strokes.flatMap(({ points, erasedAt }) => [points.at(-1)?.[2] ?? 0, erasedAt ?? 0]);
  return [...new Set([0, ...times])].sort((a, b) => a - b);
}

/** This time or, if the pen is in a long pause, one shortly before it moves again. */
export function pastPause(strokes: readonly Stroke[], time: number): number {
  let next = Infinity;
  for (const { points, erasedAt = -1 } of strokes) {
    const [start, end] = [points[0]?.[2] ?? 0, points.at(-1)?.[2] ?? 0];
    if (end > time) next = Math.min(next, start);
    if (erasedAt > time) next = Math.min(next, erasedAt);
  }
  return next === Infinity ? time : Math.max(time, next - LONGEST_PAUSE_MS);
}
