import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../harness";
import { Person } from "./Person";
import { readAll } from "./records";

const FOLDER = join(ROOT, "db/fixtures");

/** Oldest first: a school as each release backed it up (.zip), and what its API said of it (.json). */
export const FIXTURES = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".zip"))
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map((name) => join(FOLDER, name.replace(/\.zip$/, "")));

/** What someone was told at each place. */
interface Told {
  login: object;
  answers: Record<string, unknown>;
}

/** What the admin was told, and what only a pupil may see. */
type Said = Told & { pupil?: Told };

async function expectAgain(server: { url: string }, route: string, { login, answers }: Told) {
  const reader = new Person(server);
  await reader.post(route, login);
  expect(await readAll(reader, Object.keys(answers))).toMatchObject(answers);
}

/** Asks a server that was restored from a fixture all that its release was asked. */
export async function expectWhole(fixture: string, server: { url: string }): Promise<void> {
  const said: Said = JSON.parse(readFileSync(`${fixture}.json`, "utf8"));
  await expectAgain(server, "/api/sign-in/staff", said);
  if (said.pupil) await expectAgain(server, "/api/sign-in/pupil", said.pupil);
}

/** Inkstave's own sentences are left out, since those may be mended. People's all say "sample". */
export function saveFixture(fixture: string, backup: string, said: Said): void {
  const isSentence = (value: unknown) =>
    typeof value === "string" && / /.test(value) && !/sample/i.test(value);
  const json = JSON.stringify(said, function (this: unknown, _, value) {
    return isSentence(value) && !Array.isArray(this) ? undefined : value;
  });
  writeFileSync(`${fixture}.zip`, readFileSync(backup));
  writeFileSync(`${fixture}.json`, `${json}\n`);
}
