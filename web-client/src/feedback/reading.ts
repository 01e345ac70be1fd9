import type { Box, Point } from "../ink/drawing";
import type { Barline, Clef, Mark, Score } from "../music/score";

// The reading JSON, as docs/reading-json.md describes it.

interface Placed {
  id: number;
  box: Box;
  confidence: number;
  strokes?: number[];
  unsure?: boolean;
}

interface Timed extends Placed {
  value: number;
  dots: number;
  voice?: number;
  triplet?: boolean;
  marks?: Mark[];
}

export interface NoteEntity extends Timed {
  type: "note";
  pitch: string;
  step: number;
  head: [number, number];
  accidental?: number;
  stem?: "up" | "down";
  beam?: number;
  tied?: boolean;
}

export type Entity =
  | NoteEntity
  | (Timed & { type: "rest" })
  | (Placed &
      (
        | { type: "clef"; clef: Clef }
        | { type: "key"; fifths: number }
        | { type: "time"; beats: number; unit: number; sign?: "common" | "cut" }
        | { type: "barline"; style?: Barline; startsRepeat?: boolean }
        | { type: "tie" | "slur" | "triplet" | "crescendo" | "diminuendo"; over: number[] }
        | { type: "mark"; mark: Mark; over?: number[] }
        | { type: "accidental"; alter: number; step: number }
        | { type: "dot" | "unknown" }
      ));

export interface StaveReading {
  clef?: Clef;
  fifths?: number;
  time?: string;
  entities: Entity[];
}

/** The writer's own ink, put right. */
export interface Correction {
  strokes: number[];
  pieces: { stroke: number; before: Point[]; after: Point[] }[];
}

export interface Mistake {
  code: string;
  severity: "minor" | "major";
  stave: number;
  box: Box;
  strokes?: number[];
  message: string;
  detail: string;
  correction?: Correction;
}

export interface Unsure {
  stave: number;
  box: Box;
  strokes?: number[];
  message: string;
  likely: string[];
}

export interface Reading {
  staves: StaveReading[];
  mistakes: Mistake[];
  feedback: { stars: number; summary: string; praise?: string; focus: number[]; unsure: Unsure[] };
}

/** How an answer to an exercise did, with its music and its handwriting marked apart. */
export interface Answer {
  outcome: "right" | "wrong" | "unsure" | "empty";
  message: string;
  music: { stars: number; mistakes: number[] };
  handwriting: { stars: number; mistakes: number[] };
  written?: Score;
}

export interface Attempt {
  id: string;
  createdAt: string;
  source: "pen" | "paper";
  exercise?: string;
  status: "marked" | "waiting" | "failed";
  stars?: number;
  right?: boolean;
  /** Says kindly why it has not been marked. */
  message?: string;
  reading?: Reading;
  answer?: Answer;
}
