import type { Page } from "playwright-core";
import { expect } from "vitest";
import { teacherWithClass } from "./exam/people";
import { Hand, journey, PHONE, TABLET, type Visit } from "./harness";
import { Pupil } from "./pupil/Pupil";
import type { Card } from "./school/classroom";
import { choose, press, sees } from "./teacher/actions";

const COPY_A_MELODY = "kind.copy-melody.1.1";
const DRAW_A_NOTE = "kind.named-note.1.1";
const BLUE_PAPER = "rgb(223, 239, 255)";

const styleOf = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), property);

/** Words and buttons that reach beyond the screen's sides, with no way to scroll to them. */
function cutOff(page: Page): Promise<string[]> {
  return page.locator("h1, h2, p, a, button, label").evaluateAll((all) =>
    all
      .filter((it) => !it.closest(".scroll-x, .visually-hidden"))
      .filter((it) => {
        const { left, right } = it.getBoundingClientRect();
        return left < -1 || right > innerWidth + 1;
      })
      .map((it) => it.outerHTML.slice(0, 120)),
  );
}

async function fitsBothSizes(visit: Visit, screen: string): Promise<void> {
  await visit.look(screen);
  expect(await cutOff(visit.page), screen).toEqual([]);
  await visit.page.setViewportSize(PHONE);
  await expect.poll(() => cutOff(visit.page), { message: screen }).toEqual([]);
  await visit.picture(`${screen}-phone`);
  await visit.page.setViewportSize(TABLET);
}

async function signIn(page: Page, { name, pictures }: Card): Promise<void> {
  await press(page, name);
  for (const picture of pictures.split(" ")) await press(page, new RegExp(`^${picture}$`, "i"));
  await page.locator(".land").waitFor();
}

/** The height of the clef in the music to copy. */
async function sizeOfMusic(page: Page): Promise<number> {
  await page.goto(`/learn/exercise/${COPY_A_MELODY}`);
  return (await page.locator(".question .vf-clef").first().boundingBox())?.height ?? 0;
}

/** The red in the pad's first inked pixel. */
function lightnessOfInk(page: Page): Promise<number | undefined> {
  return page.locator(".pad canvas").evaluate((canvas: HTMLCanvasElement) => {
    const pixels = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data;
    return pixels?.find((_, at) => at % 4 === 0 && pixels[at + 3] === 255);
  });
}

journey("aids", async (j) => {
  const server = await j.serve();
  const { teacher, room } = await teacherWithClass(j, server, 2);
  const [helped, other] = room.cards as [Card, Card];
  await teacher.page.goto(`/teach/pupils/${helped.pupilId}`);
  await press(teacher.page, "Settings");
  await choose(teacher.page, "200%");
  await choose(teacher.page, "Blue");
  await teacher.page.getByRole("checkbox", { name: "Plainer letters" }).check();
  await teacher.look("teacher");
  await press(teacher.page, "Save");
  await sees(teacher.page, "Saved.");

  // What the teacher has set is there on a tablet that the pupil has never used.
  const tablet = await j.visit(server, { touch: true });
  const { page } = tablet;
  const usual = await sizeOfMusic(page);
  await page.goto(`/join/${room.code}`);
  await signIn(page, helped);
  expect(await styleOf(page, "html", "font-size")).toBe("32px");
  expect(await styleOf(page, ".says-text", "font-family")).toMatch(/^Atkinson/);
  await fitsBothSizes(tablet, "map");
  expect((await sizeOfMusic(page)) / usual).toBeGreaterThan(1.9);
  expect(await styleOf(page, ".pad-paper", "background-color")).toBe(BLUE_PAPER);
  await fitsBothSizes(tablet, "copying");

  const pupil = new Pupil(tablet, await Hand.of(page, "touch"), "pupil");
  const exercise = await pupil.openById(DRAW_A_NOTE);
  await pupil.answer(exercise);
  expect(await lightnessOfInk(page)).toBeLessThan(60);
  await pupil.tap("Settings");
  await choose(page, "Black");
  await pupil.tap("Done");
  expect(await lightnessOfInk(page), "ink on black paper").toBeGreaterThan(200);
  expect((await pupil.check()).right).toBe(true);
  const feedback = await page.getByRole("region", { name: "How you did" }).boundingBox();
  expect((feedback?.y ?? 0) + (feedback?.height ?? 0)).toBeLessThan(TABLET.height + 1);
  await fitsBothSizes(tablet, "feedback");

  // The next pupil starts from the usual, and keeps what they needed to sign in.
  await pupil.tap("Next pupil");
  await page.waitForURL("**/sign-in");
  expect(await styleOf(page, "html", "font-size")).toBe("16px");
  await page.goto(`/join/${room.code}`);
  await pupil.tap("Text and colours");
  await choose(page, "150%");
  await page.getByRole("checkbox", { name: "More space between letters" }).check();
  await pupil.tap("Done");
  await fitsBothSizes(tablet, "sign-in");
  await signIn(page, other);
  expect(await styleOf(page, "html", "font-size")).toBe("24px");
  expect(await styleOf(page, ".says-text", "letter-spacing")).not.toBe("normal");

  await page.emulateMedia({ contrast: "more" });
  await expect.poll(() => styleOf(page, ".says-text", "color")).toBe("rgb(0, 0, 0)");
  await sizeOfMusic(page);
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await expect.poll(() => styleOf(page, ".engraving svg", "fill")).toBe("rgb(255, 255, 255)");
  await tablet.picture("forced-colours");
});
