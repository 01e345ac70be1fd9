import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Piano } from "../sound/piano";
import { Playback, type Settings } from "./Playback";
import { excerpt, type Performance } from "./timeline";

/** A bar a second, each with one note: keys 60, 61 and so on by bar, on alternate staves. */
function performanceOf(...bars: number[]): Performance {
  return {
    tones: bars.map((bar, start) => ({
      stave: bar % 2,
      midi: 60 + bar,
      start,
      seconds: 1,
      loudness: 0.5,
    })),
    moments: bars.map((bar, start) => ({ start, bar, onset: 0 })),
    seconds: bars.length,
  };
}

function listen(music: Performance, settings: Settings) {
  const struck: string[] = [];
  const bars: (number | undefined)[] = [];
  const piano = {
    now: () => Date.now() / 1000,
    prepare() {},
    stop() {},
    note: (midi: number, at: number) => struck.push(`${midi}@${Math.floor(at * 2) / 2}`),
  };
  const playback = new Playback(piano as unknown as Piano, music, 0, settings, (moment) => {
    if (bars.length === 0 || bars.at(-1) !== moment?.bar) bars.push(moment?.bar);
  });
  return { playback, struck, bars };
}

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

test("an excerpt keeps the repeats inside it, and ends where the music leaves it", () => {
  const whole = performanceOf(0, 1, 2, 1, 2, 3);
  expect(excerpt(whole, { from: 1, to: 2 })).toEqual(performanceOf(1, 2, 1, 2));
  expect(excerpt(whole, { from: 2, to: 2 })).toEqual(performanceOf(2));
});

test("the music plays once at its speed, with the cursor following", () => {
  const { struck, bars } = listen(performanceOf(0, 1, 2), { speed: 2, loop: false, muted: [] });
  vi.advanceTimersByTime(5000);
  expect(struck).toEqual(["60@0", "61@0.5", "62@1"]);
  expect(bars).toEqual([0, 1, 2, undefined]);
});

test("a loop goes round, and a stave can be muted as it does", () => {
  const settings = { speed: 1, loop: true, muted: [] };
  const { playback, struck } = listen(performanceOf(0, 1), settings);
  vi.advanceTimersByTime(2500);
  playback.change({ ...settings, muted: [1] });
  vi.advanceTimersByTime(4000);
  playback.stop();
  expect(struck).toEqual(["60@0", "61@1", "60@2", "60@4", "60@6"]);
});
