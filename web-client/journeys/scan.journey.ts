import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { journey, PHONE, TABLET, type Visit } from "./harness";
import { photograph } from "./scan/camera";
import { correctAnEdition } from "./scan/edition";

/** The project's own tune. */
const TUNE = `
(defprog tune
  (bar (simple-seq 1 :G4 :A4 :B4 :D5))
  (bar (play-seq (simple-seq 1/2 :C5 :B4 :A4 :G4) (play :F#4 2)))
  (bar (simple-seq 1 :E4 :F#4 :G4 :A4))
  (bar (play-seq (play :B4 3) (play :rest 1)))
  (bar (simple-seq 1 :D5 :B4 :C5 :A4))
  (bar (play-seq (play :B4 3/2) (play :A4 1/2) (simple-seq 1 :G4 :F#4)))
  (bar (simple-seq 2 :E4 :F#4))
  (bar (play :G4 4)))
(defprog low
  (bar (play :G2 4)) (bar (simple-seq 2 :C3 :D3)) (bar (play :C3 4)) (bar (play :G3 4))
  (bar (simple-seq 2 :G3 :F#3)) (bar (play :E3 4)) (bar (simple-seq 2 :C3 :D3)) (bar (play :G2 4)))
(defsong morning-walk {:time-signature [4 4] :tempo 160} [tune piano] [low piano])`;

const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();

const upload = (page: Page, path: string) => page.locator("input[multiple]").setInputFiles(path);

async function download(page: Page, name: string): Promise<Buffer> {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

/**
 * Counts the notes struck, and gives the piano a clock that moves on only as it is read, and no
 * further than `data-until`. A slow machine then drops no note, and a fast one hides no cursor.
 */
function listen() {
  const start = AudioBufferSourceNode.prototype.start;
  AudioBufferSourceNode.prototype.start = function (...args) {
    const { dataset } = document.documentElement;
    dataset.struck = String(Number(dataset.struck ?? 0) + 1);
    start.apply(this, args);
  };
  let now = 0;
  Object.defineProperty(BaseAudioContext.prototype, "currentTime", {
    get() {
      now = Math.min(now + 0.05, Number(document.documentElement.dataset.until ?? 1));
      return now;
    },
  });
}

/** Opens a dialog, looks at it and closes it by its key. */
async function lookInside(visit: Visit, name: string, open: () => Promise<void>): Promise<void> {
  const dialog = visit.page.getByRole("dialog");
  await open();
  await dialog.waitFor();
  await visit.look(name);
  await visit.page.keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
}

journey("scan", async (j) => {
  const server = await j.serve();
  const visit = await j.visit(server, { pixelRatio: 2, touch: true });
  const { page } = visit;
  const status = page.locator(".scan-review [role=status]");
  await page.addInitScript(listen);
  const struck = async () => Number(await page.locator("html").getAttribute("data-struck"));

  // A text with a slip in it says where; put right, it opens as a score.
  await page.goto("/scores");
  await page.getByText("Drop music here").waitFor();
  await visit.look("empty-library");
  writeFileSync(j.temporary("walk.clj"), TUNE.replace(":D5", ":H5"));
  await upload(page, j.temporary("walk.clj"));
  await expect.poll(() => page.getByRole("alert").innerText()).toContain("Line 3, column 34");
  writeFileSync(j.temporary("walk.clj"), TUNE);
  await upload(page, j.temporary("walk.clj"));
  await page.getByRole("heading", { name: "Morning walk" }).waitFor();
  await visit.look("imported");

  // A picture of that engraving, saved as a phone would save it, is the page to be read.
  const layout = () => page.locator(".engraving-overlay").getAttribute("viewBox");
  const wide = await layout();
  await page.setViewportSize({ width: 700, height: 900 });
  await expect.poll(layout).not.toBe(wide);
  await page.locator(".engraving-overlay").evaluate((numbers) => numbers.remove());
  await page.locator(".engraving").screenshot({ path: j.temporary("page.png") });
  await page.setViewportSize(TABLET);
  execFileSync("heif-enc", ["-q", "70", "-o", j.temporary("Photo.heic"), j.temporary("page.png")]);
  await page.getByRole("link", { name: "Back" }).click();
  const sent = page.waitForResponse((response) => response.request().method() === "POST");
  const decoder = page.waitForRequest(/heic-to/);
  await upload(page, j.temporary("Photo.heic"));
  await decoder;
  expect(await (await sent).json()).toMatchObject({ status: "reading", pageCount: 1 });
  await page.getByText("Reading page 1 of 1").or(status).waitFor();
  await visit.picture("progress");
  await page.getByRole("img", { name: "Page 1 of the original" }).waitFor();
  await visit.look("side-by-side");

  // The second note is picked on the original, and corrected by touch and by keyboard.
  const path = `/api${new URL(page.url()).pathname}`;
  type Opened = { sheet: { pages: { width: number }[]; places: { box: number[] }[] } };
  const { sheet } = await visit.api<Opened>("GET", path);
  const original = page.locator(".scan-page svg");
  const scale = ((await original.boundingBox())?.width ?? 0) / (sheet.pages[0]?.width ?? 1);
  const [left = 0, top = 0, width = 0, height = 0] = sheet.places[1]?.box ?? [];
  await original.tap({
    position: { x: (left + width / 2) * scale, y: (top + height / 2) * scale },
  });
  await expect.poll(() => status.innerText()).toContain("Bar 1: A4, crotchet.");
  await press(page, "Higher");
  // Enter is the page's key, and does not press that button again.
  await page.keyboard.press("Enter");
  await page.keyboard.press("-");
  await expect.poll(() => status.innerText()).toContain("Bar 1: B♭4, crotchet.");

  // A wrong value flags its bar, the key finds it from elsewhere, and undo takes it back.
  await press(page, "Minim");
  await page.keyboard.press("Escape");
  await page.keyboard.press("n");
  await expect.poll(() => status.innerText()).toContain("The bar is too long.");
  await page.locator(".engraving .scan-doubtful-bar").waitFor();
  await visit.look("flagged");
  await page.keyboard.press("Control+z");
  await expect.poll(() => page.locator(".scan-doubtful-bar").count()).toBe(0);

  // Two bars play, with the lower stave muted and a cursor on both sides.
  await page.getByLabel("To bar").fill("2");
  await press(page, "Mute stave 2");
  const before = await struck();
  await press(page, "Play");
  await page.locator(".scan-page .scan-playing").first().waitFor();
  await page.locator(".engraving .scan-playing").first().waitFor();
  await visit.picture("playing");
  await page.locator("html").evaluate((html) => html.setAttribute("data-until", "Infinity"));
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  expect((await struck()) - before).toBe(9);

  // The correction is saved, and is in what is downloaded.
  await page.reload();
  await press(page, "Export");
  await page.getByRole("link", { name: "Text" }).waitFor();
  await visit.look("export");
  expect(String(await download(page, "Text"))).toContain("(simple-seq 1 :G4 :Bb4 :Bb4 :D5)");
  expect(String(await download(page, "MusicXML"))).toMatch(/<step>B<\/step>\s*<alter>-1</);
  expect(String(await download(page, "Samples"))).toContain("-1.json");
  await press(page, "Close");

  // One that the server never got outlasts the page, which an iPad closes with no warning.
  await page.context().route(/\?revision=/, (route) => route.abort());
  await page.keyboard.press("ArrowRight");
  await press(page, "Higher");
  await page.getByText("Your last corrections are not saved").waitFor();
  await page.reload();
  await page.getByText("Your last corrections are not saved").waitFor();
  await page.context().unroute(/\?revision=/);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => status.innerText()).toContain("Bar 1: A4, crotchet.");
  await press(page, "Lower");
  await page.getByText("Saved", { exact: true }).waitFor();

  await lookInside(visit, "signs", () => page.keyboard.press("k"));
  await lookInside(visit, "marks", () => press(page, "Marks"));
  await lookInside(visit, "keys", () => page.keyboard.press("?"));
  await page.setViewportSize(PHONE);
  await visit.look("phone");
  await page.getByRole("link", { name: "Back" }).click();
  await page.getByText("Corrected", { exact: true }).waitFor();
  await visit.look("library-on-a-phone");

  await correctAnEdition(visit, j.temporary("Waltz.musicxml"));
  await photograph(visit, readFileSync(j.temporary("page.png")));
});
