import { createHash, randomUUID } from "node:crypto";
import { expect } from "vitest";
import type { Server } from "../harness";
import { Person } from "./Person";

interface Page<T> {
  items: T[];
  more: boolean;
}

interface Exercise {
  id: string;
  sheet?: { staves: unknown[]; given: unknown[]; model: unknown[] };
}

type Written = { id: string } & NonNullable<Exercise["sheet"]>;

export interface Card {
  pupilId: string;
  name: string;
  pictures: string;
}

export interface Classroom {
  id: string;
  code: string;
  cards: Card[];
}

/** Follows the one-time link that `printer` showed, by way of `server`. */
export async function becomeAdmin(printer: Server, server: { url: string }) {
  await expect.poll(() => printer.output).toContain("/welcome#");
  const admin = new Person(server);
  const login = { username: `admin-${randomUUID().slice(0, 8)}`, password: randomUUID() };
  await admin.post("/api/invitations/accept", {
    token: /\/welcome#(\S+)/.exec(printer.output)?.[1],
    name: "Sample admin",
    ...login,
  });
  return { admin, login };
}

export async function makeClass(teacher: Person, size: number): Promise<Classroom> {
  const pupils = [..."ABCDEFGH".slice(0, size)].map((letter) => `Sample ${letter}`);
  const made = await teacher.post<Classroom>("/api/classes", { name: "Samples", grade: 1, pupils });
  const { cards } = await teacher.get<{ cards: Card[] }>(
    `/api/classes/${made.id}/cards?address=${teacher.server.url}`,
  );
  return { ...made, cards };
}

export const credentials = ({ code }: Classroom, { pupilId, pictures }: Card) => ({
  code,
  pupilId,
  pictures: pictures.split(" "),
});

export async function writtenExercises(reader: Person, count: number): Promise<Written[]> {
  const { exercises } = await reader.get<{ exercises: Exercise[] }>("/api/lessons/treble-notes");
  return exercises.flatMap(({ id, sheet }) => (sheet ? [{ id, ...sheet }] : [])).slice(0, count);
}

/** Writes each exercise's model answer, and reports each one acknowledged. */
export async function workThrough(pupil: Person, exercises: Written[], done: (id: string) => void) {
  for (const { id: exercise, staves, given, model } of exercises) {
    const id = randomUUID();
    const drawing = { version: 1, staves, strokes: [...given, ...model] };
    const send = () => pupil.send("PUT", `/api/attempts/${id}?exercise=${exercise}`, drawing);
    // As the tablet does, it sends the same drawing again until an answer comes.
    await expect.poll(async () => (await (await send()).json()).status).toBe("marked");
    done(id);
  }
}

/** Every pupil's every attempt by its id, each with a digest of its strokes and of its picture. */
export async function everyAttempt(admin: Person): Promise<Map<string, unknown>> {
  const found = new Map<string, unknown>();
  const digest = async (path: string) => {
    const bytes = await (await admin.send("GET", path)).arrayBuffer();
    return createHash("sha256").update(Buffer.from(bytes)).digest("hex");
  };
  for (const room of (await admin.get<Page<{ id: string }>>("/api/classes")).items) {
    const { pupils } = await admin.get<{ pupils: { id: string }[] }>(`/api/classes/${room.id}`);
    for (const pupil of pupils) {
      const list = await admin.get<Page<{ id: string }>>(`/api/attempts?author=${pupil.id}`);
      for (const path of list.items.map(({ id }) => `/api/attempts/${id}`)) {
        const attempt = await admin.get<{ id: string }>(path);
        expect(attempt).toMatchObject({ status: "marked", reading: { version: 1 } });
        found.set(attempt.id, {
          attempt,
          review: await admin.get(`${path}/review`),
          drawing: await digest(`${path}/drawing`),
          picture: await digest(`${path}/picture`),
        });
      }
    }
  }
  return found;
}
