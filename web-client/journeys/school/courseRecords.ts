import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import type { Exercise } from "../../src/pupil/course";
import { startProvider } from "../sign-in/provider";
import { type Card, credentials, makeClass } from "./classroom";
import { Person } from "./Person";
import { readAll } from "./records";

type Made = { id: string };

const AIDS = {
  textScale: 1.5,
  spaced: true,
  plainFont: false,
  tint: "blue",
  highContrast: false,
  answerBy: "writing",
};

function modelAnswer({ sheet }: Exercise) {
  const { staves, given = [], model = [] } = sheet ?? {};
  return { version: 1, noteNames: "german", staves, strokes: [...given, ...model] };
}

function enteredAnswer({ sheet }: Exercise) {
  const { staves, given, entry, modelItems } = sheet ?? {};
  return { version: 1, staves, strokes: given, entry: { given: entry?.given, items: modelItems } };
}

/** As `storeOneOfEach`, for a German class with an exam, a pupil's piece and a way to sign in. */
export async function storeCourseWork(admin: Person) {
  const room = await makeClass(admin, 1);
  const card = room.cards[0] as Card;
  const classPath = `/api/classes/${room.id}`;
  const pupilPath = `/api/pupils/${card.pupilId}`;
  const { details } = await admin.get<{ details: object }>(classPath);
  await admin.send("PUT", classPath, { ...details, language: "de", noteNames: "german" });
  await admin.send("PUT", pupilPath, {
    name: card.name,
    staveScale: 1,
    leftHanded: true,
    aids: AIDS,
  });
  const pupil = new Person(admin.server);
  await pupil.post("/api/sign-in/pupil", credentials(room, card));
  const open = (id: string) => pupil.get<Exercise>(`/api/exercises/${id}`);

  const attempts: string[] = [];
  for (const [exercise, answerTo] of [
    ["kind.write-note-names.3.1", modelAnswer],
    ["kind.finish-rhythm.1.1", modelAnswer],
    ["kind.scale.2.1", enteredAnswer],
  ] as const) {
    const id = randomUUID();
    const drawing = answerTo(await open(exercise));
    const answer = await pupil.send("PUT", `/api/attempts/${id}?exercise=${exercise}`, drawing);
    expect(await answer.json()).toMatchObject({ right: true });
    attempts.push(id);
  }
  await pupil.send("PUT", `/api/pieces/${attempts[1]}`, { title: "A sample piece" });
  const exam = await sitExam(
    admin,
    pupil,
    room.id,
    await open("kind.name-note.1.1"),
    await open("kind.scale.1.1"),
  );
  await admin.post(`${pupilPath}/report-links`, { days: 7, note: "A sample note." });
  await admin.send("PUT", "/api/admin/providers", {
    name: "Sample provider",
    ...(await startProvider(`${admin.server.url}/sign-in/return`)),
  });

  const lasting = [
    classPath,
    `${pupilPath}#aids`,
    `${pupilPath}/activity`,
    ...attempts.flatMap((id) => [`/api/attempts/${id}`, `/api/attempts/${id}/drawing`]),
    `${exam}/scripts/${card.pupilId}`,
    `${exam}/scripts/${card.pupilId}/questions/2#drawing`,
    "/api/admin/providers",
  ];
  const answers = await readAll(pupil, [`/api/pieces/${attempts[1]}`]);
  return { attempts, lasting, pupil: { login: credentials(room, card), answers } };
}

async function sitExam(
  teacher: Person,
  pupil: Person,
  classId: string,
  tapped: Exercise,
  written: Exercise,
) {
  const items = [tapped, written].map(({ id }) => ({ exercise: id, marks: 2, section: "pitch" }));
  const paper = { title: "A sample exam", grade: 1, minutes: 10, items };
  const path = `/api/exams/${(await teacher.post<Made>(`/api/classes/${classId}/exams`, paper)).id}`;
  await pupil.send("PUT", `${path}/sitting`);
  const answers = [{ choice: tapped.rightChoice }, { drawing: modelAnswer(written) }];
  for (const [at, answer] of answers.entries()) {
    await pupil.send("PUT", `${path}/answers/${at + 1}/versions/${randomUUID()}`, answer);
  }
  await pupil.send("PUT", `${path}/hand-in`);
  await expect.poll(async () => (await teacher.send("PUT", `${path}/release`)).ok).toBe(true);
  return path;
}
