import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { DESKTOP, Hand, journey, ROOT, runInkstave } from "./harness";
import { hollowHead } from "./pad/handwriting";
import {
  becomeAdmin,
  type Card,
  credentials,
  everyAttempt,
  makeClass,
  workThrough,
  writtenExercises,
} from "./school/classroom";
import { storeCourseWork } from "./school/courseRecords";
import { expectWhole, FIXTURES, saveFixture } from "./school/fixtures";
import { teachEveryServer } from "./school/model";
import { Person } from "./school/Person";
import { storePlatformWork } from "./school/platformRecords";
import { readAll, storeOneOfEach } from "./school/records";
import { Services } from "./school/services";

/** Names a new fixture to save this run's school in, which then starts empty. */
const NEW_FIXTURE = process.env.NEW_FIXTURE;

const countOf = (what: string, report: string) =>
  Number(RegExp(`${what}: (\\d+)`).exec(report)?.[1]);
const picturesIn = (folder: string) =>
  readdirSync(folder, { recursive: true }).filter((name) => /attempts.*\.png$/.test(`${name}`))
    .length;

const databaseRunsIn = (data: string) => existsSync(join(data, "database/cluster/postmaster.pid"));

journey("school", async (j) => {
  const services = new Services();
  onTestFinished(() => services.stop());
  const [database, bucket] = await Promise.all([
    services.postgres(j.temporary("postgres")),
    services.s3(j.temporary("s3")),
  ]);
  const env = { ...database, ...bucket };
  const [oldest = "", ...later] = FIXTURES;
  const restored = NEW_FIXTURE
    ? "attempts: 0"
    : await runInkstave(["restore", `${oldest}.zip`], env);

  // Two servers, and each request goes to the other one.
  const [one, two] = await Promise.all([j.serve({ env, args: ["--new-admin"] }), j.serve({ env })]);
  const front = await services.balancer([one, two]);
  const { admin, login } = await becomeAdmin(one, front);
  const older = await everyAttempt(admin);
  expect(older.size).toBe(countOf("attempts", restored));
  if (!NEW_FIXTURE) await expectWhole(oldest, front);

  const room = await makeClass(admin, 5);
  const [atTablet, guesser, ...others] = room.cards as [Card, Card, ...Card[]];
  const tablet = await j.visit(front);
  await tablet.page.goto("/");
  await tablet.page.getByRole("img", { name: "Music paper" }).waitFor();
  await tablet.api("POST", "/api/sign-in/pupil", credentials(room, atTablet));
  await tablet.page.goto("/");
  const pen = await Hand.of(tablet.page, "pen");
  const acknowledged: string[] = [];
  const drawAndCheck = async (x: number) => {
    await pen.write([hollowHead(x, -2)]);
    const answer = tablet.page.waitForResponse((it) => it.request().method() === "PUT");
    await tablet.page.getByRole("button", { name: "Check", exact: true }).click();
    const { id, stars } = await (await answer).json();
    await tablet.page.getByRole("img", { name: `${stars} of 3 stars` }).waitFor();
    acknowledged.push(id);
  };
  await drawAndCheck(10);
  await tablet.look("two-servers");

  const signedIn = async (card: Card) => {
    const pupil = new Person(front);
    await pupil.post("/api/sign-in/pupil", credentials(room, card));
    return pupil;
  };
  const taught = await teachEveryServer(admin, await signedIn(guesser), [one, two]);
  const stored = await storeOneOfEach(admin, await signedIn(guesser), room);
  const course = await storeCourseWork(admin);
  const linked = await storePlatformWork(j, admin);
  const places = [...stored.places, ...course.lasting, ...linked];

  // Wrong guesses at one server lock the pupil at the other.
  const wrong = { ...credentials(room, guesser), pictures: ["no", "such", "pictures"] };
  const guess = (server: { url: string }, body: unknown) =>
    new Person(server).post("/api/sign-in/pupil", body);
  await expect.poll(() => guess(one, wrong).catch(String)).toContain(" 429 ");
  await expect(guess(two, credentials(room, guesser))).rejects.toThrow(" 429 ");

  // One server is killed while the rest of the class has drawings on their way.
  const exercises = await writtenExercises(admin, 3);
  const pupils = await Promise.all(others.map(signedIn));
  let killed: Promise<void> | undefined;
  await Promise.all(
    pupils.map((pupil) =>
      workThrough(pupil, exercises, (id) => {
        if (acknowledged.push(id) === 4) killed = one.kill();
      }),
    ),
  );
  await killed;
  await expect(fetch(one.url)).rejects.toThrow();
  await drawAndCheck(16);
  await tablet.look("one-server-killed");
  expect(acknowledged).toHaveLength(11);
  // The wall, from the server that is left, shows work that the dead one took in.
  const { pupils: wall } = await admin.get<{ pupils: { latest?: { id: string } }[] }>(
    `/api/classes/${room.id}/wall`,
  );
  expect(wall.filter(({ latest }) => latest && acknowledged.includes(latest.id))).toHaveLength(4);

  const before = await everyAttempt(admin);
  const sent = [...older.keys(), ...taught, stored.attempt, ...course.attempts, ...acknowledged];
  expect([...before.keys()].sort()).toEqual(sent.sort());
  const answers = await readAll(admin, places);
  await expect.poll(() => picturesIn(j.temporary("s3")), { timeout: 90_000 }).toBe(before.size);
  for (const { name } of room.cards) expect(one.output + two.output).not.toContain(name);

  // From PostgreSQL and S3 to an empty embedded set-up.
  const backup = j.temporary("school.zip");
  expect(countOf("attempts", await runInkstave(["backup", backup], env))).toBe(before.size);
  await two.stop();
  await services.stop();
  const data = j.temporary("restored");
  await runInkstave(["restore", backup, "--data", data]);
  expect([j.temporary("postgres"), data].filter(databaseRunsIn)).toEqual([]);
  expect(picturesIn(join(data, "images"))).toBe(before.size);
  admin.server = await j.serve({ data });
  expect(await everyAttempt(admin)).toEqual(before);
  expect(await readAll(admin, places)).toEqual(answers);

  const desk = await j.visit(admin.server, { viewport: DESKTOP });
  await desk.page.goto("/sign-in");
  await desk.page.getByRole("textbox").waitFor();
  await desk.api("POST", "/api/sign-in/pupil", credentials(room, atTablet));
  await desk.page.goto("/my");
  await desk.page.locator(".my-work .drawing-view").nth(1).waitFor();
  await desk.look("restored");
  if (NEW_FIXTURE) {
    const lasting = await readAll(admin, [...stored.lasting, ...course.lasting, ...linked]);
    saveFixture(join(ROOT, NEW_FIXTURE), backup, { login, answers: lasting, pupil: course.pupil });
    return;
  }

  for (const [at, fixture] of later.entries()) {
    const folder = j.temporary(`fixture-${at}`);
    await runInkstave(["restore", `${fixture}.zip`, "--data", folder]);
    await expectWhole(fixture, await j.serve({ data: folder }));
  }
});
