import { resolve } from "node:path";
import type { Page } from "playwright-core";
import { build, type Rolldown } from "vite";
import { expect } from "vitest";
import type { Piano } from "../src/sound/piano";
import { frequencyOf } from "../src/sound/tone";
import { journey } from "./harness";

const RATE = 44_100;
/** The compressor starts out pressed down, and has let go by then. */
const START = 0.4;
const KEYS = Array.from({ length: 88 }, (_, key) => 21 + key);

type Note = [midi: number, at: number, seconds: number, loudness: number];

async function loadPiano(page: Page): Promise<void> {
  const entry = resolve(import.meta.dirname, "../src/sound/piano.ts");
  const [bundle] = (await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, name: "sound", formats: ["iife"] } },
  })) as [Rolldown.RolldownOutput];
  await page.addScriptTag({ content: bundle.output[0].code });
}

/** What the browser's own audio engine makes of some notes, with no clock and no sound card. */
async function render(page: Page, notes: Note[], seconds: number, stopAt?: number) {
  const bytes = await page.evaluate(
    async ({ notes, seconds, stopAt, rate }) => {
      const context = new OfflineAudioContext(1, Math.round(seconds * rate), rate);
      const piano = new (window as unknown as { sound: { Piano: typeof Piano } }).sound.Piano(
        context,
      );
      for (const note of notes) piano.note(...note);
      if (stopAt) {
        void context.suspend(stopAt).then(() => {
          piano.stop();
          return context.resume();
        });
      }
      return new Uint8Array((await context.startRendering()).getChannelData(0).buffer);
    },
    { notes, seconds, stopAt, rate: RATE },
  );
  return new Float32Array(bytes.slice().buffer);
}

const between = (sound: Float32Array, from: number, to: number) =>
  sound.subarray(Math.round(from * RATE), Math.round(to * RATE));

const peakOf = (sound: Float32Array) => sound.reduce((most, it) => Math.max(most, Math.abs(it)), 0);

/** A click is a sudden bend, which the second difference finds. */
const roughnessOf = (sound: Float32Array) =>
  peakOf(sound.subarray(2).map((it, at) => it - 2 * (sound[at + 1] ?? 0) + (sound[at] ?? 0)));

/** How far from a key's pitch the strongest frequency within a semitone of it is, in cents. */
function centsOff(sound: Float32Array, midi: number): number {
  const faded = sound.map((it, at) => it * Math.sin((Math.PI * at) / sound.length) ** 2);
  const strength = (cents: number) => {
    const turn = 2 * Math.cos((2 * Math.PI * frequencyOf(midi + cents / 100)) / RATE);
    let [last, before] = [0, 0];
    for (let at = 0; at < faded.length; at++) {
      const next = (faded[at] as number) + turn * last - before;
      before = last;
      last = next;
    }
    return last * last + before * before - turn * last * before;
  };
  const best = (tried: number[]) =>
    tried.map((it) => [strength(it), it] as const).sort((a, b) => b[0] - a[0])[0]?.[1] ?? 0;
  const steps = Array.from({ length: 21 }, (_, step) => step - 10);
  const near = best(steps.map((step) => 10 * step));
  return best(steps.map((step) => near + step));
}

journey("sound", async (j) => {
  const { page } = await j.visit({ url: "http://127.0.0.1" });
  await loadPiano(page);

  const apart = 0.9;
  const scale = KEYS.map((midi, at): Note => [midi, START + apart * at, 0.4, 0.7]);
  const keys = await render(page, scale, START + apart * KEYS.length);
  const cents = scale.map(([midi, at]) => Math.abs(centsOff(between(keys, at, at + 0.4), midi)));

  const chord = [28, 36, 40, 43, 48, 52, 55, 60, 64, 67, 72, 76];
  const chords = [0, 0.1, 0.2, 1].flatMap((at) =>
    chord.flatMap((midi): Note[] => Array(4).fill([midi, START + at, 1, 1])),
  );
  const loudest = peakOf(await render(page, chords, 3));

  const [soft = 0, loud = 0] = await Promise.all(
    [0.42, 0.88].map(async (loudness) =>
      peakOf(await render(page, [[60, START, 0.5, loudness]], 1)),
    ),
  );
  const range = 20 * Math.log10(loud / soft);

  // A note's release, its end, and Stop while one note rings and while one dies away.
  const note: Note[] = [[48, START, 0.5, 0.7]];
  const clicks: number[] = [];
  for (const stopAt of [undefined, START + 0.45, START + 0.75]) {
    const sound = await render(page, note, 2, stopAt);
    const ringing = between(sound, START + 0.3, START + 0.44);
    const after = between(sound, stopAt ?? START + 0.44, 2);
    const before = stopAt ? between(sound, stopAt - 0.02, stopAt) : ringing;
    clicks.push(roughnessOf(after) / roughnessOf(before));
    expect(peakOf(between(sound, stopAt ? stopAt + 0.15 : 1.5, 2)), "silence").toBeLessThan(1e-4);
  }

  const [worst, click] = [Math.max(...cents), Math.max(...clicks)];
  console.log(
    `At most ${worst} cents off, a peak of ${loudest.toFixed(2)}, ${range.toFixed(1)} dB from p to f, and endings ${click.toFixed(2)} times as rough as the note.`,
  );
  expect(worst, "cents out of tune").toBeLessThanOrEqual(3);
  expect(loudest, "clipping").toBeLessThan(1);
  expect(loudest).toBeGreaterThan(0.5);
  expect(range, "decibels from p to f").toBeGreaterThan(8);
  expect(click, "a click").toBeLessThan(1.5);
});
