import { expect } from "vitest";
import type { Journey } from "../harness";
import { addALesson, deviceOn, doTheLesson, OBOE, TEACHER, TUBA } from "../lti/course";
import { StandIn } from "../lti/StandIn";
import type { Person } from "./Person";

type Listed = { items: { id: string }[] };

function registrationOf({ url: site, clientId, deployment }: StandIn) {
  return {
    name: "Sample platform",
    issuer: site,
    clientId,
    deployments: [deployment],
    sites: [site],
    authorizationUrl: `${site}/mod/lti/auth.php`,
    tokenUrl: `${site}/mod/lti/token.php`,
    keysUrl: `${site}/mod/lti/certs.php`,
    admitsTeachers: true,
  };
}

/** Links a platform's course, and has a mark sent to it. Gives the places that tell of that. */
export async function storePlatformWork(j: Journey, admin: Person): Promise<string[]> {
  const platform = await StandIn.start();
  platform.people.push(TEACHER, OBOE, TUBA);
  await admin.send("PUT", "/api/admin/platforms", registrationOf(platform));
  const [teacher, pupil] = [
    await deviceOn(j, admin.server, platform),
    await deviceOn(j, admin.server, platform),
  ];
  const base = teacher.url;
  platform.tool = {
    launch: `${base}/api/lti/launch`,
    login: `${base}/api/lti/login`,
    keys: `${admin.server.url}/api/lti/keys`,
  };
  await addALesson(teacher, platform);
  await doTheLesson(pupil, platform);

  await teacher.page.goto("/teach");
  const [room] = (await teacher.api<Listed>("GET", "/api/classes")).items;
  const [work] = (await admin.get<Listed>(`/api/classes/${room?.id}/assignments`)).items;
  const marks = `/api/assignments/${work?.id}/platform`;
  await expect
    .poll(() => admin.get(marks), { timeout: 60_000 })
    .toMatchObject({ book: { sent: 1, sending: 0 } });
  expect([...platform.book.values()]).toMatchObject([{ mark: 100 }]);
  await Promise.all([teacher.page.close(), pupil.page.close()]);
  return ["/api/admin/platforms", `/api/classes/${room?.id}/platform`, marks];
}
