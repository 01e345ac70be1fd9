import { useElapsed } from "../design/useElapsed";
import type { Point, Stroke } from "../ink/drawing";
import { lengthOfLine, resampled } from "../ink/geometry";
import { Lines } from "../ink/Lines";
import "./symbols.css";

/** Slow enough to follow with a finger, and never a long wait. */
const MS_PER_SPACE = 130;
const LIFT_MS = 350;
const LONGEST_MS = 9000;
const POINTS_PER_STROKE = 120;

interface Props {
  strokes: readonly Stroke[];
  space: number;
  /** Numbers the place where each stroke starts. */
  numbered?: boolean;
}

/** SVG in which model strokes are drawn one after another, with a dot for the pen. */
export function ModelPlay({ strokes, space, numbered }: Props) {
  let total = 0;
  const timed = strokes.map(({ points }, index) => {
    const start = total + LIFT_MS;
    total = start + Math.min(2500, Math.max(100, (lengthOfLine(points) / space) * MS_PER_SPACE));
    return { points, start, end: total, number: index + 1 };
  });
  const duration = Math.min(total, LONGEST_MS);
  const now = (useElapsed(duration) / duration) * total;
  const begun = timed.filter(({ start }) => start < now);
  const lines = begun.map(({ points, start, end }) => {
    if (now >= end) return points;
    const count = Math.ceil(((now - start) / (end - start)) * POINTS_PER_STROKE);
    return resampled(points, POINTS_PER_STROKE).slice(0, count);
  });
  const pen = now < total ? lines.at(-1)?.at(-1) : undefined;
  return (
    <g className="model-play" data-done={now >= total}>
      <Lines lines={lines} space={space} />
      {numbered &&
        begun.map(({ points, number }) => (
          <StartNumber key={number} at={points[0] as Point} space={space} number={number} />
        ))}
      {pen && <circle className="model-pen" cx={pen[0]} cy={pen[1]} r={0.3 * space} />}
    </g>
  );
}

function StartNumber({ at, space, number }: { at: Point; space: number; number: number }) {
  // Strokes often start where the one before did, so their numbers take turns of side.
  const side = number % 2 === 0 ? 1 : -1;
  return (
    <g className="model-number" transform={`translate(${at[0]} ${at[1]}) scale(${space / 30})`}>
      <circle r={4} />
      <circle cx={side * 17} cy={-17} r={10} />
      <text x={side * 17} y={-12}>
        {number}
      </text>
    </g>
  );
}
