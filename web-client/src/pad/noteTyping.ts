import type { NoteNaming } from "../i18n/locale";
import { noteName } from "../i18n/noteNames";

/** Letters need none of this: every start of such a name is a name. */
type Spelt = Exclude<NoteNaming, "letters">;

const LETTERS = [..."CDEFGAB"];
const SIGN_KEYS: Record<string, number> = { "-is": 1, "-es": -1, "♯": 1, "♭": -1 };
const ALSO_RIGHT: Record<Spelt, string[]> = { german: ["Hes", "Ases"], solfege: [] };

const notesOf = (naming: Spelt) =>
  LETTERS.flatMap((letter) =>
    [0, 1, -1, 2, -2].map((alter) => ({ letter, alter, name: noteName(letter, alter, naming) })),
  );

const plain = (text: string) => text.toLowerCase().replace("é", "e");

export function noteKeys(naming: Spelt): string[] {
  const others = naming === "german" ? ["B", "-is", "-es"] : ["♯", "♭"];
  return [...LETTERS.map((letter) => noteName(letter, 0, naming)), ...others];
}

/** A name takes the place of the last. A sign that is tapped twice is doubled. */
export function afterNoteKey(naming: Spelt, text: string, key: string): string {
  const sign = SIGN_KEYS[key];
  if (!sign) return key;
  const note = notesOf(naming).find(({ name }) => name === text);
  return note ? noteName(note.letter, note.alter === sign ? 2 * sign : sign, naming) : text;
}

/** A character goes on with a name, or starts another, or is passed over. */
export function afterNoteCharacter(naming: Spelt, text: string, character: string): string {
  const sign = { "#": "♯", "♯": "♯", "♭": "♭", ...(naming === "solfege" && { b: "♭" }) }[character];
  if (sign) return afterNoteKey(naming, text, sign);
  const names = [...notesOf(naming).map(({ name }) => name), ...ALSO_RIGHT[naming]];
  const begun = (start: string) =>
    names.find((name) => plain(name).startsWith(plain(start)))?.slice(0, start.length);
  return begun(text + character) ?? begun(character) ?? text;
}
