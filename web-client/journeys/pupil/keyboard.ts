import { expect } from "vitest";
import type { Exercise, LessonPage } from "../../src/pupil/course";
import type { Pupil } from "./Pupil";

/** A grade 1 lesson on the piano's keys, with one guess; and the tune that it wins. */
export async function learnTheKeyboard(pupil: Pupil): Promise<void> {
  const { page } = pupil.visit;
  await page.goto("/learn");
  const lesson = await pupil.begin(/The keyboard$/);
  await pupil.tap("G4");
  await page.locator(".played-note figcaption", { hasText: /^G$/ }).waitFor();
  await pupil.look("keyboard");
  await pupil.button("Next").dblclick();
  for (const lessonPage of lesson.pages.slice(1)) {
    await page.getByText(lessonPage.text).waitFor();
    await playTheKeysAsked(pupil, lessonPage);
    await pupil.next();
  }

  const [guessed, ...others] = lesson.exercises as [Exercise, ...Exercise[]];
  await pupil.choose(guessed, false);
  for (const step of guessed.explanation) await page.getByText(step).waitFor();
  await pupil.lookAtBothSizes("wrong-key");
  for (const exercise of [guessed, ...others]) {
    if (exercise.sheet) {
      await pupil.answer(exercise);
      await pupil.check();
    } else {
      await pupil.choose(exercise, true);
    }
    await page.getByRole("img", { name: `${exercise === guessed ? 1 : 3} of 3 stars` }).waitFor();
    await pupil.next();
  }

  await page.locator(".won-tune a").waitFor();
  await pupil.lookAtBothSizes("tune-won");
  await page.locator(".won-tune a").tap();
  await page.locator(".book-keys [data-state=marked]").first().tap();
  await page.locator(".music-page .lesson-halo").first().waitFor();
  await pupil.lookAtBothSizes("tune");
  await pupil.tap("Play");
  await page.getByRole("button", { name: "Play", pressed: true }).waitFor();
}

async function playTheKeysAsked(pupil: Pupil, { task }: LessonPage): Promise<void> {
  if (!task?.keys) return;
  for (const key of task.keys) await pupil.visit.page.locator(`[data-note="${key}"]`).tap();
  await pupil.visit.page.getByText(task.because).waitFor();
  expect(await pupil.visit.page.locator(".piano-key[data-state=right]").count()).toBe(
    task.keys.length,
  );
}
