import { expect, test } from "vitest";
import type { Box, Stroke } from "../ink/drawing";
import { placeAbove } from "./pins";

const staves = [100, 320].map((top) => ({ left: 0, right: 600, top, space: 20 }));
const stem = (x: number, from: number, to: number): Stroke => ({
  points: [
    [x, from],
    [x, to],
  ],
});

test("a pin leaves its stave free to write on, and hides no stem", () => {
  const head: Box = [200, 350, 24, 20];
  const heightOver = (...strokes: Stroke[]) => placeAbove(head, { staves, strokes })[1];
  expect(heightOver()).toBe(306);
  expect(heightOver(stem(224, 360, 290))).toBe(276);
  expect(heightOver(stem(300, 360, 290), stem(224, 120, 190))).toBe(306);
});
