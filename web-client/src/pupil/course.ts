import type { Stave, Stroke } from "../ink/drawing";
import type { Score } from "../music/score";

export interface Exercise {
  id: string;
  stage: "trace" | "copy" | "memory";
  mode: "write" | "tap";
  prompt: string;
  hint: string;
  /** To engrave; to play but never show; and one right answer. */
  show?: Score;
  listen?: Score;
  answer?: Score;
  sheet?: { staves: Stave[]; given: Stroke[]; model: Stroke[] };
  choices?: { id: string; label: string }[];
  rightChoice?: string;
}

export interface LessonPage {
  text: string;
  score?: Score;
  symbol?: string;
}

export interface Lesson {
  id: string;
  title: string;
  next?: string;
  pages: LessonPage[];
  exercises: Exercise[];
}

export interface LessonSummary {
  id: string;
  title: string;
  skill: string;
  symbol: string;
  stars: number;
  done: number;
  steps: number;
}

export interface Course {
  grade: number;
  nextLesson?: string;
  grades: { grade: number; lessons: LessonSummary[] }[];
  skills: { id: string; title: string; level: number; state: "new" | "learning" | "secure" }[];
}

/** A lesson or an exercise that the teacher has set. */
export interface Assignment {
  id: string;
  title: string;
  lesson?: string;
  exercise?: string;
  note?: string;
  due?: string;
  done: boolean;
}

export interface TeacherComment {
  id: string;
  attemptId: string;
  teacher: string;
  comment?: string;
  stars?: number;
}
