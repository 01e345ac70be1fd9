import type { Assignment } from "../course";

type SetWork = Pick<Assignment, "id" | "lesson" | "exercise" | "exercises" | "exam">;

/** The screen on which a pupil does a piece of set work. */
export function hrefOf({ id, lesson, exercise = "", exercises, exam }: SetWork): string {
  if (exam) return `/exams/${id}`;
  if (exercises) return `/learn/set/${id}`;
  return `/learn/${lesson ?? `exercise/${encodeURIComponent(exercise)}`}?assignment=${id}`;
}
