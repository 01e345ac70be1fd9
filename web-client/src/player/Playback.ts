import type { Piano } from "../sound/piano";
import { countBefore, type Moment, type Performance, tonesBetween } from "./timeline";

export interface Settings {
  /** 1 is the written tempo. */
  speed: number;
  loop: boolean;
  muted: readonly number[];
}

const TICK_MS = 30;
/** Notes are handed to the piano this far ahead, so that a busy page does not make them late. */
const AHEAD_SECONDS = 0.3;
const LEAD_IN_SECONDS = 0.08;

/** One run through a performance, whose settings may change as it goes. */
export class Playback {
  private readonly timer = setInterval(() => this.tick(), TICK_MS);
  /** A time on the piano's clock, and the time in the music that goes with it. */
  private anchor: { clock: number; music: number };
  private scheduledTo: number;

  constructor(
    private readonly piano: Piano,
    private readonly music: Performance,
    from: number,
    private settings: Settings,
    /** Told where the music is, and `undefined` once it has ended. */
    private readonly onMoment: (moment: Moment | undefined) => void,
  ) {
    piano.prepare(new Set(music.tones.map((tone) => tone.midi)));
    this.anchor = { clock: piano.now() + LEAD_IN_SECONDS, music: from };
    this.scheduledTo = from;
  }

  change(settings: Settings): void {
    const position = this.position();
    this.piano.stop();
    this.scheduledTo = this.settings.loop ? position % this.music.seconds : position;
    this.anchor = {
      clock: Math.max(this.anchor.clock, this.piano.now()),
      music: this.scheduledTo,
    };
    this.settings = settings;
  }

  stop(): void {
    clearInterval(this.timer);
    this.piano.stop();
  }

  private position(): number {
    const elapsed = Math.max(0, this.piano.now() - this.anchor.clock);
    return this.anchor.music + elapsed * this.settings.speed;
  }

  private tick(): void {
    const { music, anchor } = this;
    const { speed, loop, muted } = this.settings;
    const position = this.position();
    if (!loop && position >= music.seconds) {
      clearInterval(this.timer);
      this.onMoment(undefined);
      return;
    }
    const ahead = AHEAD_SECONDS * speed;
    // After a long stall the missed notes are dropped, not all struck at once.
    const from = Math.max(this.scheduledTo, position - ahead);
    for (const tone of tonesBetween(music, from, position + ahead, loop)) {
      if (muted.includes(tone.stave)) continue;
      const at = anchor.clock + (tone.start - anchor.music) / speed;
      this.piano.note(tone.midi, at, tone.seconds / speed, tone.loudness);
    }
    this.scheduledTo = position + ahead;
    const passed = countBefore(music.moments, position % music.seconds);
    this.onMoment(music.moments[Math.max(0, passed - 1)]);
  }
}
