import type { Clef } from "../music/score";

/** Left, top, width and height. */
export type Box = [number, number, number, number];
export type Point = [x: number, y: number, milliseconds?: number, pressure?: number];

export interface Stroke {
  points: Point[];
  pointer?: "pen" | "touch" | "mouse";
  /** When it was erased or undone. Such a stroke is kept for playback, and is not read. */
  erasedAt?: number;
}

/** Five lines, and the signs already printed on them. */
export interface Stave {
  left: number;
  right: number;
  top: number;
  space: number;
  clef?: Clef;
  fifths?: number;
  time?: string;
}

export interface Drawing {
  version: 1;
  staves: Stave[];
  strokes: Stroke[];
}

/** In stave spaces. The marking assumes the same width. */
export const PEN_WIDTH = 0.17;

export function isVisible(stroke: Stroke): boolean {
  return typeof stroke.erasedAt !== "number" && stroke.points.length > 0;
}

export function spaceOf(staves: readonly Stave[]): number {
  return staves[0]?.space ?? 1;
}

/** The time of the last thing that happened in a drawing, in milliseconds. */
export function durationOf(strokes: readonly Stroke[]): number {
  return strokes.reduce(
    (latest, { points, erasedAt }) => Math.max(latest, points.at(-1)?.[2] ?? 0, erasedAt ?? 0),
    0,
  );
}
