import type { Score } from "../music/score";

export interface Worksheet {
  assignmentId: string;
  title: string;
  className: string;
  pages: number;
  pupils: { id: string; name: string }[];
  /** The exercises that the teacher plays to the class. */
  heard: { number: number; score: Score }[];
}

/** An uploaded file that is being read, or has a message. */
export interface Pile {
  id: string;
  name: string;
  reading: boolean;
  pagesDone: number;
  pageCount: number;
  message?: string;
}

export interface Answer {
  number: number;
  prompt: string;
  outcome: "written" | "right" | "wrong" | "blank" | "unclear";
  attemptId?: string;
  stars?: number;
  right?: boolean;
}

/** One photographed page. */
export interface Sheet {
  id: string;
  status: "waiting" | "marked" | "tray";
  reason?: "corners" | "code" | "pupil" | "failed";
  assignmentId?: string;
  title?: string;
  page?: number;
  pupilId?: string;
  pupil?: string;
  answers: Answer[];
}
