import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { Try } from "../../src/feedback/useTries";
import type { Point, Stroke } from "../../src/ink/drawing";
import { type Changes, packed, unpacked, type Whole } from "../../src/ink/packed";

/** What the page has kept on the device under a name. Given some changes, it makes them too. */
function kept<T>(page: Page, name: string, changes?: Partial<T>): Promise<T | undefined> {
  return page.evaluate(
    ({ name, changes }) =>
      new Promise<T | undefined>((resolve) => {
        const opening = indexedDB.open("inkstave-unfinished");
        // Making the database is left to the page.
        opening.onupgradeneeded = () => opening.transaction?.abort();
        opening.onerror = () => resolve(undefined);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("unfinished", "readwrite");
          const walk = transaction.objectStore("unfinished").openCursor();
          let found: T | undefined;
          transaction.oncomplete = () => resolve(found);
          walk.onsuccess = () => {
            const row = walk.result;
            if (!row || !String(row.key).endsWith(` ${name}`)) return row?.continue();
            found = row.value.value;
            if (changes) row.update({ ...row.value, value: { ...found, ...changes } });
          };
        };
      }),
    { name, changes: changes as object | undefined },
  );
}

/** The strokes of free writing that the page has kept on the device. */
export async function keptStrokes(page: Page): Promise<Stroke[]> {
  const whole = await kept<Whole>(page, "ink free");
  return whole ? unpacked(whole, await kept<Changes>(page, "changes free")) : [];
}

export async function awaitKept(page: Page, name: string): Promise<void> {
  await expect.poll(() => kept(page, name)).toBeDefined();
}

/** Waits until the latest try in a slot, and so the ink before it, would outlast a reload. */
export async function awaitKeptTry(page: Page, slot: string, like: object): Promise<void> {
  await expect
    .poll(async () => (await kept<Try[]>(page, `tries ${slot}`))?.at(-1))
    .toMatchObject(like);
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
  await awaitKept(page, "ink free");
  await kept<Whole>(page, "ink free", { strokes: strokes.map(packed) });
  await page.reload();
  await page.locator(".pad-under .stave-lines").first().waitFor({ state: "attached" });
}
