import type { Box } from "../ink/drawing";

export interface BarPlace {
  part: number;
  stave: number;
  bar: number;
  /** From the top line to the bottom line. */
  box: Box;
}

export interface EventPlace extends BarPlace {
  voice: number;
  event: number;
  /** One for each note, from low to high; for a rest, its own box. */
  heads: Box[];
}

/** Where everything was engraved, in the units of the engraving's overlay: ten to a space. */
export interface Layout {
  width: number;
  height: number;
  bars: BarPlace[];
  events: EventPlace[];
}

export const UNITS_PER_SPACE = 10;
