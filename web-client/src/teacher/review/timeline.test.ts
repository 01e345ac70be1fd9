import { expect, test } from "vitest";
import type { Stroke } from "../../ink/drawing";
import { moments, pastPause, timed } from "./timeline";

const stroke = (from: number, to: number, erasedAt?: number): Stroke => ({
  points: [
    [0, 0, from],
    [5, 5, to],
  ],
  erasedAt,
});
const writing = [stroke(0, 4000, 20_000), stroke(60_000, 60_400)];

test("stepping stops where each stroke ends and where one is erased", () => {
  expect(moments(writing)).toEqual([0, 4000, 20_000, 60_400]);
});

test("a pause is cut short, but a slow stroke and an erasure are not skipped", () => {
  expect([100, 4000, 20_000, 59_000].map((time) => pastPause(writing, time))).toEqual([
    100, 18_500, 58_500, 59_000,
  ]);
});

test("real times are kept, and strokes with none follow one another", () => {
  expect(timed(writing)).toEqual(writing);
  expect(moments(timed([{ points: [[0, 0]] }, { points: [[1, 1]] }]))).toEqual([0, 300, 616]);
});
