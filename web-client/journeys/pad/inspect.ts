import type { Page } from "playwright-core";
import type { Point, Stroke } from "../../src/ink/drawing";
import { packed, unpacked } from "../../src/ink/packed";

/** The strokes of free writing that the page has kept on the device; given some, it replaces them. */
export async function keptStrokes(page: Page, replacement?: Stroke[]): Promise<Stroke[]> {
  const found = await page.evaluate(
    (texts) =>
      new Promise<string[]>((resolve) => {
        const opening = indexedDB.open("inkstave-unfinished");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("unfinished", "readwrite");
          const walk = transaction.objectStore("unfinished").openCursor();
          let strokes: string[] = [];
          transaction.oncomplete = () => resolve(strokes);
          walk.onsuccess = () => {
            const row = walk.result;
            if (!row || !String(row.key).endsWith(" ink free")) return row?.continue();
            const kept = row.value;
            strokes = kept.value.strokes;
            if (texts) row.update({ ...kept, value: { ...kept.value, strokes: texts } });
          };
        };
      }),
    replacement && packed(replacement),
  );
  return unpacked(found);
}

/** Whether the pad's canvas holds ink at a place in the window. */
export function hasInkAt(page: Page, place: Point): Promise<boolean> {
  return page.locator(".pad canvas").evaluate((canvas: HTMLCanvasElement, [x, y]) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    const ratio = canvas.width / width;
    const pixel = canvas
      .getContext("2d")
      ?.getImageData((x - left) * ratio, (y - top) * ratio, 1, 1);
    return (pixel?.data[3] ?? 0) > 128;
  }, place);
}

/** Opens free writing again with this many strokes of 40 points, all in view on a tablet. */
export async function fillPage(page: Page, count: number): Promise<void> {
  const strokes = Array.from({ length: count }, (_, n) => ({
    points: Array.from({ length: 40 }, (_, at): Point => {
      const [x, y] = [40 + ((n * 37) % 660), 40 + ((n * 53) % 310)];
      return [x + 12 * Math.cos(at / 6), y + 9 * Math.sin(at / 6), n * 400 + at * 8];
    }),
  }));
  await keptStrokes(page, strokes);
  await page.reload();
  await page.locator(".pad-under .stave-lines").first().waitFor({ state: "attached" });
}
