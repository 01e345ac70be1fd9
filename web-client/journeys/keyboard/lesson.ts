import { expect } from "vitest";
import type { Exercise, Lesson, LessonPage } from "../../src/pupil/course";
import { PHONE, TABLET } from "../harness";
import { checked } from "../pad/checking";
import { Pressing } from "./pressing";
import type { Typist } from "./Typist";

const NOTE_NAME = /\b[A-G] \d\b/;

export async function enlargeAndChooseKeys(pupil: Typist): Promise<void> {
  await pupil.use("Settings");
  await pupil.reach("radio", "100%");
  await pupil.reach("radio", "200%", "ArrowRight");
  await pupil.reach("radio", "Writing");
  await pupil.reach("radio", "Tapping or keys", "ArrowRight");
  await pupil.use("Done");
  const size = () =>
    pupil.visit.page.evaluate(() => getComputedStyle(document.documentElement).fontSize);
  await expect.poll(size).toBe("32px");
}

/** A lesson on the names of notes, so its questions must be told without them. */
export async function takeLesson(pupil: Typist): Promise<void> {
  const { page } = pupil.visit;
  await page.context().route("/api/lessons/*", (route) =>
    route.continue({
      url: route
        .request()
        .url()
        .replace(/(\?.*)?$/, "?seed=1"),
    }),
  );
  const { title } = await pupil.visit.api<Lesson>("GET", "/api/lessons/treble-notes");
  const dealt = page.waitForResponse(/\/api\/lessons\//);
  await pupil.reach("link", new RegExp(title));
  await pupil.press("Enter");
  const lesson: Lesson = await (await dealt).json();

  for (const [at, lessonPage] of lesson.pages.entries()) {
    await pupil.hears(lessonPage.text);
    await follow(pupil, lessonPage);
    if (at === 0) await pupil.visit.look("page");
    await pupil.use("Next");
  }
  const first = lesson.exercises.find(({ kind }) => kind === "named-note");
  expect(first).toBeDefined();
  for (const exercise of lesson.exercises) {
    await pupil.hears(exercise.prompt);
    if (exercise.show) {
      const told = await pupil.picture("The music of the question");
      expect(told).toMatch(/treble clef.*(line|space)/);
      expect(told).not.toMatch(NOTE_NAME);
    }
    if (exercise === first) await goWrongFirst(pupil, exercise);
    else await answer(pupil, exercise);
    await expect.poll(async () => (await pupil.focused())?.name).toBe("Next");
    await pupil.press("Enter");
  }
  await pupil.hears(await page.locator(".finish h2").innerText());
  await pupil.visit.look("finished");
}

async function follow(pupil: Typist, { score, task, worked, example }: LessonPage): Promise<void> {
  if (worked) expect(await pupil.picture("The answer, written out")).toMatch(NOTE_NAME);
  if (score) expect(NOTE_NAME.test(await pupil.picture("An example"))).toBe(!task);
  if (!task) return;
  if (task.choices) await pupil.use(task.choices[task.right ?? 0] ?? "");
  else
    for (const { event } of example?.starred ?? [])
      await pupil.use(new RegExp(`^Note ${event + 1}:`));
  await pupil.visit.page.getByRole("status").getByText(task.because).waitFor();
}

async function goWrongFirst(pupil: Typist, exercise: Exercise): Promise<void> {
  const { visit } = pupil;
  await pupil.reach("application", "Your answer");
  expect((await pupil.focused())?.description).toMatch(/^treble clef\. No notes\. Enter adds/);
  await pupil.press("g");
  expect(await pupil.news()).toMatch(/^Find this note yourself/);
  await pupil.press(...(new Pressing(exercise).presses as string[]), "ArrowUp");
  expect(await pupil.news()).toMatch(/^Note 1: semibreve, /);
  expect(await pupil.news()).not.toMatch(NOTE_NAME);

  await visit.page.reload();
  await pupil.reach("application", "Your answer");
  expect((await pupil.focused())?.description).toContain("semibreve");
  const wrong = await checked(visit, () => pupil.use("Check"));
  expect(wrong).toMatchObject({ right: false, source: "entered" });
  expect((await pupil.focused())?.name).toBe("Your answer");
  await visit.look("wrong", { fullPage: true });
  await visit.page.setViewportSize(PHONE);
  await visit.picture("wrong-phone");
  await visit.page.setViewportSize(TABLET);
  await pupil.press("Delete", "Control+z");
  expect(await pupil.news()).toMatch(/^Undone\. Note 1/);
  await pupil.press("ArrowDown");
  await checkRight(pupil);
}

async function answer(pupil: Typist, exercise: Exercise): Promise<void> {
  const { choices, rightChoice, sheet } = exercise;
  if (!sheet) return pupil.use(choices?.find(({ id }) => id === rightChoice)?.label ?? "");
  await pupil.reach("application", "Your answer");
  await pupil.press(...(new Pressing(exercise).presses as string[]));
  await checkRight(pupil);
}

async function checkRight(pupil: Typist): Promise<void> {
  const { right, reading } = await checked(pupil.visit, () => pupil.use("Check"));
  expect([right, reading?.feedback.stars]).toEqual([true, 3]);
  expect(await pupil.picture("What you wrote, in print")).toMatch(NOTE_NAME);
}

/** Stems have no key, so Tab and the arrows go to their buttons. It is checked with no network. */
export async function addStemsOffline(pupil: Typist): Promise<string> {
  const { page } = pupil.visit;
  const id = "kind.add-stems.1.1";
  const { sheet } = await pupil.visit.api<Exercise>("GET", `/api/exercises/${id}`);
  await page.goto(`/learn/exercise/${id}`);
  await pupil.reach("application", "Your answer");
  await page.context().setOffline(true);
  for (const item of sheet?.modelItems ?? []) {
    await pupil.reach("application", "Your answer", "Shift+Tab");
    await pupil.press("ArrowRight");
    expect(await pupil.news()).toMatch(/given: .*[A-G] \d/);
    await pupil.reach("button", /^Stem (up|down)$/);
    const way = item.kind === "event" && item.stem;
    await pupil.reach("button", `Stem ${way}`, "ArrowRight");
    await pupil.press("Enter");
    expect(await pupil.news()).toContain(`stem ${way}`);
  }
  await pupil.use("Check");
  await expect.poll(async () => (await pupil.focused())?.name).toBe("Next");
  const sent = page.waitForResponse((it) => it.request().method() === "PUT" && it.ok());
  await page.context().setOffline(false);
  const attempt = await (await sent).json();
  expect(attempt).toMatchObject({ right: true, stars: 3, source: "entered" });
  await page.getByRole("img", { name: "3 of 3 stars" }).waitFor();
  return attempt.id;
}
