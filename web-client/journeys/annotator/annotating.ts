import type { Page } from "playwright-core";
import { expect } from "vitest";
import type { Annotation } from "../../src/annotate/types";
import type { Visit } from "../harness";
import { choose, field, follow, lookAtBothSizes, press, sees } from "../teacher/actions";
import type { School } from "./school";

const selection = (page: Page) => page.locator(".bench-symbol").innerText();

async function keys(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.keyboard.press(name);
}

async function pickByTyping(page: Page, letters: string): Promise<void> {
  await page.locator("dialog[open] input:focus").waitFor();
  await page.keyboard.type(letters);
  await keys(page, "Enter");
}

/** Waits for what is on screen to be saved, and gives it as the server has it. */
async function stored(visit: Visit): Promise<Annotation> {
  await sees(visit.page, /^Saved$/);
  const id = visit.page.url().split("/").at(-1);
  return (await visit.api<{ mine: Annotation }>("GET", `/api/annotation/drawings/${id}`)).mine;
}

const labelsOf = ({ labels }: Annotation) =>
  labels.map((it) => `${it.strokes} ${it.symbol}`).sort();

async function finishByKey(page: Page): Promise<void> {
  const here = page.url();
  await keys(page, "f");
  await page.waitForURL((url) => url.href !== here);
}

export async function labelByKeyboard({ first }: School) {
  const { page } = first;
  await page.goto("/annotate");
  await expect.poll(() => page.locator(".annotate-thumbnail > svg").count()).toBe(4);
  const sureness = (await page.getByText(/% sure/).allInnerTexts()).map((it) =>
    Number.parseInt(it, 10),
  );
  expect(sureness).toEqual([...sureness].sort((a, b) => a - b));
  expect(await page.locator("main").innerText()).not.toContain("Sample A");
  await lookAtBothSizes(first, "queue");
  await follow(page, "Start");
  await sees(page, "The tutor found");

  // The first crotchet is split in two, merged again, and then all of that is undone.
  await keys(page, "Escape", "ArrowRight");
  await expect.poll(() => selection(page)).toContain("Crotchet, stem up");
  await keys(page, "s", "l");
  await first.look("symbols");
  await pickByTyping(page, "filled");
  await expect.poll(() => selection(page)).toContain("Not named yet");
  await keys(page, "l");
  await pickByTyping(page, "barl");
  expect(labelsOf(await stored(first))).toEqual(["0 stemless-head", "1 barline"]);
  await keys(page, "ArrowLeft", "m");
  await pickByTyping(page, "qu up");
  expect(labelsOf(await stored(first))).toEqual(["0,1 quaver-up"]);
  await keys(page, "Control+z", "Control+z", "Control+z");
  expect(await selection(page)).toContain("The tutor is");

  await keys(page, "c");
  await field(page, "Pitch").fill("f#4");
  await first.look("entity");
  await keys(page, "Enter");
  await sees(page, "Corrected to crotchet F#4");

  for (let drawing = 0; drawing < 3; drawing++) {
    await sees(page, "The tutor found");
    await keys(page, "Escape", "ArrowRight", "t");
    await pickByTyping(page, "stem lean");
    await keys(page, "Enter", "l");
    await pickByTyping(page, "cro rest");
    await keys(page, "a");
    const mine = await stored(first);
    expect(labelsOf(mine)).toEqual([
      "0,1 crotchet-up",
      "2 crotchet-rest",
      "3,4 minim-up",
      "5 barline",
    ]);
    expect(mine.tags).toEqual([{ code: "stem-slanted", strokes: [0, 1] }]);
    if (drawing === 0) {
      expect(mine.entities).toMatchObject([{ pitches: ["F#4"], value: 4 }]);
      await lookAtBothSizes(first, "bench");
    }
    await finishByKey(page);
    await page.getByText("None. Finishing now").waitFor();
  }
  await keys(page, "?");
  await first.look("keys");
  await keys(page, "Escape");
}

async function tapStroke(page: Page, stroke: number): Promise<void> {
  const { x, y } = await page
    .locator(".bench-paper g > path.ink")
    .nth(stroke)
    .evaluate((path: SVGPathElement) => {
      const { x, y } = path
        .getPointAtLength(0.7 * path.getTotalLength())
        .matrixTransform(path.getScreenCTM() ?? undefined);
      return { x, y };
    });
  await page.touchscreen.tap(x, y);
}

export async function tagBlindByTouch({ second }: School) {
  const { page } = second;
  await page.goto("/annotate");
  await field(page, "Blind mode").tap();
  await expect.poll(() => field(page, "Blind mode").isChecked()).toBe(true);
  await choose(page, "Second look");
  await sees(page, "Finished by 1");
  expect(await page.getByText(/% sure/).count()).toBe(0);
  await follow(page, "Start");
  await sees(page, "Blind: no other opinion");
  const drawing = page.url();
  const opinions = `/api/annotation/drawings/${drawing.split("/").at(-1)}/opinions`;
  await expect(second.api("POST", opinions)).rejects.toThrow("403");
  expect(await page.locator("main").innerText()).not.toMatch(/tutor|First annotator/);

  await tapStroke(page, 3);
  await press(page, "Tag a mistake");
  await second.look("mistakes");
  await press(page, "Head patchy or scribbled");
  await tapStroke(page, 1);
  await press(page, "Pick strokes");
  await tapStroke(page, 0);
  await press(page, "Tag a mistake");
  await press(page, "Stem leaning");
  expect((await stored(second)).tags).toEqual([
    { code: "head-messy", strokes: [3, 4] },
    { code: "stem-slanted", strokes: [1] },
  ]);
  await lookAtBothSizes(second, "blind");
  await press(page, "Finish");
  await page.waitForURL((url) => url.href !== drawing);

  await page.goto(drawing);
  await press(page, "Show the tutor's opinion");
  await sees(page, "First annotator tagged");
  await second.look("compared", { fullPage: true });
}
