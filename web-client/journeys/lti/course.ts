import type { Lesson } from "../../src/pupil/course";
import type { Journey, Visit } from "../harness";
import { field, lookAtBothSizes, press, sees } from "../teacher/actions";
import type { Person, StandIn } from "./StandIn";

export const TEACHER: Person = { id: "1", name: "Sample teacher", role: "Instructor" };
export const OBOE: Person = { id: "2", name: "Oboe Sample", role: "Learner" };
export const TUBA: Person = { id: "3", name: "Tuba Sample", role: "Learner" };
export const HARP: Person = { id: "4", name: "Harp Sample", role: "Learner" };

/** Inkstave goes by another name than the platform here, so each is a third party to the other. */
export async function deviceOn(
  j: Journey,
  server: { url: string },
  platform: StandIn,
): Promise<Visit> {
  const visit = await j.visit(server, { classroom: true, otherSite: platform.url });
  const devTools = await visit.page.context().newCDPSession(visit.page);
  await devTools.send("Network.enable");
  await devTools.send("Network.setCookieControls", { enableThirdPartyCookieRestriction: true });
  return visit;
}

export const frameOf = ({ page }: Visit) => page.frameLocator("iframe");

async function openFrom(course: Visit, address: string, picture?: string): Promise<Visit> {
  await course.page.goto(address);
  const open = frameOf(course).getByRole("button", { name: "Open Inkstave" });
  await open.waitFor();
  if (picture) await course.picture(picture);
  return course.windowOpenedBy(() => open.click());
}

/** The first deep link also makes the teacher's account, and the class from the course's list. */
export async function addALesson(course: Visit, platform: StandIn): Promise<void> {
  const own = await openFrom(course, platform.pageFor({ who: TEACHER }), "frame");
  await sees(own.page, "Do you have an Inkstave account already?");
  await press(own.page, "No, make me an account");
  await sees(own.page, "Which class is this course?");
  await own.look("class");
  await press(own.page, "Continue");
  await sees(own.page, "2 pupils are not in this class yet");
  await lookAtBothSizes(own, "class-list");
  await press(own.page, "Update the class");
  await press(own.page, "A lesson");
  await field(own.page, "Italian words").check();
  await press(own.page, "Set");
  await frameOf(course).getByText("The activity is added").waitFor();
}

export async function doTheLesson(course: Visit, platform: StandIn): Promise<void> {
  const dealt = course.page.context().waitForEvent("response", {
    predicate: (response) => response.url().includes("/api/lessons/italian-words"),
  });
  const { page } = await openFrom(course, platform.pageFor({ who: OBOE, activity: 0 }));
  const { pages, exercises }: Lesson = await (await dealt).json();
  for (const [at, step] of [...pages, ...exercises].entries()) {
    if ("choices" in step) {
      await press(page, step.choices?.find(({ id }) => id === step.rightChoice)?.label ?? "");
    }
    await press(page, "Next");
    await page.locator(".step-done").nth(at).waitFor();
  }
}
