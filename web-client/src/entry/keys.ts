import type { NoteNaming } from "../i18n/locale";
import { BREVE } from "../music/score";
import { back, type Edit, forward, toEnd, toStart, toStave } from "./editing";
import { beam, tie } from "./joins";
import {
  accidental,
  addBarline,
  addHead,
  addLetter,
  addNote,
  addRest,
  dot,
  erase,
  raise,
  setValue,
} from "./symbols";

/** The note that a key stands for: its English letter, and its alteration where the key says. */
type Named = [letter: string, alter?: number];

const lettered = (keys: string, letters: string) =>
  Object.fromEntries([...keys].map((key, at): [string, Named] => [key, [letters.charAt(at)]]));

/** Sol has the S, so Si has its other letter. */
export const NOTE_KEYS: Record<NoteNaming, Record<string, Named>> = {
  letters: lettered("cdefgab", "CDEFGAB"),
  german: { ...lettered("cdefga", "CDEFGA"), h: ["B", 0], b: ["B", -1] },
  solfege: lettered("drmfsli", "CDEFGAB"),
};

const EDITS: Record<string, Edit> = {
  ArrowLeft: back,
  ArrowRight: forward,
  ArrowUp: raise(1),
  ArrowDown: raise(-1),
  Home: toStart,
  End: toEnd,
  PageUp: toStave(-1),
  PageDown: toStave(1),
  Backspace: erase,
  Delete: erase,
  Enter: addNote(),
  n: addNote(),
  k: addHead(),
  "0": addRest(),
  "1": setValue(1),
  "2": setValue(2),
  "4": setValue(4),
  "8": setValue(8),
  "6": setValue(16),
  "3": setValue(32),
  "7": setValue(64),
  "9": setValue(BREVE),
  ".": dot,
  "#": accidental(1),
  "+": accidental(1),
  "-": accidental(-1),
  "=": accidental(0),
  "/": addBarline("single"),
  "|": addBarline("single"),
  t: tie,
  j: beam,
};

/** What a key does. With no `naming`, the notes' names are the question, and no key enters one. */
export function editOfKey(key: string, shift: boolean, naming?: NoteNaming): Edit | undefined {
  if (shift && (key === "ArrowUp" || key === "ArrowDown")) return raise(key === "ArrowUp" ? 7 : -7);
  const name = key.length === 1 ? key.toLowerCase() : key;
  const note = naming && NOTE_KEYS[naming][name];
  return note ? addLetter(note[0], note[1], shift) : EDITS[name];
}
