/** A score as the API gives it. */
export interface Score {
  title: string;
  /** Crotchets a minute. */
  tempo: number;
  parts: Part[];
}

export interface Part {
  name: string;
  staves: Bar[][];
}

export type Clef = "treble" | "bass" | "alto" | "tenor";
export type Barline = "none" | "single" | "double" | "final" | "repeat";

export interface Time {
  beats: number;
  unit: number;
  sign?: "common" | "cut";
}

/** One bar of one stave, with the clef, key and time in force at its start. It need not add up. */
export interface Bar {
  clef: Clef;
  fifths: number;
  time?: Time;
  voices: ScoreEvent[][];
  startsRepeat?: boolean;
  barline: Barline;
  tempo?: number;
  endings?: number[];
  plays?: number;
}

export const DYNAMICS = ["pp", "p", "mp", "mf", "f", "ff"] as const;

export type Mark =
  | (typeof DYNAMICS)[number]
  | "staccato"
  | "accent"
  | "pause"
  | "slur-start"
  | "slur-end"
  | "crescendo-start"
  | "diminuendo-start"
  | "hairpin-end"
  | "hidden";

/** A rest (no notes), a note or a chord, whose notes run from low to high. */
export interface ScoreEvent {
  value: number;
  dots: number;
  /** What the length is multiplied by: [2, 3] in a triplet. */
  tuplet?: [number, number];
  notes: { pitch: string; tied?: boolean }[];
  marks?: Mark[];
  id?: string;
}

/** An event's length in semibreves. */
export function lengthOf({ value, dots, tuplet = [1, 1] }: ScoreEvent): number {
  return ((2 - 2 ** -dots) / value) * (tuplet[0] / tuplet[1]);
}

/** A lone semibreve rest fills any bar but one of 4/2. */
export function isBarRest(voice: ScoreEvent[], time: Time | undefined): boolean {
  const [only] = voice;
  const fillable = time !== undefined && time.beats / time.unit < 2;
  return fillable && voice.length === 1 && only?.value === 1 && !only.dots && !only.notes.length;
}

export function scoreOf(bars: Bar[], tempo = 100): Score {
  return { title: "", tempo, parts: [{ name: "", staves: [bars] }] };
}
