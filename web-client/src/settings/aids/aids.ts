import type { Me } from "../../api/me";

/** How someone's screens look, and how they answer. */
export type Aids = NonNullable<Me["aids"]>;

export const NO_AIDS: Aids = {
  textScale: 1,
  spaced: false,
  plainFont: false,
  tint: "white",
  highContrast: false,
  answerBy: "writing",
};

export const TINTS = ["white", "yellow", "peach", "green", "blue", "grey", "black"] as const;

/** Those of some choices that are aids. */
export function aidsAmong(choices: Partial<Aids>): Partial<Aids> {
  return Object.fromEntries(Object.entries(choices).filter(([name]) => name in NO_AIDS));
}
