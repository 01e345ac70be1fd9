import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import feedback from "../src/feedback/messages/de.json";
import type { Attempt } from "../src/feedback/reading";
import type { Exercise, Lesson } from "../src/pupil/course";
import { signedIn } from "./exam/people";
import { DESKTOP, Hand, journey, type Visit } from "./harness";
import { Pupil } from "./pupil/Pupil";
import { becomeAdmin, type Card, credentials, makeClass } from "./school/classroom";

const LESSON = "writing-names";
const MOST_SEEDS = 200;

const answersOf = ({ sheet }: Exercise) => sheet?.blanks?.map(({ answer }) => answer) ?? [];

/** A deal of the lesson with an H to trace, an H to name from memory and a B at the end. */
async function seedWithHAndB(visit: Visit): Promise<number> {
  for (let seed = 1; seed < MOST_SEEDS; seed++) {
    const { exercises } = await visit.api<Lesson>("GET", `/api/lessons/${LESSON}?seed=${seed}`);
    const [traced, second, , last] = exercises.map(answersOf);
    if (traced?.includes("B") && second?.includes("B") && last?.includes("Bb")) return seed;
  }
  throw new Error("no deal of the lesson has both H and B");
}

async function check(pupil: Pupil): Promise<Attempt> {
  const { page } = pupil.visit;
  const answer = page.waitForResponse((it) => it.request().method() === "PUT");
  await pupil.tap(feedback.check);
  await page.getByRole("region", { name: feedback.feedback }).waitFor();
  return (await answer).json();
}

async function goOn(pupil: Pupil): Promise<void> {
  const done = pupil.visit.page.locator(".step-done");
  const before = await done.count();
  await pupil.tap("Weiter");
  await done.nth(before).waitFor();
}

/** The English B is the right note, and the wrong name. */
async function mistakeBForH(pupil: Pupil, exercise: Exercise): Promise<void> {
  const { page } = pupil.visit;
  const blanks = exercise.sheet?.blanks ?? [];
  await page.getByRole("textbox").focus();
  await page.keyboard.type(answersOf(exercise).join("\n").toLowerCase());
  const wrong = await check(pupil);
  expect([wrong.right, wrong.reading?.mistakes.length]).toEqual([false, 1]);
  await page.getByText("also heißt sie H").waitFor();
  await pupil.lookAtBothSizes("b-for-h");

  await pupil.tap(feedback.showKeys);
  const label = blanks.find(({ answer }) => answer === "B")?.label;
  await page.getByRole("textbox", { name: label }).waitFor();
  await pupil.tap("H");
  await pupil.lookAtBothSizes("keys");
  expect((await check(pupil)).right).toBe(true);
}

async function takeLessonInGerman(pupil: Pupil): Promise<void> {
  const { page } = pupil.visit;
  const seed = await seedWithHAndB(pupil.visit);
  const lesson = await pupil.visit.api<Lesson>("GET", `/api/lessons/${LESSON}?seed=${seed}`);
  await page.route("/api/lessons/*", (route) =>
    route.continue({ url: `${route.request().url().split("?")[0]}?seed=${seed}` }),
  );
  await page.goto("/learn");
  await page.locator(".trail .symbol-icon").first().waitFor();
  await pupil.look("map");
  await page.goto(`/learn/${LESSON}`);
  for (const [index, { text }] of lesson.pages.entries()) {
    await page.getByText(text).waitFor();
    if (index === 1) {
      await page.getByText("Fis", { exact: true }).first().waitFor();
      await page.getByText("B", { exact: true }).first().waitFor();
      await pupil.lookAtBothSizes("page");
    }
    await goOn(pupil);
  }
  for (const [index, exercise] of lesson.exercises.entries()) {
    await page.getByText(exercise.prompt).waitFor();
    if (index === 1) {
      await mistakeBForH(pupil, exercise);
    } else {
      await pupil.answer(exercise);
      const { right, reading } = await check(pupil);
      expect([right, reading?.blanks?.map(({ text }) => text)]).toEqual([
        true,
        answersOf(exercise),
      ]);
      if (index !== 2) await pupil.look(`written-${index}`);
    }
    await goOn(pupil);
  }
  await page.locator(".finish .stars").waitFor();
  await pupil.look("finished");
}

journey("languages", async (j) => {
  const server = await j.serve();
  const { admin, login } = await becomeAdmin(server, server);
  const room = await makeClass(admin, 1);

  // A visitor has their browser's language, and its note names.
  const visitor = await j.visit(server, { locale: "fr-FR" });
  await visitor.page.goto("/learn/treble-notes");
  await visitor.page.getByText("Sol", { exact: true }).first().waitFor();
  expect(await visitor.page.locator("html").getAttribute("lang")).toBe("fr");
  await visitor.look("french-visitor");
  await visitor.page.close();

  const options = { locale: "de-DE", viewport: DESKTOP };
  const teacher = await signedIn(j, server, "/api/sign-in/staff", login, options);
  await teacher.page.goto(`/teach/classes/${room.id}/settings`);
  await teacher.page.getByRole("combobox", { name: "Sprache" }).selectOption("Deutsch");
  await teacher.page.getByRole("radio", { name: "A H C" }).click();
  await teacher.page.getByRole("button", { name: "Speichern" }).click();
  await teacher.page.getByText("Gespeichert").waitFor();
  await teacher.look("class-settings");

  // The class's language wins over that of an English tablet.
  const card = credentials(room, room.cards[0] as Card);
  const tablet = await signedIn(j, server, "/api/sign-in/pupil", card, { touch: true });
  await tablet.page.goto("/");
  const pupil = new Pupil(tablet, await Hand.of(tablet.page, "touch"), "german");
  await takeLessonInGerman(pupil);

  // Her own language wins over her class's, but the notes keep their names.
  await tablet.page.goto("/learn/treble-notes");
  await pupil.tap("Einstellungen");
  await tablet.page.getByRole("combobox", { name: "Sprache" }).selectOption("English (UK)");
  await pupil.tap("Done");
  await tablet.page.getByText("After H comes C again").waitFor();

  const work = { lesson: LESSON };
  const { id } = await admin.post<{ id: string }>(`/api/classes/${room.id}/assignments`, work);
  await admin.send("PUT", `/api/assignments/${id}/worksheet`);
  const key = `${j.folder}/key.pdf`;
  const pdf = await admin.send("GET", `/api/assignments/${id}/worksheet/key`);
  writeFileSync(key, Buffer.from(await pdf.arrayBuffer()));
  expect(execFileSync("pdftotext", [key, "-"], { encoding: "utf8" })).toContain("Schreib");

  await teacher.page.goto(`/teach/classes/${room.id}`);
  await teacher.page.locator(".drawing-view").first().waitFor();
  await teacher.look("wall");
});
