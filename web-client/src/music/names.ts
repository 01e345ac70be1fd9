import { noteName, spokenNoteName } from "../i18n/noteNames";
import { t } from "./messages";

/** Such as "Crotchet", standing alone. */
export const valueName = (value: number) => t("value", { value });

/** Such as "crotchet", inside a sentence. */
export const valueWord = (value: number) => t("valueWord", { value });

/** A pitch such as `F#4` or `Bb`, as a reader writes it. */
export const pitchLabel = (pitch: string) => worded(pitch, noteName);

/** The same as it is said: "F sharp 4". */
export const spokenPitch = (pitch: string) => worded(pitch, spokenNoteName, " ").trim();

function worded(pitch: string, name: typeof spokenNoteName, gap = ""): string {
  const [, letter, signs = "", octave = ""] = /^([A-G])([#b]*)(.*)$/.exec(pitch) ?? [];
  if (!letter) return "";
  return name(letter, signs.startsWith("b") ? -signs.length : signs.length) + gap + octave;
}
