import fc from "fast-check";
import { expect, test } from "vitest";
import { alterInKey, letterOf, midiOf, parsePitch, pitchName, stepOf } from "./pitch";

test("a pitch survives being named and parsed", () => {
  const pitches = fc.record({ diatonic: fc.nat(63), alter: fc.integer({ min: -2, max: 2 }) });
  fc.assert(
    fc.property(
      pitches,
      (pitch) => void expect(parsePitch(pitchName(pitch))).toEqual({ ...pitch }),
    ),
    { seed: 1 },
  );
});

test("pitches sound and stand where they should", () => {
  expect(["C4", "A4", "Cb4", "B#3", "F##2"].map(midiOf)).toEqual([60, 69, 59, 60, 43]);
  expect([stepOf("C4", "treble"), stepOf("C4", "bass"), stepOf("C4", "tenor")]).toEqual([-6, 6, 2]);
});

test("key signatures alter their own letters", () => {
  const altered = (fifths: number) =>
    [0, 1, 2, 3, 4, 5, 6].filter((letter) => alterInKey(letter, fifths)).map(letterOf);
  expect([altered(0), altered(2), altered(-3)]).toEqual([[], ["C", "F"], ["E", "A", "B"]]);
});
