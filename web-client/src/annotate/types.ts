import type { Reading } from "../feedback/reading";
import type { Drawing } from "../ink/drawing";
import type { Clef } from "../music/score";

/** Positions in a drawing's list of strokes, in order. */
export type Strokes = readonly number[];

export interface SymbolLabel {
  strokes: Strokes;
  symbol: string;
}

export interface Tag {
  code: string;
  strokes: Strokes;
}

export interface CorrectedEntity {
  strokes: Strokes;
  type: string;
  pitches?: string[];
  value?: number;
  dots?: number;
  clef?: Clef;
  fifths?: number;
  time?: string;
  alter?: number;
}

export interface Annotation {
  labels: SymbolLabel[];
  entities: CorrectedEntity[];
  tags: Tag[];
  finished: boolean;
}

export interface Desk {
  blind: boolean;
  symbols: string[];
  mistakes: { code: string; title: string }[];
}

export interface Unmarked {
  drawing: Drawing;
  prompt?: string;
  mine: Annotation;
  opinionSeen: boolean;
}

export interface FoundSymbol extends SymbolLabel {
  confidence: number;
}

export interface Opinions {
  symbols: FoundSymbol[];
  reading?: Reading;
  others: { annotatorId: string; annotator: string; blind: boolean; annotation: Annotation }[];
}

export const LISTS = ["new", "second", "doubted", "mine"] as const;
export type List = (typeof LISTS)[number];

export const drawingPath = (id: string) => `/api/annotation/drawings/${id}`;

export const titleOf = (desk: Desk, code: string) =>
  desk.mistakes.find((it) => it.code === code)?.title ?? code;
