import { expect } from "vitest";
import type { Visit } from "../harness";
import { checked } from "../pad/checking";
import type { Classroom } from "../school/classroom";
import { lookAtBothSizes, press, sees } from "../teacher/actions";

const ENTER = "Answer by tapping or keyboard";

async function tap({ page }: Visit, ...names: string[]): Promise<void> {
  for (const name of names)
    await page.locator(".entry").getByLabel(name, { exact: true }).first().click();
}

/** A pupil at the usual size turns from the pen to the buttons, which stay for the next question. */
export async function tapABar(pupil: Visit): Promise<void> {
  const { page } = pupil;
  await page.goto("/learn/exercise/kind.beam-and-group.1.1");
  await pupil.look("pen");
  await press(page, ENTER);
  await tap(pupil, "Higher");
  await sees(page, "That is part of the question, so it stays.");
  await tap(
    pupil,
    "Quaver",
    "Higher",
    "Quaver",
    "Stems, beams, ties and slurs",
    "Beam to the note before",
  );
  await sees(page, /beamed to the one before/);
  const attempt = await checked(pupil, () => press(page, "Check"));
  expect(attempt.right).toBe(false);
  await lookAtBothSizes(pupil, "tapping");
}

export async function sitAnExam(pupil: Visit, teacher: Visit, room: Classroom): Promise<void> {
  const items = [{ section: "keys", exercise: "kind.draw-clef.1.1", marks: 2 }];
  const { id } = await teacher.api<{ id: string }>("POST", `/api/classes/${room.id}/exams`, {
    title: "Clefs",
    grade: 1,
    minutes: 10,
    items,
  });
  const { prompt } = await teacher.api<{ prompt: string }>(
    "GET",
    "/api/exercises/kind.draw-clef.1.1",
  );
  await pupil.page.goto(`/exams/${id}`);
  await press(pupil.page, "Start");
  const sent = pupil.page.waitForResponse(/\/answers\/1\//);
  await tap(pupil, prompt.includes("bass") ? "bass clef" : "treble clef");
  await sent;
  await pupil.page.reload();
  await pupil.page.locator(".entry-print text").waitFor();
  await pupil.look("exam");
  await press(pupil.page, "Finish");
  await press(pupil.page, "Hand in");
  await sees(pupil.page, "You can't change anything afterwards.");
  const handedIn = pupil.page.waitForResponse(/hand-in/);
  await press(pupil.page, "Hand in");
  await handedIn;
  const script = `/api/exams/${id}/scripts/${room.cards[1]?.pupilId}/questions/1`;
  expect(await teacher.api("GET", script)).toMatchObject({ tutorsMarks: 2, toMark: false });
}

export async function answerTheBoard(pupil: Visit, teacher: Visit, room: Classroom): Promise<void> {
  await teacher.page.goto(`/teach/classes/${room.id}/board`);
  await press(teacher.page, "Send a stave to tablets");
  await pupil.page.goto("/learn");
  await pupil.page.getByRole("application").press("e");
  for (const key of ["2", "Shift+G", "Shift+B", "-"]) await pupil.page.keyboard.press(key);
  await press(pupil.page, "Send");
  await sees(teacher.page, /^1 of \d answered/);
  await press(teacher.page, "Show the answers");
  await teacher.page
    .getByRole("img", { name: /Entered, not drawn\): minim, chord of E 5; G 5; B flat 5/ })
    .waitFor();
}
