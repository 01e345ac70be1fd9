import fc from "fast-check";
import { expect, test } from "vitest";
import type { Point } from "./drawing";
import { distance, distanceTo, resampled } from "./geometry";

const coordinate = fc.integer({ min: -50, max: 50 });
const lines = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 12 });

test("a resampled line keeps its ends and stays on the line", () => {
  fc.assert(
    fc.property(lines, (line: Point[]) => {
      const points = resampled(line, 20);
      expect(distance(points[0] as Point, line[0] as Point)).toBeCloseTo(0);
      expect(distance(points[19] as Point, line.at(-1) as Point)).toBeCloseTo(0);
      for (const point of points) expect(distanceTo(line, point)).toBeCloseTo(0);
    }),
    { seed: 1 },
  );
});

test("distance is measured between a line's points too", () => {
  const line: Point[] = [
    [0, 0],
    [100, 0],
  ];
  expect([distanceTo(line, [50, 3]), distanceTo(line, [104, 3])]).toEqual([3, 5]);
});
