const PARTIALS = 14;
/** How much sharper than a harmonic each higher partial of a stiff string is. */
const STIFFNESS = 0.0003;
/** Where along the string the hammer strikes: partials with a node there are weak. */
const STRIKE = 1 / 7.5;
const ATTACK_SECONDS = 0.004;
export const TONE_SECONDS = 4;

export function frequencyOf(midi: number): number {
  return 440 * 2 ** ((midi - 69) / 12);
}

/** The sound of a piano key held down: pairs of slightly mistuned partials that die away. */
export function toneOf(midi: number, sampleRate: number): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(TONE_SECONDS * sampleRate);
  const fundamental = frequencyOf(midi);
  const ring = 1.3 * (262 / fundamental) ** 0.55;
  for (let n = 1; n <= PARTIALS; n++) {
    const frequency = fundamental * n * Math.sqrt(1 + STIFFNESS * (n * n - 1));
    if (frequency > sampleRate * 0.45) break;
    const level =
      (Math.abs(Math.sin(Math.PI * n * STRIKE)) / n ** 1.6) * Math.exp(-frequency / 3500);
    const seconds = ring / (1 + 0.22 * (n - 1));
    addPartial(samples, frequency / sampleRate, level * 0.65, seconds * 0.3 * sampleRate);
    addPartial(
      samples,
      (frequency * 1.0007) / sampleRate,
      level * 0.35,
      seconds * 1.4 * sampleRate,
    );
  }
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 1e-6);
  const [attack, fade] = [ATTACK_SECONDS * sampleRate, sampleRate / 2];
  return samples.map(
    (sample, at) => (sample / peak) * Math.min(1, at / attack, (samples.length - at) / fade),
  );
}

/** Adds a decaying sine by recurrence, which is many times faster than calling Math.sin. */
function addPartial(samples: Float32Array, cycles: number, level: number, decay: number): void {
  const radius = Math.exp(-1 / decay);
  const turn = 2 * radius * Math.cos(2 * Math.PI * cycles);
  const audible = Math.min(samples.length, decay * 8);
  let before = 0;
  let now = level * radius * Math.sin(2 * Math.PI * cycles);
  for (let at = 1; at < audible; at++) {
    samples[at] = (samples[at] as number) + now;
    const next = turn * now - radius * radius * before;
    before = now;
    now = next;
  }
}
