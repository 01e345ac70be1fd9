import { pitchLabel } from "../music/names";
import type { Blank, Box, Point } from "./drawing";
import { overlap, resampled } from "./geometry";

/** A stroke is tested at so many places. Being odd, they never tie. */
const PROBES = 31;

/** The position of the blank that holds a place, or -1. */
export function blankAt(blanks: readonly Blank[], [x, y]: Point): number {
  return blanks.findIndex(({ box }) => overlap(box, [x, y, 0, 0]));
}

/** The position of the blank that has this very box, or -1. Feedback rounds its places. */
export function blankWith(blanks: readonly Blank[], box: Box): number {
  const isNear = (own: Box) => own.every((it, at) => Math.abs(it - (box[at] ?? 0)) < own[3] / 20);
  return blanks.findIndex((blank) => isNear(blank.box));
}

/** The position of the blank that a line lies mostly inside, as the reader judges it, or -1. */
export function blankOf(blanks: readonly Blank[], line: readonly Point[]): number {
  if (blanks.length === 0 || line.length === 0) return -1;
  const owners = resampled(line, PROBES).map((place) => blankAt(blanks, place));
  return blanks.findIndex((_, at) => owners.filter((it) => it === at).length > PROBES / 2);
}

/** A right answer or a reading. The server gives those in letters, whatever the naming. */
export function inReadersNames(expects: Blank["expects"], text: string): string {
  return expects === "note" && /^[A-G][#b]*$/.test(text) ? pitchLabel(text) : text;
}

/** A typed answer as it is printed: `F#` is F♯. */
export function inPrint(expects: Blank["expects"], text: string): string {
  if (expects !== "note") return text;
  return text.charAt(0).toUpperCase() + text.slice(1).replaceAll("#", "♯").replaceAll("b", "♭");
}
