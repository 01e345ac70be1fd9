import type { Size } from "../design/useSize";
import { type Box, type Ruling, spaceOf } from "../ink/drawing";
import { grown, staveBox, union } from "../ink/geometry";

/** The part of the paper that is on screen, and how many CSS pixels one of its units takes. */
export interface View {
  box: Box;
  scale: number;
}

/** Paper round the staves, in spaces: room for a clef's curl, and for ledger lines. */
export const SIDE_MARGIN = 0.8;
const TOP_MARGIN = 4;
/** Letter names and counts go here, under any stems. */
const BOTTOM_MARGIN = 6;
const UNDER_BLANKS = 1.5;
/** How much of the margins above and below may go unseen before the paper shrinks or scrolls. */
const SPARE_MARGIN = 2;
/** A space in CSS pixels: below the least a finger cannot hit it, so the paper scrolls instead. */
const LEAST_SPACE = 18;
/** Blanks are several spaces high, and nothing is written on their stave. */
const LEAST_SPACE_WITH_BLANKS = 11;
const MOST_SPACE = 38;

/** In spaces: a stave with its usual margins, and one with just enough for stems and a clef. */
const WHOLE_STAVE = 4 + TOP_MARGIN + BOTTOM_MARGIN - SPARE_MARGIN;
const TIGHT_STAVE = 7;
const TIGHT_WITH_BLANKS = 12.5;

export function paperOf({ staves, blanks = [] }: Ruling): Box {
  const space = spaceOf(staves);
  const [left, top, width, height] = union(staves.map(staveBox));
  const lined: Box = [
    left,
    top - TOP_MARGIN * space,
    width,
    height + (TOP_MARGIN + BOTTOM_MARGIN) * space,
  ];
  const boxes = blanks.map(({ box }) => grown(box, 0, UNDER_BLANKS * space));
  return grown(union([lined, ...boxes]), SIDE_MARGIN * space, 0);
}

/** At 2 a space is doubled, or as large as leaves one tight stave in view. The paper then scrolls. */
function enlarge(usual: number, enlarged: number, { height }: Size, tight = TIGHT_STAVE): number {
  const most = Math.max(usual, Math.min(2 * usual, height / tight));
  return usual + (most - usual) * (enlarged - 1);
}

/** The pixels to a space that suit free writing on a pad of this size. */
export function comfortableSpace(size: Size, enlarged: number): number {
  const across = Math.min(Math.max(size.width / 38, 22), 40);
  const usual = Math.min(across, Math.max(LEAST_SPACE, size.height / WHOLE_STAVE));
  return enlarge(usual, enlarged, size);
}

/** The largest scale that shows the paper's whole width and a whole stave, within limits. */
export function scaleFor(ruling: Ruling, size: Size, enlarged: number, grows: boolean): number {
  const space = spaceOf(ruling.staves);
  const [, , width, height] = paperOf(ruling);
  const across = size.width / (width / space);
  if (grows) {
    return (
      Math.min(comfortableSpace(size, enlarged), Math.max(across, LEAST_SPACE * enlarged)) / space
    );
  }
  const down = size.height / (height / space - SPARE_MARGIN);
  const most = MOST_SPACE * Math.max(1, size.width / 1400);
  const [least, tight] = ruling.blanks?.length
    ? [LEAST_SPACE_WITH_BLANKS, TIGHT_WITH_BLANKS]
    : [LEAST_SPACE, TIGHT_STAVE];
  return enlarge(Math.max(least, Math.min(across, down, most)), enlarged, size, tight) / space;
}

/**
 * The view nearest to a wanted top left corner or, with none, to having the start of the first
 * stave half way up, with any spare room below it. Paper that fits the pad is centred in it.
 */
export function viewAt(ruling: Ruling, size: Size, scale: number, corner?: [number, number]): View {
  const { staves } = ruling;
  const paper = paperOf(ruling);
  const [width, height] = [size.width / scale, size.height / scale];
  const space = spaceOf(staves);
  const above = Math.min((height - 4 * space) / 2, Math.max(2 * space, (height - 6 * space) / 2));
  const [x, y] = corner ?? [paper[0], (staves[0]?.top ?? 0) - above];
  const within = (wanted: number, start: number, spare: number, slack: number) =>
    spare <= slack ? start + spare / 2 : Math.min(Math.max(wanted, start), start + spare);
  const left = within(x, paper[0], paper[2] - width, 0);
  const [spare, slack] = [paper[3] - height, (SPARE_MARGIN + 0.1) * space];
  // Over two staves the margin is kept whole, for a soprano's stems.
  const keepsTop = staves.length > 1 && spare > 0 && spare <= slack;
  const top = keepsTop ? paper[1] : within(y, paper[1], spare, slack);
  return { scale, box: [left, top, width, height] };
}

/** Which ways there is paper out of sight, beyond its spare margins. */
export function waysToScroll({ box: [x, y, width, height] }: View, paper: Box, space: number) {
  const isHidden = (length: number, margin: number) => width > 0 && length > margin * space;
  return {
    left: isHidden(x - paper[0], 1.1),
    right: isHidden(paper[0] + paper[2] - x - width, 1.1),
    up: isHidden(y - paper[1], 2.1),
    down: isHidden(paper[1] + paper[3] - y - height, 2.1),
  };
}

/** Whether a pad of this size has too little room for some paper, wherever it is scrolled to. */
export function mustScroll(ruling: Ruling, size: Size, enlarged: number): boolean {
  const scale = scaleFor(ruling, size, enlarged, false);
  const paper = paperOf(ruling);
  const fromStart = viewAt(ruling, size, scale, [paper[0], paper[1]]);
  return Object.values(waysToScroll(fromStart, paper, spaceOf(ruling.staves))).includes(true);
}

/** The corner that brings a box into view with the least movement. */
export function cornerShowing({ box: [x, y, width, height] }: View, box: Box): [number, number] {
  return [
    Math.min(Math.max(x, box[0] + box[2] - width), box[0]),
    Math.min(Math.max(y, box[1] + box[3] - height), box[1]),
  ];
}
