import { expect, test } from "vitest";
import { afterNoteCharacter, afterNoteKey } from "./noteTyping";

test.each([
  ["german", "fis", "Fis"],
  ["german", "h", "H"],
  ["german", "b", "B"],
  ["german", "ES", "Es"],
  ["german", "heses", "Heses"],
  ["german", "f#", "Fis"],
  ["german", "cx7g", "G"],
  ["solfege", "re", "Ré"],
  ["solfege", "sib", "Si♭"],
  ["solfege", "sol##", "Sol♯♯"],
  ["solfege", "dola", "La"],
] as const)("with %s names, typing %s gives %s", (naming, typing, name) => {
  expect([...typing].reduce((text, it) => afterNoteCharacter(naming, text, it), "")).toBe(name);
});

test.each([
  ["german", ["H", "-es"], "B"],
  ["german", ["B", "-es"], "Heses"],
  ["german", ["A", "-es"], "As"],
  ["german", ["-is", "F", "-is", "-is"], "Fisis"],
  ["solfege", ["Do", "Si", "♯", "♭"], "Si♭"],
] as const)("with %s names, tapping %s gives %s", (naming, keys, name) => {
  expect(keys.reduce((text: string, key) => afterNoteKey(naming, text, key), "")).toBe(name);
});
