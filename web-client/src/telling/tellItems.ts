import type { Stave } from "../ink/drawing";
import { type EventItem, type Item, isBeamedTo } from "../ink/entry";
import { type Meaning, meaningsOf, timeOf } from "../ink/meaning";
import { spokenPitch } from "../music/names";
import { diatonicAt, letterOf } from "../music/pitch";
import type { ScoreEvent } from "../music/score";
import { t } from "./messages";
import {
  accidentalWords,
  barlineWords,
  clefWords,
  eventWords,
  keyWords,
  listed,
  type Manner,
  placeWords,
  sentences,
  timeWords,
} from "./words";

/** The signs that are printed on a stave. */
export function tellPrinted({ clef, fifths = 0, time }: Stave): string {
  return listed([clef && clefWords(clef), keyWords(fifths), time && timeWords(timeOf(time))]);
}

/** One symbol in words. Stems are told where they are `withPlaces`. */
export function tellItem(item: Item, meaning: Meaning, manner: Manner, next?: Item): string {
  switch (item.kind) {
    case "clef":
      return clefWords(item.clef);
    case "key":
      return listed([
        t("keySign", { sign: accidentalWords(item.accidental) }),
        !manner.hidesNames && spokenPitch(letterOf(diatonicAt(item.step, meaning.clef))),
        placeWords(item.step),
      ]);
    case "time":
      return timeWords(timeOf(item.time));
    case "barline":
      return barlineWords(item.barline);
    case "event":
      return listed([
        tellEvent(item, meaning, manner),
        manner.withPlaces && item.stem && item.value > 1 && t("stem", { way: item.stem }),
        isBeamedTo(item, next) && t("beamed"),
      ]);
  }
}

function tellEvent({ heads }: EventItem, meaning: Meaning, manner: Manner): string {
  const signs = heads.map(({ accidental }) => accidental);
  return eventWords(meaning.event as ScoreEvent, { ...meaning, signs }, manner);
}

/** All that is on some staves, from left to right. */
export function tellItems(staves: readonly Stave[], items: readonly Item[], manner: Manner = {}) {
  const meanings = meaningsOf(staves, items);
  return sentences(
    staves.flatMap((stave, position) => {
      const row = items.filter((item) => item.stave === position);
      return [
        staves.length > 1 && t("stave", { number: position + 1 }),
        tellPrinted(stave),
        row.length === 0 && t("empty"),
        ...row.map((item, at) =>
          tellItem(item, meanings[position]?.[at + 1] as Meaning, manner, row[at + 1]),
        ),
      ];
    }),
  );
}
