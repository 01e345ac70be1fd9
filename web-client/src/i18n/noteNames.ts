import { conventions, type NoteNaming, noteNaming } from "./locale";

const LETTERS = [..."CDEFGAB"];
const SOLFEGE = ["Do", "Ré", "Mi", "Fa", "Sol", "La", "Si"];
const SIGNS = ["♭♭", "♭", "", "♯", "♯♯"];
const SPOKEN_SIGNS: Record<string, string[]> = {
  "en-GB": [" double flat", " flat", "", " sharp", " double sharp"],
  fr: [" double bémol", " bémol", "", " dièse", " double dièse"],
};
const GERMAN_ENDINGS = ["eses", "es", "", "is", "isis"];
const IRREGULAR: Record<string, string> = {
  Hes: "B",
  Ees: "Es",
  Eeses: "Eses",
  Aes: "As",
  Aeses: "Asas",
};

/** A note's short name, such as F♯, Fis or Fa♯, from its English letter. */
export function noteName(letter: string, alter = 0, naming = noteNaming.get()): string {
  return named(letter, alter, naming, SIGNS);
}

/** The same as it is said, such as F sharp. The server's bundle `notes` has the same words. */
export function spokenNoteName(letter: string, alter = 0): string {
  return named(letter, alter, noteNaming.get(), SPOKEN_SIGNS[conventions()] ?? SIGNS);
}

function named(letter: string, alter: number, naming: NoteNaming, signs: string[]): string {
  if (naming === "german") {
    const regular = `${letter === "B" ? "H" : letter}${GERMAN_ENDINGS[alter + 2] ?? ""}`;
    return IRREGULAR[regular] ?? regular;
  }
  const step = naming === "solfege" ? SOLFEGE[LETTERS.indexOf(letter)] : letter;
  return `${step}${signs[alter + 2] ?? ""}`;
}

/** What any pattern may ask for: `{notes}` to select on, and `{C}`, `{Fs}` or `{Bb}`. */
export function noteArguments(): Record<string, string> {
  const names = LETTERS.flatMap((letter) =>
    ["bb", "b", "", "s", "ss"].map((sign, at) => [letter + sign, spokenNoteName(letter, at - 2)]),
  );
  return { notes: noteNaming.get(), ...Object.fromEntries(names) };
}
