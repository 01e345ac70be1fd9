import type { Point } from "../ink/drawing";
import { between, resampled } from "../ink/geometry";
import type { Correction } from "./reading";

const SMOOTH_POINTS = 48;

/** A correction's lines part of the way, from 0 (as the child drew them) to 1 (put right). */
export function morphed({ pieces }: Correction, share: number): Point[][] {
  return pieces.map(({ before, after }) => {
    if (before.length === 0) return partOf(after, share);
    if (after.length === 0) return partOf(before, 1 - share);
    const matched = before.length === after.length;
    const from = matched ? before : resampled(before, SMOOTH_POINTS);
    const to = matched ? after : resampled(after, SMOOTH_POINTS);
    return from.map((point, index) => between(point, to[index] as Point, share));
  });
}

function partOf(line: Point[], share: number): Point[] {
  if (share >= 1 || line.length === 0) return line;
  return resampled(line, SMOOTH_POINTS).slice(0, Math.round(share * SMOOTH_POINTS));
}
