import { expect, test } from "vitest";
import { scoreOf, type Time } from "../../music/score";
import { noteNames } from "./noteNames";

function namesOf(notes: Record<string, number>, time?: Time, text = "This is E."): string[] {
  const voice = Object.entries(notes).map(([pitch, value]) => ({
    value,
    dots: 0,
    notes: [{ pitch }],
  }));
  return noteNames(
    scoreOf([{ clef: "treble", fifths: 0, time, barline: "none", voices: [voice] }]),
    text,
  );
}

test("notes are named where an example is about pitch, and not where it is about rhythm", () => {
  expect(namesOf({ E4: 1, "F#4": 1, Bb4: 1 })).toEqual(["E", "F♯", "B♭"]);
  expect(namesOf({ E4: 1, G4: 1 }, undefined, "These are on lines.")).toEqual([]);
  expect(namesOf({ E4: 1, G4: 2 })).toEqual([]);
  expect(namesOf({ E4: 4, G4: 4 }, { beats: 2, unit: 4 })).toEqual([]);
});
