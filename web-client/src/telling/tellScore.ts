import { type Bar, has, isBlank, type Score } from "../music/score";
import { t } from "./messages";
import {
  barlineWords,
  clefWords,
  eventWords,
  keyWords,
  listed,
  type Manner,
  sentences,
  timeWords,
} from "./words";

/** A picture's name, and then its music in words. */
export const captioned = (label: string, music: string) =>
  music ? t("captioned", { label, music }) : label;

/** A score's signs, notes and rests, bar by bar. */
export function tellScore({ parts }: Score, manner: Manner = {}): string {
  const staves = parts.flatMap((part) => part.staves);
  return sentences(
    staves.flatMap((bars, at) => [
      staves.length > 1 && t("stave", { number: at + 1 }),
      ...bars.flatMap((bar, number) => [
        bars.length > 1 && t("bar", { number: number + 1 }),
        ...tellBar(bar, bars[number - 1], manner),
      ]),
    ]),
  );
}

function tellBar(bar: Bar, before: Bar | undefined, manner: Manner): (string | false)[] {
  const { clef, fifths, time, barline } = bar;
  const voices = bar.voices.filter((voice) => !isBlank(voice));
  return [
    listed([
      clef !== before?.clef && clefWords(clef, manner),
      fifths !== before?.fifths && keyWords(fifths),
      time && JSON.stringify(time) !== JSON.stringify(before?.time) && timeWords(time),
      bar.startsRepeat && barlineWords("start"),
    ]),
    ...voices.flatMap((voice, at) => [
      voices.length > 1 && t("voice", { number: at + 1 }),
      ...voice.filter((it) => !has(it, "hidden")).map((it) => eventWords(it, bar, manner)),
    ]),
    barline !== "single" && barline !== "none" && barlineWords(barline),
  ];
}
