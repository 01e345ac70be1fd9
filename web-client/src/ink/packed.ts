import type { Stroke } from "./drawing";

/** All of a drawing's strokes, each as JSON: a browser stores texts far faster than arrays. */
export interface Whole {
  /** When it was written. */
  at: number;
  strokes: string[];
}

/** The strokes that differ from the whole that was written at a time, by their positions. */
export interface Changes {
  since: number;
  strokes: [position: number, stroke: string][];
}

const texts = new WeakMap<Stroke, string>();

export function packed(stroke: Stroke): string {
  const text = texts.get(stroke) ?? JSON.stringify(stroke);
  texts.set(stroke, text);
  return text;
}

export function unpacked(whole: Whole, changes?: Changes): Stroke[] {
  const latest = [...whole.strokes];
  if (changes?.since === whole.at) for (const [at, text] of changes.strokes) latest[at] = text;
  return latest.map((text) => {
    const stroke: Stroke = JSON.parse(text);
    texts.set(stroke, text);
    return stroke;
  });
}
