import { TONE_SECONDS, toneOf } from "./tone";

const SAMPLE_RATE = 22050;
/** One tone is made for every few keys and retuned for its neighbours. */
const KEYS_PER_TONE = 3;
const DAMPING_SECONDS = 0.06;

export class Piano {
  private readonly tones = new Map<number, AudioBuffer>();
  private readonly sounding = new Map<AudioBufferSourceNode, GainNode>();
  private readonly output: AudioNode;

  constructor(private readonly context: AudioContext) {
    // Keeps big chords from clipping.
    this.output = context.createDynamicsCompressor();
    this.output.connect(context.destination);
  }

  /** The clock that `note` goes by, in seconds. */
  now(): number {
    return this.context.currentTime;
  }

  /** Makes these keys' tones now, so that the first notes are not late. */
  prepare(midis: Iterable<number>): void {
    for (const midi of midis) this.toneNear(midi);
  }

  /** Plays a key at a time on the piano's clock, with a loudness from 0 to 1. */
  note(midi: number, at: number, seconds: number, loudness = 0.7): void {
    const [root, buffer] = this.toneNear(midi);
    const source = this.context.createBufferSource();
    source.buffer = buffer;
    source.playbackRate.value = 2 ** ((midi - root) / 12);
    const felt = this.context.createBiquadFilter();
    felt.frequency.value = 1200 + 7000 * loudness ** 2;
    const gain = this.context.createGain();
    gain.gain.value = 0.6 * loudness ** 1.5;
    gain.gain.setTargetAtTime(0, at + seconds, DAMPING_SECONDS);
    source.connect(felt).connect(gain).connect(this.output);
    source.onended = () => {
      gain.disconnect();
      this.sounding.delete(source);
    };
    source.start(at);
    source.stop(at + seconds + DAMPING_SECONDS * 8);
    this.sounding.set(source, gain);
  }

  /** Silences what is sounding, and drops what is still to come. */
  stop(): void {
    for (const [source, gain] of this.sounding) {
      gain.gain.cancelScheduledValues(0);
      gain.gain.setTargetAtTime(0, this.now(), 0.015);
      source.stop(this.now() + 0.08);
    }
  }

  private toneNear(midi: number): [root: number, tone: AudioBuffer] {
    const root = Math.round(midi / KEYS_PER_TONE) * KEYS_PER_TONE;
    let tone = this.tones.get(root);
    if (!tone) {
      tone = this.context.createBuffer(1, TONE_SECONDS * SAMPLE_RATE, SAMPLE_RATE);
      tone.getChannelData(0).set(toneOf(root, SAMPLE_RATE));
      this.tones.set(root, tone);
    }
    return [root, tone];
  }
}

let opened: { context: AudioContext; piano: Piano } | undefined;

/** Call it inside a tap, before any `await`: tablets let sound start at no other time. */
export function openPiano(): Piano {
  if (!opened) {
    // Without this an iPad's mute switch silences Web Audio, though not videos.
    const { audioSession } = navigator as { audioSession?: { type: string } };
    if (audioSession) audioSession.type = "playback";
    const context = new AudioContext();
    opened = { context, piano: new Piano(context) };
  }
  void opened.context.resume();
  return opened.piano;
}
