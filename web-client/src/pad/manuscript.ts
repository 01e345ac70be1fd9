import { isVisible, type Stave, type Stroke } from "../ink/drawing";
import { boxOf, union } from "../ink/geometry";

const SPACE = 20;
/** From one stave's top line to the next one's, and above the first, in spaces. */
const STAVE_PITCH = 11;
const FIRST_TOP = 4;
/** As many as the server takes. */
const MOST_STAVES = 64;

/** Blank staves of a width, as many as fill a height and leave one free below the ink. */
export function manuscript(strokes: readonly Stroke[], width: number, height: number): Stave[] {
  const [left, top, inkWidth, inkHeight] = inkOf(strokes);
  const right = Math.round(Math.max((1 + width) * SPACE, left + inkWidth));
  const count = Math.max(Math.ceil(height / STAVE_PITCH), stavesUsed(top + inkHeight) + 1);
  return Array.from({ length: Math.min(count, MOST_STAVES) }, (_, index) => ({
    left: SPACE,
    right,
    top: (FIRST_TOP + index * STAVE_PITCH) * SPACE,
    space: SPACE,
  }));
}

/** The staves down to the last that was ever written on. */
export function withoutSpareStaves(staves: Stave[], strokes: readonly Stroke[]): Stave[] {
  const [, top, , height] = union(strokes.map(({ points }) => boxOf(points)));
  return staves.slice(0, stavesUsed(top + height));
}

function inkOf(strokes: readonly Stroke[]) {
  return union(strokes.filter(isVisible).map(({ points }) => boxOf(points)));
}

function stavesUsed(bottom: number): number {
  return Math.max(1, 1 + Math.round((bottom / SPACE - FIRST_TOP - 2) / STAVE_PITCH));
}
