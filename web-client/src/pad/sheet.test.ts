import fc from "fast-check";
import { expect, test } from "vitest";
import { isVisible, type Stroke } from "../ink/drawing";
import { Sheet } from "./sheet";

const upright = (x: number, time = 0): Stroke => ({
  points: [
    [x, 0, time],
    [x, 100, time],
  ],
});
const visible = (sheet: Sheet) => sheet.strokes.map(isVisible);

test("an erased stroke keeps its place and gains the time", () => {
  const sheet = new Sheet([], [], () => 5400);
  sheet.add(upright(0, sheet.timeOf(5000)));
  sheet.add(upright(50));
  sheet.erase(sheet.strokesNear([3, 50], 5));
  expect(sheet.strokes.map(({ erasedAt }) => erasedAt)).toEqual([400, undefined]);
});

test("one sweep of the rubber is one step to undo", () => {
  const sheet = new Sheet([], [upright(0), upright(10), upright(20)]);
  sheet.erase([0]);
  sheet.erase([1], true);
  sheet.undo();
  expect(visible(sheet)).toEqual([true, true, true]);
});

test("time carries on after a reload", () => {
  expect(new Sheet([], [upright(0, 9000)]).timeOf(12)).toBeGreaterThan(9000);
});

test("any edits can all be undone and redone, and lose no stroke", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -4, max: 5 })), (edits) => {
      const sheet = new Sheet([]);
      for (const edit of edits) {
        if (edit < 0) sheet.add(upright(edit));
        else sheet.erase([edit]);
      }
      const before = visible(sheet);
      while (sheet.state.get().canUndo) sheet.undo();
      expect(visible(sheet)).not.toContain(true);
      while (sheet.state.get().canRedo) sheet.redo();
      expect(visible(sheet)).toEqual(before);
      expect(before).toHaveLength(edits.filter((edit) => edit < 0).length);
    }),
    { seed: 1 },
  );
});
