import { overrideMuteSwitch } from "./muteSwitch";
import { TONE_SECONDS, toneOf } from "./tone";

const SAMPLE_RATE = 22050;
/** One tone is made for every few keys and retuned for its neighbours. */
const KEYS_PER_TONE = 3;
const DAMPING_SECONDS = 0.06;
/** The gain of the loudest note, which is just under the limiter's threshold. */
const FULL_GAIN = 0.35;
/** Keeps big chords from clipping, and leaves a tune its dynamics. */
const LIMITER = { threshold: -9, knee: 0, ratio: 20, attack: 0.001 };
/** The limiter lets the very start of a chord through. */
const HEADROOM = 0.9;
const STOPPING_SECONDS = 0.015;

export class Piano {
  private readonly tones = new Map<number, AudioBuffer>();
  private readonly sounding = new Set<AudioBufferSourceNode>();
  private readonly limiter: AudioNode;
  /** All that has been played since the last stop goes through this. */
  private damper: GainNode;

  constructor(private readonly context: BaseAudioContext) {
    this.limiter = new DynamicsCompressorNode(context, LIMITER);
    this.limiter.connect(new GainNode(context, { gain: HEADROOM })).connect(context.destination);
    this.damper = this.newDamper();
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
    gain.gain.value = FULL_GAIN * loudness ** 1.5;
    gain.gain.setTargetAtTime(0, at + seconds, DAMPING_SECONDS);
    source.connect(felt).connect(gain).connect(this.damper);
    source.onended = () => {
      gain.disconnect();
      this.sounding.delete(source);
    };
    source.start(at);
    source.stop(at + seconds + DAMPING_SECONDS * 8);
    this.sounding.add(source);
  }

  /** Silences what is sounding, and drops what is still to come. */
  stop(): void {
    if (this.sounding.size === 0) return;
    const now = this.now();
    // Cancelling a note's own fade would make its level jump, which is heard as a click.
    this.damper.gain.setTargetAtTime(0, now, STOPPING_SECONDS);
    this.damper = this.newDamper();
    for (const source of this.sounding) source.stop(now + STOPPING_SECONDS * 8);
    this.sounding.clear();
  }

  private newDamper(): GainNode {
    const damper = new GainNode(this.context);
    damper.connect(this.limiter);
    return damper;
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
  overrideMuteSwitch();
  if (!opened) {
    const context = new AudioContext();
    opened = { context, piano: new Piano(context) };
  }
  void opened.context.resume();
  return opened.piano;
}
