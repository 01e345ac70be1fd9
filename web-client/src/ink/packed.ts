import type { Stroke } from "./drawing";

const texts = new WeakMap<Stroke, string>();

/**
 * Strokes as one JSON text each. A browser copies texts into storage far faster than arrays of
 * points, and each is made only once, so saving a full page does not hold up the pen.
 */
export function packed(strokes: readonly Stroke[]): string[] {
  return strokes.map((stroke) => {
    const text = texts.get(stroke) ?? JSON.stringify(stroke);
    texts.set(stroke, text);
    return text;
  });
}

export function unpacked(strokes: readonly string[]): Stroke[] {
  return strokes.map((text) => JSON.parse(text));
}
