import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { draw } from "../annotator/school";
import { ROOT } from "../harness";
import type { Classroom } from "./classroom";
import type { Person } from "./Person";

const PRINTED_SONG = join(ROOT, "recognition/src/test/resources/org/inkstave/page/song.pdf");
const TUNE = "(defsong walk {:tempo 80} [(prog (bar (simple-seq 1 :G4 :A4 :B4 :D5))) piano])";

type Made = { id: string };
type Opened = { revision: number; draft: { score: object } };

/**
 * Has a teacher store one of each kind of thing. Gives the drawing that it sent, and the places at
 * which they are read again: a route, and after a # any one field of its answer.
 */
export async function storeOneOfEach(teacher: Person, pupil: Person, room: Classroom) {
  const style = { base: "exam", limits: { "stem-slanted.lean": 3 }, off: ["head-messy"] };
  await teacher.send("PUT", "/api/my/marking-style", style);
  // Or else a backup would begin to train by itself when it is opened on a later day.
  await teacher.send("PUT", "/api/models/schedule", { scheduled: false });
  const { id: attempt } = await draw(pupil, 30);
  const added = [{ code: "head-too-big", strokes: [0] }];
  await teacher.send("PUT", `/api/attempts/${attempt}/overruling`, {
    stars: 2,
    dismissed: [0],
    added,
  });
  await teacher.post(`/api/attempts/${attempt}/comments`, { comment: "A sample comment." });
  await teacher.send("PUT", `/api/annotation/drawings/${attempt}`, {
    labels: [{ strokes: [3, 4], symbol: "minim-up" }],
    entities: [{ strokes: [3, 4], type: "note", pitches: ["A4"], value: 2 }],
    tags: added,
  });

  const [, typed] = await keepScore(teacher, "walk.clj", Buffer.from(TUNE));
  const [song, scanned] = await keepScore(teacher, "song.pdf", readFileSync(PRINTED_SONG));
  await teacher.send("PUT", `${song}?revision=${scanned.revision}`, {
    ...scanned.draft,
    score: { ...scanned.draft.score, title: "A corrected sample" },
  });

  const exercise = await teacher.post<Made>("/api/own-exercises", {
    title: "A sample walk",
    task: "copy",
    score: typed.draft.score,
  });
  const set = async (work: object) =>
    `/api/assignments/${(await teacher.post<Made>(`/api/classes/${room.id}/assignments`, work)).id}`;
  const lesson = await set({ lesson: "treble-notes", note: "A sample note.", due: "2099-01-31" });
  const own = await set({ title: "A sample walk", exercise: exercise.id });
  await teacher.send("PUT", `${own}/worksheet`);
  const spare = await (await teacher.send("GET", `${own}/worksheet/pdf?spare=true`)).arrayBuffer();
  await teacher.send("POST", "/api/piles?name=spare.pdf", Buffer.from(spare));
  const tray = "/api/sheets?tray=true";
  await expect.poll(() => teacher.get(tray), { timeout: 120_000 }).toHaveProperty("items.0");

  const lasting = [
    "/api/my/marking-style#own",
    `/api/classes/${room.id}`,
    `/api/attempts/${attempt}`,
    `/api/attempts/${attempt}/review#overruling`,
    `/api/attempts/${attempt}/review#comments`,
    `/api/annotation/drawings/${attempt}#mine`,
    "/api/models/versions",
    "/api/scores",
    song,
    `/api/exercises/${exercise.id}#answer`,
    lesson,
    own,
    "/api/worksheets",
  ];
  // The tray is cleared after a month, so a fixture cannot promise what is in it.
  return { attempt, lasting, places: [...lasting, tray] };
}

export async function readAll(reader: Person, places: string[]): Promise<Record<string, unknown>> {
  const answers: Record<string, unknown> = {};
  for (const place of places) {
    const [route = "", field] = place.split("#");
    const answer = await reader.get<Record<string, unknown>>(route);
    answers[place] = field ? answer[field] : answer;
    expect(answers[place], place).toBeDefined();
  }
  return answers;
}

async function keepScore(owner: Person, name: string, file: Buffer): Promise<[string, Opened]> {
  const path = `/api/scores/${(await owner.post<Made>(`/api/scores?name=${name}`, file)).id}`;
  await expect
    .poll(() => owner.get(path), { timeout: 120_000 })
    .toMatchObject({ entry: { status: "ready" } });
  return [path, await owner.get<Opened>(path)];
}
