import { expect, test } from "vitest";
import { repeats, swapped } from "./names";

test("a surname that came first goes last", () => {
  expect(["Lee Ann Marie", "Cher"].map(swapped)).toEqual(["Ann Marie Lee", "Cher"]);
});

test("a name counts as repeated whatever its capitals and spaces, and a blank never does", () => {
  expect(repeats(["Ann Lee", "Bo", " ann  lee", "Cy", "", ""], ["CY"])).toEqual([2, 3]);
});
