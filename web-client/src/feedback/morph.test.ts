import { expect, test } from "vitest";
import type { Point } from "../ink/drawing";
import { morphed } from "./morph";

const stem = (x: number): Point[] => [
  [x, 0],
  [x, 60],
];

test("ink moves, is drawn in and is rubbed out", () => {
  const pieces = [
    { stroke: 0, before: stem(0), after: stem(20) },
    { stroke: -1, before: [], after: stem(40) },
    { stroke: 1, before: stem(60), after: [] },
  ];
  const at = (share: number) => morphed({ strokes: [0, 1], pieces }, share);
  expect(at(0)).toEqual([stem(0), [], stem(60)]);
  expect(at(0.5)[0]).toEqual(stem(10));
  expect(at(1)).toEqual([stem(20), stem(40), []]);
});
