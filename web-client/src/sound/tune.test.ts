import { expect, test } from "vitest";
import { type Bar, type ScoreEvent, scoreOf } from "../music/score";
import { tonesOf } from "./tune";

const note = (pitch: string, tied = false, more = {}): ScoreEvent => ({
  value: 4,
  dots: 0,
  notes: [{ pitch, tied }],
  ...more,
});
const bar = (...events: ScoreEvent[]): Bar => ({
  clef: "treble",
  fifths: 0,
  time: { beats: 2, unit: 4 },
  barline: "single",
  voices: [events],
});

test("a tie is one long sound, and a bar's rest lasts a bar", () => {
  const rest = { value: 1, dots: 0, notes: [] };
  const bars = [
    bar(note("C4"), note("D4", true)),
    bar(note("D4"), note("D4")),
    bar(rest),
    bar(note("E4")),
  ];
  const heard = tonesOf(scoreOf(bars, 60)).map((it) => [it.midi, it.at, Math.round(it.seconds)]);
  expect(heard.map(String)).toEqual(["60,0,1", "62,1,2", "62,3,1", "64,6,1"]);
});
