import type { Answer } from "../../api/contract";
import type { Worded } from "../exercises/rewording";

export type Suggestion = Answer<"get", "/api/next">;

/** The exercise under way, as it is kept with its ink. */
export interface Round extends Suggestion, Worded {
  sitting: string;
  topic?: string;
}

/** Whether a round is still the one to do: it has not been solved, and nothing else tried since. */
export function isCurrent(kept: Round, { after }: Suggestion): boolean {
  return after?.exercise === kept.exercise.id ? !after.right : after?.id === kept.after?.id;
}
