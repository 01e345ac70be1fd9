import { alterInKey, diatonicAt, parsePitch, pitchName, stepOf } from "../../music/pitch";
import type { Bar, Barline, Clef, Score, ScoreEvent, Time } from "../../music/score";
import { barAt, mapStaves, onsetOf, startOf, stavesOf, timed } from "./address";
import type { Edit } from "./notes";

/** What can be set for a bar. */
export interface Signs {
  clef: Clef;
  fifths: number;
  time?: Time;
  startsRepeat?: boolean;
  barline: Barline;
}

/** Changes a bar and those after it, up to the next that has another such sign. */
function mapRun(bars: Bar[], from: number, sign: keyof Bar, change: (bar: Bar) => Bar): Bar[] {
  const signOf = (bar?: Bar) => JSON.stringify(bar?.[sign]);
  const end = bars.findIndex((bar, index) => index > from && signOf(bar) !== signOf(bars[from]));
  return bars.map((bar, index) => (index >= from && (end < 0 || index < end) ? change(bar) : bar));
}

/** Reads a bar again under another clef or key: its heads and accidentals stay where they are. */
function reread(bar: Bar, clef: Clef, fifths: number): Bar {
  const written = new Map<number, number>();
  const changed = new Map<ScoreEvent, ScoreEvent>();
  for (const { content } of timed(bar)) {
    const notes = content.notes.map((note) => {
      const old = parsePitch(note.pitch);
      const step = stepOf(note.pitch, bar.clef);
      if (old.alter !== (written.get(step) ?? alterInKey(old.diatonic, bar.fifths))) {
        written.set(step, old.alter);
      }
      const diatonic = diatonicAt(step, clef);
      const alter = written.get(step) ?? alterInKey(diatonic, fifths);
      return { ...note, pitch: pitchName({ diatonic, alter }) };
    });
    changed.set(content, { ...content, notes });
  }
  const voices = bar.voices.map((events) => events.map((event) => changed.get(event) ?? event));
  return { ...bar, clef, fifths, voices };
}

/**
 * Sets a bar's signs: the clef on its own stave, and the rest on all. A misread clef or key leaves
 * the heads in the right places, so with `headsStay` their pitches follow the new sign.
 */
export const setSigns =
  (signs: Signs, headsStay: boolean): Edit =>
  (score, at) => {
    const old = barAt(score, at);
    if (!old) return { score, at };
    const { clef, fifths, time, startsRepeat, barline } = signs;
    const under = (bar: Bar, changes: Partial<Signs>) =>
      headsStay
        ? reread(bar, changes.clef ?? bar.clef, changes.fifths ?? bar.fifths)
        : { ...bar, ...changes };
    const changed = mapStaves(score, (given, stave) => {
      let bars = given;
      if (clef !== old.clef && stave === at.stave) {
        bars = mapRun(bars, at.bar, "clef", (bar) => under(bar, { clef }));
      }
      if (fifths !== old.fifths) {
        bars = mapRun(bars, at.bar, "fifths", (bar) => under(bar, { fifths }));
      }
      if (JSON.stringify(time) !== JSON.stringify(old.time)) {
        bars = mapRun(bars, at.bar, "time", (bar) => ({ ...bar, time }));
      }
      return bars.map((bar, index) => (index === at.bar ? { ...bar, startsRepeat, barline } : bar));
    });
    return { score: changed, at };
  };

const isEmpty = (bar?: Bar) => bar?.voices.every((events) => events.length === 0) ?? false;

function withoutNextEmpty(bars: Bar[], from: number): Bar[] {
  const empty = bars.findIndex((bar, index) => index >= from && isEmpty(bar));
  return bars.filter((_, index) => index !== empty);
}

/** Gives all staves the same number of bars. */
function evened(score: Score): Score {
  const count = Math.max(...stavesOf(score).map((bars) => bars.length));
  return mapStaves(score, (bars) => {
    const last = bars.at(-1);
    if (!last) return bars;
    const { clef, fifths, time } = last;
    const blank: Bar = { clef, fifths, time, voices: [[]], barline: "single" };
    return [...bars, ...Array<Bar>(count - bars.length).fill(blank)];
  });
}

/** Puts a missed barline before the selected event. It uses up the empty bar that the miss left. */
export const splitBar: Edit = (score, at) => {
  const bar = barAt(score, at);
  const cut = onsetOf(score, at) - 1e-6;
  if (!bar || cut < 0) return { score, at };
  const late = new Set(timed(bar).flatMap(({ onset, content }) => (onset > cut ? [content] : [])));
  const half = (second: boolean) =>
    bar.voices
      .map((events) => events.filter((event) => late.has(event) === second))
      .filter((events) => events.length > 0);
  const halves: Bar[] = [
    { ...bar, voices: half(false), barline: "single", plays: undefined },
    { ...bar, voices: half(true), startsRepeat: undefined, tempo: undefined },
  ];
  const split = mapStaves(score, (bars, stave) => {
    if (stave !== at.stave) return bars;
    const longer = [...bars.slice(0, at.bar), ...halves, ...bars.slice(at.bar + 1)];
    return stavesOf(score).length > 1 ? withoutNextEmpty(longer, at.bar + 2) : longer;
  });
  return { score: evened(split), at: startOf(at.stave, at.bar + 1) };
};

/** Takes out a barline that is not there, and the empty bars that it put into the other staves. */
export const joinBars: Edit = (score, at) => {
  const first = barAt(score, at);
  const second = barAt(score, { ...at, bar: at.bar + 1 });
  if (!first || !second) return { score, at };
  const filling = first.voices[0]?.map(({ value, dots, tuplet }): ScoreEvent => {
    return { value, dots, tuplet, notes: [], marks: ["hidden"] };
  });
  const voices = Array.from(
    { length: Math.max(first.voices.length, second.voices.length) },
    (_, voice) => [...(first.voices[voice] ?? filling ?? []), ...(second.voices[voice] ?? [])],
  );
  const whole = { ...first, voices, barline: second.barline, plays: second.plays };
  const joined = mapStaves(score, (bars, stave) =>
    stave === at.stave
      ? [...bars.slice(0, at.bar), whole, ...bars.slice(at.bar + 2)]
      : withoutNextEmpty(bars, at.bar + 1),
  );
  return { score: evened(joined), at };
};

/** Some bars of one stave, as a score of their own. */
export function barsOf(score: Score, stave: number, from: number, to: number): Score {
  const bars = stavesOf(score)[stave]?.slice(from, to + 1) ?? [];
  return { ...score, parts: [{ name: "", staves: [bars] }] };
}
