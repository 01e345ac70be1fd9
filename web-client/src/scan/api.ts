import type { Box } from "../ink/drawing";
import type { Score } from "../music/score";

/** A score as the library lists it. */
export interface Entry {
  id: string;
  title: string;
  status: "reading" | "ready" | "failed";
  pagesDone: number;
  /** 0 for a score that came from a music file. */
  pageCount: number;
  /** Why it failed. */
  message?: string;
  corrected: boolean;
  createdAt: string;
}

/** Where an event was read, in pixels of its page's picture. */
export interface Place {
  id: string;
  page: number;
  box: Box;
  confidence: number;
  /** Whether its bar holds ink that could not be read. */
  unreadNearby: boolean;
}

/** Where a note or rest that the reader missed stands on the page. */
export interface Pin {
  id: string;
  page: number;
  x: number;
  y: number;
}

/** All that the user can change. */
export interface Draft {
  score: Score;
  /** The doubts that have been looked at and settled. */
  checked: string[];
  pins: Pin[];
}

export interface Sheet {
  pages: { width: number; height: number }[];
  places: Place[];
}

export interface Opened {
  entry: Entry;
  revision: number;
  warnings: string[];
  sheet: Sheet;
  draft?: Draft;
}

export const pathOf = (id: string) => `/api/scores/${id}`;
