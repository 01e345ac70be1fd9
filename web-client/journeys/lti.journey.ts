import { expect } from "vitest";
import { teacherWithClass } from "./exam/people";
import { journey, type Visit } from "./harness";
import {
  addALesson,
  deviceOn,
  doTheLesson,
  frameOf,
  HARP,
  OBOE,
  TEACHER,
  TUBA,
} from "./lti/course";
import { StandIn } from "./lti/StandIn";
import { choose, field, lookAtBothSizes, press, sees } from "./teacher/actions";

/** The platform registers itself. What the admin would type by hand must then come to the same. */
async function register(admin: Visit, there: Visit, platform: StandIn): Promise<void> {
  const { page } = admin;
  const shown = async (label: string) =>
    (await field(page, label).inputValue()).replace(admin.url, there.url);
  await page.goto("/admin");
  await press(page, "Add a platform");
  await field(page, "The platform’s address").fill(`${platform.url}/`);
  await admin.look("register");
  await press(page, "Make the link");
  await there.page.goto(platform.pageToRegister(await shown("Link")));
  await frameOf(there).getByRole("button", { name: "Continue" }).click();
  await sees(there.page, "org.imsglobal.lti.close");
  await there.picture("registered");
  await press(page, "Close");
  const registered = await admin.api("GET", "/api/admin/platforms");

  await press(page, "Add a platform");
  await choose(page, "Canvas");
  const forCanvas = JSON.parse(await field(page, "JSON configuration").inputValue());
  expect(forCanvas.oidc_initiation_url).toBe(`${admin.url}/api/lti/login`);
  await choose(page, "Moodle");
  await field(page, /^Let it register itself/).uncheck();
  expect(platform.tool).toEqual({
    launch: await shown("Tool URL, and redirection URI"),
    login: await shown("Initiate login URL"),
    keys: await shown("Inkstave’s public keyset"),
  });
  await field(page, "The platform’s address").fill(`${platform.url}/`);
  await field(page, "Client ID").fill(platform.clientId);
  await field(page, "Deployment IDs").fill(platform.deployment);
  await lookAtBothSizes(admin, "register-by-hand");
  await press(page, "Save");
  await page.locator("dialog").waitFor({ state: "detached" });
  expect(await admin.api("GET", "/api/admin/platforms")).toEqual(registered);
}

/** A platform that gives Inkstave the whole window gets its answer from there. */
async function addAPaper(teacher: Visit, platform: StandIn): Promise<void> {
  await teacher.page.goto(platform.pageFor({ who: TEACHER }, false));
  await teacher.page.getByRole("button", { name: "Choose Italian words" }).waitFor();
  await lookAtBothSizes(teacher, "choose-work");
  await press(teacher.page, "A mock exam");
  await press(teacher.page, "Make a paper");
  await sees(teacher.page, "Set this exam");
  await teacher.picture("paper");
  await press(teacher.page, "Set this exam");
  await sees(teacher.page, "The activity is added");
}

/** A pupil whom the teacher had added by hand shows with their pictures which one they are. */
async function linkByPictures(pupil: Visit, teacher: Visit, platform: StandIn): Promise<void> {
  const [room] = (await teacher.api<{ items: { id: string }[] }>("GET", "/api/classes")).items;
  const path = `/api/classes/${room?.id}/pupils`;
  await teacher.api("POST", path, { names: ["Harp"] });
  const { items } = await teacher.api<{ items: { name: string; pictures: string }[] }>("GET", path);
  expect(items.map(({ name }) => name)).toEqual(["Harp", OBOE.name, TUBA.name]);

  platform.people.push(HARP);
  await pupil.page.goto(platform.pageFor({ who: HARP, activity: 1 }, false));
  await sees(pupil.page, "Have you used Inkstave in this class before?");
  await lookAtBothSizes(pupil, "been-here");
  await press(pupil.page, "Yes, sign in with my pictures");
  await press(pupil.page, /Harp/);
  for (const picture of items[0]?.pictures.split(" ") ?? []) {
    await press(pupil.page, new RegExp(`^${picture}$`, "i"));
  }
  await press(pupil.page, "Yes, that is me");
  await pupil.page.waitForURL("**/exams/*");
  expect(await pupil.api("GET", "/api/me")).toMatchObject({ name: "Harp" });

  await teacher.page.goto(`/teach/classes/${room?.id}/pupils`);
  await sees(teacher.page, "This class is the course “Sample course” in Moodle");
  await teacher.look("pupils");
  await press(teacher.page, "Fetch the class list");
  await sees(teacher.page, "All 3 of its pupils are in this class");
}

journey("lti", async (j) => {
  const [server, platform] = await Promise.all([j.serve(), StandIn.start()]);
  platform.people.push(TEACHER, OBOE, TUBA);
  const teacher = await deviceOn(j, server, platform);
  await register((await teacherWithClass(j, server, 0)).teacher, teacher, platform);

  await addALesson(teacher, platform);
  await addAPaper(teacher, platform);
  expect(platform.activities.map(({ lineItem }) => lineItem.scoreMaximum)).toEqual([100, 75]);

  // The platform is down when the lesson ends, and gets the mark when it is back.
  const pupil = await deviceOn(j, server, platform);
  platform.takesScores = false;
  await doTheLesson(pupil, platform);
  await teacher.page.goto(platform.pageFor({ who: TEACHER, activity: 0 }, false));
  await sees(teacher.page, "Not sent for Oboe Sample: Moodle refused (HTTP 503).");
  await lookAtBothSizes(teacher, "not-sent");
  platform.takesScores = true;
  await press(teacher.page, "Try again now");
  await sees(teacher.page, "One pupil’s mark has been sent");
  expect([...platform.book]).toMatchObject([[`0 ${OBOE.id}`, { mark: 100 }]]);

  await linkByPictures(pupil, teacher, platform);

  const causes = { replayed: "used already", expired: "has expired", forged: "was not signed" };
  for (const lie of ["replayed", "expired", "forged"] as const) {
    await pupil.page.goto(platform.pageFor({ who: TUBA, activity: 0, lie }, false));
    await sees(pupil.page, causes[lie]);
  }
  await lookAtBothSizes(pupil, "refused");
  expect(await pupil.api("GET", "/api/me")).toMatchObject({ name: "Harp" });
});
