import { pupilOf, teacherWithClass } from "./exam/people";
import { journey } from "./harness";
import { enterEveryKind } from "./keyboard/everyKind";
import { addStemsOffline, enlargeAndChooseKeys, takeLesson } from "./keyboard/lesson";
import { Typist } from "./keyboard/Typist";
import { answerTheBoard, sitAnExam, tapABar } from "./keyboard/tapping";
import { press, sees } from "./teacher/actions";

journey("keyboard", async (j) => {
  const server = await j.serve({ args: ["--new-admin"] });
  const { teacher, room } = await teacherWithClass(j, server, 3);

  const typist = await Typist.at(await pupilOf(j, server, room, 0));
  await typist.visit.page.goto("/learn");
  await enlargeAndChooseKeys(typist);
  await takeLesson(typist);
  const stems = await addStemsOffline(typist);

  const tapper = await pupilOf(j, server, room, 1);
  await tapABar(tapper);

  const { page } = teacher;
  await page.goto(`/teach/classes/${room.id}/live`);
  await page
    .getByRole("img", { name: /Entered, not drawn/ })
    .nth(1)
    .waitFor();
  await teacher.look("wall");
  await page.goto(`/teach/attempts/${stems}`);
  await sees(page, "Entered, not drawn");
  await teacher.look("review");
  await press(page, "One stroke back");
  await page
    .locator(".review-drawing .entry-print > g:nth-child(2):last-child")
    .waitFor({ state: "attached" });

  await sitAnExam(tapper, teacher, room);
  await answerTheBoard(tapper, teacher, room);
  await enterEveryKind(tapper);
});
