import type { Named } from "../types";

/** A teacher's own mark. `dismissed` holds positions in the reading's mistakes. */
export interface Overruling {
  stars: number;
  right?: boolean;
  dismissed: number[];
  added: { code: string; strokes: number[] }[];
}

export interface Comment {
  id: string;
  teacher?: string;
  comment: string;
  at: string;
  seen: boolean;
}

export interface Review {
  pupil: Named & { classId: string };
  title: string;
  isExercise: boolean;
  /** What the tutor gave, if it could mark the attempt. */
  tutor?: { stars: number; right?: boolean };
  overruling?: Overruling;
  overruledBy?: string;
  comments: Comment[];
  /** The title of each mistake's code. */
  titles: Record<string, string>;
  earlier?: string;
  later?: string;
}
