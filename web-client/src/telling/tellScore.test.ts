import { expect, test } from "vitest";
import { scoreOf } from "../music/score";
import { tellScore } from "./tellScore";
import { placeWords } from "./words";

const SCORE = scoreOf([
  {
    clef: "bass",
    fifths: 1,
    time: { beats: 3, unit: 4 },
    barline: "repeat",
    voices: [
      [
        { value: 4, dots: 1, notes: [{ pitch: "F#3" }], marks: ["staccato"] },
        { value: 8, dots: 0, notes: [{ pitch: "Bb2" }] },
        { value: 4, dots: 0, notes: [] },
      ],
    ],
  },
]);

test("an example names its signs and notes", () => {
  expect(tellScore(SCORE)).toBe(
    "bass clef, key signature of 1 sharp, time signature 3 over 4. dotted crotchet, F sharp 3, staccato. " +
      "quaver, B flat 2. crotchet rest. barline with two dots before it.",
  );
});

test("a question gives no name that it asks for", () => {
  const told = tellScore(SCORE, { hidesNames: true, asked: "A crotchet\nThe bass clef" });
  expect(told).not.toMatch(/crotchet|bass|staccato|F sharp|B flat/);
  expect(told).toContain("filled head with a stem, then 1 dot, line 4, a dot over or under it.");
  expect(told).toContain("quaver, line 2, flat. zigzag rest.");
});

test("places are counted from the bottom line, and outwards by ledger lines", () => {
  expect([-8, -7, -6, -5, -4, -3, 3, 4, 5, 6].map(placeWords)).toEqual([
    "ledger line 2 below",
    "below ledger line 1",
    "ledger line 1 below",
    "just below the stave",
    "line 1",
    "space 1",
    "space 4",
    "line 5",
    "just above the stave",
    "ledger line 1 above",
  ]);
});
