import type { Answer } from "../api/contract";
export type Catalogue = Answer<"get", "/api/annotation">;
export type DrawingToLabel = Answer<"get", "/api/annotation/drawings/{id}">;
export type Annotation = DrawingToLabel["mine"];
export type SymbolLabel = Annotation["labels"][number];
export type CorrectedEntity = Annotation["entities"][number];
export type Tag = Annotation["tags"][number];
/** Positions in a drawing's list of strokes, in order. */
export type Strokes = Tag["strokes"];
export type Opinions = Answer<"post", "/api/annotation/drawings/{id}/opinions">;

export const same = (a: Strokes, b: Strokes) => a.join() === b.join();
export const touch = (a: Strokes, b: Strokes) => a.some((stroke) => b.includes(stroke));
export const within = (part: Strokes, whole: Strokes) => part.every((it) => whole.includes(it));

export const LISTS = ["new", "second", "doubted", "mine"] as const;
export type List = (typeof LISTS)[number];

export const titleOf = (catalogue: Catalogue, code: string) =>
  catalogue.mistakes.find((it) => it.code === code)?.title ?? code;
