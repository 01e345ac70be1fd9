import { expect, test } from "vitest";
import { frequencyOf, toneOf } from "./tone";

const RATE = 22050;

function strength(samples: Float32Array, frequency: number): number {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, at) => {
    real += sample * Math.cos((2 * Math.PI * frequency * at) / RATE);
    imaginary += sample * Math.sin((2 * Math.PI * frequency * at) / RATE);
  });
  return Math.hypot(real, imaginary);
}

test.each([40, 60, 69, 88])("key %i is in tune, does not clip and dies away", (midi) => {
  const tone = toneOf(midi, RATE);
  const start = tone.subarray(0, RATE);
  const heard = (offset: number) => strength(start, frequencyOf(midi + offset));
  expect(heard(0)).toBeGreaterThan(3 * Math.max(heard(-0.5), heard(0.5)));
  expect(tone.every((sample) => Math.abs(sample) <= 1)).toBe(true);
  expect(tone.subarray(-50).every((sample) => Math.abs(sample) < 0.002)).toBe(true);
});
