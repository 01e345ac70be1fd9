import { spokenPitch, valueWord } from "../music/names";
import { alterInKey, parsePitch, stepOf } from "../music/pitch";
import type { Clef, Mark, ScoreEvent, Time } from "../music/score";
import { t } from "./messages";

/** How music is put into words, for someone who cannot see it. */
export interface Manner {
  /** Whether notes are told by line and space alone, since their names are asked. */
  hidesNames?: boolean;
  /** Whether they are told by line and space as well as by name. */
  withPlaces?: boolean;
  /**
   * Marks it as a question. Signs are then told by their looks, and so is any value or clef whose
   * name is in these words.
   */
  asked?: string;
}

/** The marks that have words. The others say only how music is printed. */
const TOLD =
  /^(stacc|accent|tenuto|pause|slur|cresc|dimin|hairpin|trill|.*turn|.*mordent|m?[pf]+$)/;

/** Some phrases as one, less those that are empty. */
export const listed = (phrases: (string | false | undefined)[]) =>
  phrases.filter(Boolean).join(", ");

export const sentences = (all: (string | false | undefined)[]) =>
  all
    .filter(Boolean)
    .map((it) => `${it}.`)
    .join(" ");

function isAsked(name: string, { asked }: Manner): boolean {
  return asked?.toLowerCase().includes(name.toLowerCase()) ?? false;
}

/** Such as "line 2" or "space 4", counted from the bottom. */
export function placeWords(step: number): string {
  const side = step > 0 ? "above" : "below";
  const beyond = Math.abs(step) - 4;
  if (beyond <= 0) return t(step % 2 ? "space" : "line", { number: Math.floor(step / 2) + 3 });
  if (beyond === 1) return t("offStave", { side });
  return t(beyond % 2 ? "pastLedger" : "ledger", { side, number: Math.floor(beyond / 2) });
}

export const accidentalWords = (alter: number) => t("accidental", { alter: alter + 2 });

export function clefWords(clef: Clef, manner: Manner = {}): string {
  const name = t("clef", { clef });
  return isAsked(name, manner) ? t("clefLook", { clef }) : name;
}

export const keyWords = (fifths: number) =>
  fifths !== 0 && t(fifths > 0 ? "sharps" : "flats", { count: Math.abs(fifths) });

export const timeWords = ({ beats, unit, sign }: Time) =>
  t("time", { beats, unit, sign: sign ?? "figures" });

export const barlineWords = (barline: string) => t("barline", { barline });

export const restWords = (value: number) => t("rest", { value });

export function markWords(mark: Mark, { asked }: Manner = {}): string {
  if (/^m?[pf]+$/.test(mark)) return t("dynamic", { letters: [...mark].join(" ") });
  return t(asked === undefined ? "mark" : "markLook", { mark: mark.replaceAll("-", "_") });
}

function valueWords({ value, dots, notes }: ScoreEvent, manner: Manner): string {
  const isRest = notes.length === 0;
  const name = isRest ? restWords(value) : valueWord(value);
  if (!isAsked(valueWord(value), manner) && !isAsked(name, manner))
    return t(isRest ? "dottedRest" : "dotted", { dots, name });
  const tails = value < 8 ? 0 : Math.log2(value) - 2;
  return t("withDots", { dots, name: t(isRest ? "restLook" : "valueLook", { value, tails }) });
}

/** A note's name, its place on the stave or both. `sign` is the accidental before it. */
function pitchWords(pitch: string, clef: Clef, manner: Manner, sign?: number): string {
  const place = placeWords(stepOf(pitch, clef));
  const written = sign !== undefined && accidentalWords(sign);
  if (manner.hidesNames) return listed([place, written]);
  return listed([spokenPitch(pitch), sign === 0 && written, manner.withPlaces && place]);
}

/** The signs in force, and the accidental before each note where that is known. */
interface Setting {
  clef: Clef;
  fifths: number;
  signs?: (number | undefined)[];
}

/** Such as "dotted minim, G 4, staccato". */
export function eventWords(event: ScoreEvent, setting: Setting, manner: Manner): string {
  const { notes, marks = [], graces = [] } = event;
  const pitches = notes.map(({ pitch }, at) => {
    const { diatonic, alter } = parsePitch(pitch);
    const outOfKey = alter === alterInKey(diatonic, setting.fifths) ? undefined : alter;
    return pitchWords(pitch, setting.clef, manner, setting.signs ? setting.signs[at] : outOfKey);
  });
  return listed([
    ...graces.map(({ pitch, slashed }) =>
      t("grace", { pitch: pitchWords(pitch, setting.clef, manner), slashed: Number(slashed) }),
    ),
    valueWords(event, manner),
    pitches.length > 1 ? t("chord", { pitches: pitches.join("; ") }) : pitches[0],
    event.tuplet && t("inTuplet", { figure: event.tuplet[1] }),
    ...marks.filter((mark) => TOLD.test(mark)).map((mark) => markWords(mark, manner)),
    notes.some(({ tied }) => tied) && t(manner.asked === undefined ? "tied" : "tiedLook"),
  ]);
}

/** How to tell a question's music without giving its answer away. */
export function mannerOf(question: {
  hidesNames?: boolean;
  choices?: { label: string }[];
}): Manner {
  const { hidesNames, choices = [] } = question;
  return { hidesNames, asked: choices.map(({ label }) => label).join("\n") };
}
