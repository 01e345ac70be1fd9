import { expect } from "vitest";
import { Hand, type Visit } from "../harness";
import { hollowHead } from "../pad/handwriting";
import { choose, download, field, follow, lookAtBothSizes, press, sees } from "./actions";

/** What is printed on one pupil's card. */
export interface Card {
  path: string;
  pictures: string[];
}

/** As Excel's "Unicode text" saves a school system's report. */
const ROSTER = Buffer.from(
  '\ufeffExample School;;\r\nClass list 3A;;\r\n\r\nName;Gender;Born\r\n"Example, Zoë";F;2019\r\n' +
    "\r\nPlaceholder, José;M;2019\r\nSpecimen, Ann;F;2018\r\n",
  "utf16le",
);

export async function makeAClass(teacher: Visit): Promise<Card> {
  const { page } = teacher;
  await follow(page, "New class");
  await field(page, "Class name").fill("3A");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "3A.csv", mimeType: "text/csv", buffer: ROSTER });
  await sees(page, "3 pupils found");
  await expect.poll(() => field(page, "Name 2").inputValue()).toBe("José Placeholder");
  await lookAtBothSizes(teacher, "roster");
  await press(page, "Make the class");

  await sees(page, "Tablets cannot reach this address");
  await field(page, "Address that the tablets use").fill("192.168.1.20:8080");
  const card = page.locator(".login-card:has([data-link*='192.168'])", { hasText: "Zoë" });
  const link = new URL((await card.locator(".login-qr").getAttribute("data-link")) ?? "");
  const pictures = await card.locator(".picture").allInnerTexts();
  await lookAtBothSizes(teacher, "cards");
  await page.emulateMedia({ media: "print" });
  await expect.poll(() => page.getByRole("button").count()).toBe(0);
  await teacher.picture("cards-printed");
  await page.emulateMedia({ media: null });

  await follow(page, "Back");
  await press(page, "Add pupils");
  await field(page, "Pupils' names").fill("Trial, Ben\nSpecimen, Ann");
  await sees(page, "Another pupil has this name");
  await press(page, "Leave out Ann Specimen");
  await press(page, "Add pupils");
  await sees(page, "Ben Trial");

  await follow(page, /^Zoë/);
  await press(page, "Settings");
  await field(page, "Marking style").selectOption("Gentle");
  await choose(page, "Large");
  await teacher.look("pupil-settings");
  await press(page, "Save");
  await sees(page, "Saved.");
  await follow(page, "Back");
  await sees(page, "Larger stave");
  await page.getByText("Show picture passwords").click();
  await lookAtBothSizes(teacher, "pupils");
  return { path: link.pathname + link.hash, pictures };
}

export async function setWork(teacher: Visit) {
  const { page } = teacher;
  await follow(page, "Set work");
  await press(page, "Set lessons");
  await page.getByRole("dialog").getByRole("checkbox").first().check();
  await field(page, "Note for the pupils").fill("Take your time.");
  await lookAtBothSizes(teacher, "set-lessons");
  await press(page, "Set");

  await follow(page, "Write an exercise");
  await press(page, "G");
  await page.keyboard.type("a2b");
  await lookAtBothSizes(teacher, "enter-answer");
  await press(page, "Next");
  await field(page, "Title").fill("Three steps up");
  await lookAtBothSizes(teacher, "set-exercise");
  await press(page, "Set");

  await follow(page, "Write an exercise");
  await choose(page, "Draw it");
  await (await Hand.of(page, "pen")).write([hollowHead(8, 0)]);
  await teacher.look("draw-answer");
  await press(page, "Next");
  await field(page, "Title").fill("A long B");
  await press(page, "Set");
  await sees(page, "0 of 4 done");
}

export async function endTheYear(teacher: Visit) {
  const { page } = teacher;
  await follow(page, "Back");
  await follow(page, "Progress");
  const marks = (await download(page, /^Mark book/)).toString();
  expect(marks).toContain('"Zoë Example","not started","not started",2');

  await follow(page, "Marking");
  await field(page, "Find a rule").fill("short");
  await press(page, /^Limits of “Stem/);
  await page.getByRole("spinbutton").first().fill("3");
  await lookAtBothSizes(teacher, "marking-style");
  await press(page, "Save");
  await sees(page, "Your style is saved.");

  await teacher.api("POST", "/api/classes", { name: "4A", grade: 2, pupils: [] });
  await follow(page, "Classes");
  await follow(page, /^3A/);
  await follow(page, "Pupils");
  await press(page, "Move pupils");
  await field(page, "Ben Trial").check();
  await field(page, "To the class").selectOption("4A");
  await press(page, "Move 1 pupil");
  await sees(page, "Moved 1 pupil.");

  await follow(page, "Settings");
  await field(page, "Marking style").selectOption("Style of Example teacher");
  await press(page, "Save");
  await field(page, "Share with a colleague").fill("admin");
  await press(page, "Share with Example admin");
  await sees(page, "Take off");
  await lookAtBothSizes(teacher, "class-settings");
  await press(page, "Archive the class");
  await press(page, "Archive the class");
  await sees(page, "This class is archived.");
  await follow(page, "Classes");
  await page.getByRole("link", { name: /^4A.*1 pupil/ }).waitFor();
  await expect.poll(() => page.getByRole("link", { name: /^3A/ }).count()).toBe(0);
  await lookAtBothSizes(teacher, "classes");
}
