import type { Drawing, Point } from "../../src/ink/drawing";
import { boxOf, union } from "../../src/ink/geometry";
import type { Visit } from "../harness";

// Strokes in stave spaces, from the left end of the top line.

const yOf = (step: number) => 2 - step / 2;

function trace(count: number, at: (share: number) => Point): Point[] {
  return Array.from({ length: count + 1 }, (_, index) => at(index / count));
}

/** A line that wavers a little, as a hand's does. */
export function line([x, y]: Point, [toX, toY]: Point): Point[] {
  return trace(8, (s) => [x + (toX - x) * s + 0.035 * Math.sin(5 * s + x), y + (toY - y) * s]);
}

function oval(x: number, step: number, turns: number, radius: (share: number) => number) {
  return trace(Math.round(14 * turns), (share) => {
    const angle = -0.5 - 2 * Math.PI * turns * share;
    const [across, down] = [0.62 * Math.cos(angle), 0.43 * Math.sin(angle)];
    return [x + across * radius(share), yOf(step) + (down - 0.18 * across) * radius(share)];
  });
}

export const filledHead = (x: number, step: number) =>
  oval(x, step, 4.5, (share) => Math.min(1, 1.28 * (1 - share)));
export const hollowHead = (x: number, step: number) => oval(x, step, 1.1, () => 1);

/** An up stem on the right of a head (side 1), or on its left (side -1). */
export const upStem = (x: number, step: number, side = 1) =>
  line([x + 0.6 * side, yOf(step) - 0.1 * side], [x + 0.62 * side, yOf(step) - 3.4]);
export const downStem = (x: number, step: number) =>
  line([x - 0.6, yOf(step) + 0.1], [x - 0.62, yOf(step) + 3.4]);
export const barline = (x: number) => line([x, 0], [x, 4]);

/** A symbol in the hand that the product teaches, with its left edge at `x`. */
export async function modelSymbol(visit: Visit, id: string, x: number): Promise<Point[][]> {
  const symbols = await visit.api<{ id: string; drawing: Drawing }[]>("GET", "/api/symbols");
  const { staves: [stave] = [], strokes = [] } = symbols.find((it) => it.id === id)?.drawing ?? {};
  if (!stave) throw new Error(`there is no symbol ${id}`);
  const [left] = union(strokes.map(({ points }) => boxOf(points)));
  return strokes.map(({ points }) =>
    points.map(([px, py]) => [x + (px - left) / stave.space, (py - stave.top) / stave.space]),
  );
}
