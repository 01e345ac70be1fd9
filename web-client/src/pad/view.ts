import type { Size } from "../design/useSize";
import { type Box, type Stave, spaceOf } from "../ink/drawing";
import { grown, staveBox, union } from "../ink/geometry";

/** The part of the paper that is on screen, and how many CSS pixels one of its units takes. */
export interface View {
  box: Box;
  scale: number;
}

/** Paper round the staves, in spaces: room for a clef's curl, and for ledger lines. */
export const SIDE_MARGIN = 0.8;
const END_MARGIN = 4;
/** How much of the margins above and below may go unseen before the paper shrinks or scrolls. */
const SPARE_MARGIN = 2;
/** A space in CSS pixels: below the least a finger cannot hit it, so the paper scrolls instead. */
const LEAST_SPACE = 18;
const MOST_SPACE = 38;

export function paperOf(staves: readonly Stave[]): Box {
  const space = spaceOf(staves);
  return grown(union(staves.map(staveBox)), SIDE_MARGIN * space, END_MARGIN * space);
}

/** The pixels to a space that suit free writing on a pad of this size. */
export function comfortableSpace({ width, height }: Size, enlarged: number): number {
  const usual = Math.min(Math.max(width / 38, 22), 40);
  return Math.min(usual * enlarged, Math.max(LEAST_SPACE, height / 10));
}

/** The largest scale that shows the paper's whole width and a whole stave, within limits. */
export function scaleFor(staves: readonly Stave[], size: Size, enlarged: number, grows: boolean) {
  const space = spaceOf(staves);
  const [, , width, height] = paperOf(staves);
  const across = size.width / (width / space);
  const down = size.height / (grows ? 10 : height / space - SPARE_MARGIN);
  const most = grows
    ? comfortableSpace(size, enlarged)
    : MOST_SPACE * Math.max(1, size.width / 1400);
  const usual = Math.max(LEAST_SPACE, Math.min(across, down, most));
  const larger = grows ? Math.min(most, LEAST_SPACE * enlarged) : Math.min(usual * enlarged, down);
  return Math.max(usual, larger) / space;
}

/**
 * The view nearest to a wanted top left corner or, with none, to having the start of the first
 * stave half way up. Paper that fits the pad is centred in it.
 */
export function viewAt(
  staves: readonly Stave[],
  size: Size,
  scale: number,
  corner?: [number, number],
): View {
  const paper = paperOf(staves);
  const [width, height] = [size.width / scale, size.height / scale];
  const [x, y] = corner ?? [paper[0], (staves[0]?.top ?? 0) + 2 * spaceOf(staves) - height / 2];
  const within = (wanted: number, start: number, spare: number, slack: number) =>
    spare <= slack ? start + spare / 2 : Math.min(Math.max(wanted, start), start + spare);
  const left = within(x, paper[0], paper[2] - width, 0);
  const top = within(y, paper[1], paper[3] - height, (SPARE_MARGIN + 0.1) * spaceOf(staves));
  return { scale, box: [left, top, width, height] };
}

/** The corner that brings a box into view with the least movement. */
export function cornerShowing({ box: [x, y, width, height] }: View, box: Box): [number, number] {
  return [
    Math.min(Math.max(x, box[0] + box[2] - width), box[0]),
    Math.min(Math.max(y, box[1] + box[3] - height), box[1]),
  ];
}
