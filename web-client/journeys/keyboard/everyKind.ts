import { expect } from "vitest";
import { itemsOf } from "../../src/entry/editing";
import type { Attempt } from "../../src/feedback/reading";
import { enteredOn } from "../../src/ink/entry";
import type { Exercise } from "../../src/pupil/course";
import type { Visit } from "../harness";
import { Pressing } from "./pressing";

/** With it, every grade of each kind is tried with so many seeds; without, its last grade once. */
const SEEDS = Number(process.env.INKSTAVE_ENTRY_SEEDS ?? 0);

/** Has the editor enter each kind's model answer and lay it out, and the server mark it. */
export async function enterEveryKind(pupil: Visit): Promise<void> {
  type Kind = { id: string; mode: string; grades: number[] };
  const kinds = await pupil.api<Kind[]>("GET", "/api/exercise-kinds");
  const ids = kinds
    .filter(({ mode }) => mode === "write")
    .flatMap(({ id, grades }) =>
      grades
        .slice(SEEDS ? 0 : -1)
        .flatMap((grade) =>
          Array.from({ length: SEEDS || 1 }, (_, seed) => `kind.${id}.${grade}.${seed}`),
        ),
    );
  const [entered, failures] = [new Set<string>(), [] as string[]];
  let count = 0;
  for (const id of ids) {
    const exercise = await pupil.api<Exercise>("GET", `/api/exercises/${id}`);
    const { sheet } = exercise;
    if (!sheet || sheet.blanks) continue;
    const drawing = enteredOn(
      { version: 1, staves: sheet.staves, strokes: sheet.given },
      { given: sheet.entry.given, items: itemsOf(new Pressing(exercise).now) },
    );
    const path = `/api/attempts/${crypto.randomUUID()}?exercise=${id}`;
    const { right, reading } = await pupil.api<Attempt>("PUT", path, drawing);
    if (!right || reading?.feedback.stars !== 3)
      failures.push(`${id}: ${reading?.mistakes[0]?.message}`);
    entered.add(exercise.kind);
    count++;
  }
  console.log(
    `Entered ${count} model answers of ${entered.size} kinds; ${failures.length} not right`,
  );
  expect(failures).toEqual([]);
  expect(entered.size).toBeGreaterThanOrEqual(60);
}
