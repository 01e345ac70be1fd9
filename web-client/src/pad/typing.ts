import { noteNaming } from "../i18n/locale";
import type { Blank } from "../ink/drawing";
import { afterNoteCharacter, afterNoteKey, noteKeys } from "./noteTyping";

type Expects = Blank["expects"];

/** As many as the server takes. */
const LONGEST_WORD = 40;
const LONGEST_NUMBER = 3;
const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII"];

const KEYS: Record<Expects, readonly string[]> = {
  note: [..."ABCDEFG♯♭"],
  number: [..."1234567890"],
  chord: [...NUMERALS, ..."abc"],
  word: [],
};

/** The keys to tap for a kind of answer. A word has its own choices. */
export function keysFor(expects: Expects): readonly string[] {
  const naming = noteNaming.get();
  return expects === "note" && naming !== "letters" ? noteKeys(naming) : KEYS[expects];
}

/** An answer after a key has been tapped. A numeral or a word takes the place of the last. */
export function afterTap(expects: Expects, text: string, key: string): string {
  const naming = noteNaming.get();
  if (expects === "note" && naming !== "letters") return afterNoteKey(naming, text, key);
  return expects === "word" || NUMERALS.includes(key) ? key : afterCharacter(expects, text, key);
}

/** What counts of some typing. A character that cannot belong to such an answer is passed over. */
export function fromKeyboard(expects: Expects, typing: string): string {
  return [...typing].reduce((text, character) => afterCharacter(expects, text, character), "");
}

function afterCharacter(expects: Expects, text: string, character: string): string {
  switch (expects) {
    case "note": {
      const naming = noteNaming.get();
      if (naming !== "letters") return afterNoteCharacter(naming, text, character);
      const sign = { "#": "#", "♯": "#", b: "b", "♭": "b" }[character];
      if (text && sign) return text.charAt(0) + (text.slice(1) === sign ? sign + sign : sign);
      return /[a-g]/i.test(character) ? character.toUpperCase() : text;
    }
    case "number":
      return /\d/.test(character) && text.length < LONGEST_NUMBER ? text + character : text;
    case "chord": {
      if (text && /[abc]/i.test(character)) return text.replace(/[abc]?$/, character.toLowerCase());
      return NUMERALS.find((it) => it === text + character.toUpperCase()) ?? text;
    }
    case "word": {
      const fits = text.length + character.length <= LONGEST_WORD;
      return fits && (text ? /[\p{L}\p{P}\d ]/u : /\p{L}/u).test(character)
        ? text + character
        : text;
    }
  }
}
