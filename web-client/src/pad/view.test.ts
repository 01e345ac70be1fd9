import { expect, test } from "vitest";
import type { Stave, Stroke } from "../ink/drawing";
import { manuscript, withoutSpareStaves } from "./manuscript";
import { cornerShowing, paperOf, scaleFor, viewAt } from "./view";

const STAVES: Stave[] = [{ left: 20, right: 620, top: 100, space: 20 }];
const dot = (x: number, y: number): Stroke[] => [{ points: [[x, y]] }];

test("a tablet shows a whole exercise, and a phone scrolls rather than shrink it", () => {
  const shown = (width: number, enlarged = 1) =>
    width / scaleFor(STAVES, { width, height: 600 }, enlarged, false);
  expect(shown(1000)).toBeCloseTo(paperOf(STAVES)[2]);
  expect(shown(360)).toBe(400);
  expect(shown(1000, 1.5)).toBeCloseTo(paperOf(STAVES)[2] / 1.5);
});

test("scrolling stops at the paper's edge, and moves no further than it must", () => {
  const view = viewAt(STAVES, { width: 400, height: 400 }, 1, [5000, 0]);
  expect(view.box).toEqual([236, -60, 400, 400]);
  expect(cornerShowing(view, [200, 50, 20, 20])).toEqual([200, -60]);
});

test("a low pad opens with as much room below the stave as above it", () => {
  expect(viewAt(STAVES, { width: 400, height: 160 }, 1).box).toEqual([4, 60, 400, 160]);
});

test("manuscript keeps a free stave below the ink, and never narrows under it", () => {
  expect(manuscript([], 30, 10)).toHaveLength(2);
  const staves = manuscript(dot(900, 560), 30, 10);
  expect([staves.length, staves[0]?.right]).toEqual([4, 900]);
  expect(withoutSpareStaves(staves, dot(900, 560))).toHaveLength(3);
});
