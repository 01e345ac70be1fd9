import { expect, test } from "vitest";
import { parsePitch } from "../../music/pitch";
import { type Entry, type Melody, nearest, overflows, toScore } from "./melody";

const note = (name: string, more?: Partial<Entry>): Entry => ({
  value: 4,
  dots: 0,
  diatonic: parsePitch(name).diatonic,
  ...more,
});
const inG = (...entries: Entry[]): Melody => ({ clef: "treble", fifths: 1, time: "2/4", entries });
const pitches = (melody: Melody) =>
  toScore(melody).parts[0]?.staves[0]?.map((bar) => bar.voices[0]?.map((it) => it.notes[0]?.pitch));

test("barlines fall by themselves, and an accidental lasts until the next", () => {
  expect(pitches(inG(note("F4", { alter: 0 }), note("F4"), note("F4")))).toEqual([
    ["F4", "F4"],
    ["F#4"],
  ]);
});

test("a tie carries its accidental over the barline, for that note alone", () => {
  const tied = note("C5", { value: 2, alter: 1, tied: true });
  expect(pitches(inG(tied, note("C5"), note("C5")))).toEqual([["C#5"], ["C#5", "C5"]]);
});

test("a note that runs past the barline is noticed", () => {
  expect(overflows(inG(note("G4"), note("G4")))).toBe(false);
  expect(overflows(inG(note("G4"), note("G4", { dots: 1 })))).toBe(true);
});

test("a letter names the nearest such note", () => {
  expect(nearest("C", inG(note("A4")))).toBe(parsePitch("C5").diatonic);
  expect(nearest("C", inG(note("F4")))).toBe(parsePitch("C4").diatonic);
});
