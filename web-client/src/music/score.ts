import type { Shape } from "../api/contract";
/** Its tempo is in crotchets a minute. */
export type Score = Shape<"Score">;

export type Clef = Shape<"Clef">;
export type Barline = Shape<"Barline">;

export type Time = NonNullable<Bar["time"]>;

/** One bar of one stave, with the clef, key and time in force at its start. It need not add up. */
export type Bar = Score["parts"][number]["staves"][number][number];

export const DYNAMICS = ["pp", "p", "mp", "mf", "f", "ff"] as const;

export type Mark = Shape<"Mark">;

/** A rest (no notes), a note or a chord, whose notes run from low to high. */
export type ScoreEvent = Bar["voices"][number][number];

export type Grace = NonNullable<ScoreEvent["graces"]>[number];

export type Signpost = NonNullable<Bar["signposts"]>[number];

/** The signposts that stand at the start of their bar. The others stand at its end. */
export const OPENING_SIGNPOSTS: readonly Signpost[] = ["new-piece", "segno", "coda"];

/** How many octaves above its printed place each sign makes a note sound. */
export const OCTAVE_SIGNS = [
  ["two-octaves-higher", 2],
  ["octave-higher", 1],
  ["octave-lower", -1],
  ["two-octaves-lower", -2],
] as const;

/** The marks that say where and how large a note is printed, and so run over a passage. */
export const PRINTING_MARKS: readonly Mark[] = [
  ...OCTAVE_SIGNS.map(([mark]) => mark),
  "on-stave-above",
  "on-stave-below",
  "small",
  "cue",
  "lettered",
];

export const has = (event: ScoreEvent, mark: Mark) => event.marks?.includes(mark) ?? false;

export const octavesOf = (event: ScoreEvent): number =>
  OCTAVE_SIGNS.find(([mark]) => has(event, mark))?.[1] ?? 0;

/** How many staves below its own an event is printed: -1 where it is on the one above. */
export const crossingOf = (event: ScoreEvent) =>
  has(event, "on-stave-above") ? -1 : Number(has(event, "on-stave-below"));

/** Whether a voice has nothing to print. */
export const isBlank = (voice: ScoreEvent[]) => voice.every((event) => has(event, "hidden"));

/** The value of a note that lasts two semibreves. */
export const BREVE = 0;

/** An event's length in semibreves. Its grace notes add nothing. */
export function lengthOf({ value, dots, tuplet = [1, 1] }: ScoreEvent): number {
  const undotted = value === BREVE ? 2 : 1 / value;
  return undotted * (2 - 2 ** -dots) * (tuplet[0] / tuplet[1]);
}

/** A lone semibreve rest fills any bar but one of 4/2. */
export function isBarRest(voice: ScoreEvent[], time: Time | undefined): boolean {
  const [only] = voice;
  const fillable = time !== undefined && time.beats / time.unit < 2;
  return fillable && voice.length === 1 && only?.value === 1 && !only.dots && !only.notes.length;
}

/** Whether a bar-repeat sign still stands for this bar: an edit may have given it other notes. */
export function isRepeated(bars: Bar[], index: number): boolean {
  const back = bars[index]?.repeatOf ?? 0;
  const notesOf = (bar?: Bar) =>
    JSON.stringify(
      bar?.voices.map((voice) => voice.map((e) => [lengthOf(e), e.notes.map((n) => n.pitch)])),
    );
  return back > 0 && notesOf(bars[index]) === notesOf(bars[index - back]);
}

/** The first bar of each piece, and the one after its last. Any stave may say where one starts. */
export function piecesOf(staves: Bar[][]): [number, number][] {
  const count = Math.max(0, ...staves.map((bars) => bars.length));
  const starts = [...Array(count).keys()].filter(
    (index) => index === 0 || staves.some((bars) => bars[index]?.signposts?.includes("new-piece")),
  );
  return starts.map((start, piece) => [start, starts[piece + 1] ?? count]);
}

/** Whether a stave has no share in one of several pieces, as a tune on a piano page has no bass. */
export function sitsOut(bars: Bar[], staves: Bar[][], [from, to]: [number, number]): boolean {
  const isSilent = (stave: Bar[]) => stave.slice(from, to).every((b) => b.voices.every(isBlank));
  return to - from < bars.length && isSilent(bars) && !staves.every(isSilent);
}

export function scoreOf(bars: Bar[]): Score {
  return { title: "", tempo: 100, parts: [{ name: "", staves: [bars] }] };
}
