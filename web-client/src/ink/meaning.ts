import { alterInKey, diatonicAt, pitchName } from "../music/pitch";
import type { Bar, Clef, Score, ScoreEvent, Time } from "../music/score";
import type { Stave } from "./drawing";
import { type EventItem, type Item, isEvent } from "./entry";

/** The signs in force after an item, and the music that it is if it is a note or a rest. */
export interface Meaning {
  clef: Clef;
  fifths: number;
  time?: Time;
  /** What the bar's accidentals have made of each step. */
  altered: ReadonlyMap<number, number>;
  event?: ScoreEvent;
}

export function timeOf(text: string): Time {
  if (text === "common") return { beats: 4, unit: 4, sign: text };
  if (text === "cut") return { beats: 2, unit: 2, sign: text };
  const [beats = 4, unit = 4] = text.split("/").map(Number);
  return { beats, unit };
}

/** What is in force where a stave starts: its printed signs, or else those of the stave above. */
function openingOf({ clef, fifths, time }: Stave, above?: Meaning): Meaning {
  return {
    clef: clef ?? above?.clef ?? "treble",
    fifths: fifths ?? (clef ? 0 : (above?.fifths ?? 0)),
    time: time ? timeOf(time) : above?.time,
    altered: new Map(),
  };
}

/** How a note on this step is altered, unless it has a sign of its own. */
export function alterAt(step: number, { clef, fifths, altered }: Meaning): number {
  return altered.get(step) ?? alterInKey(diatonicAt(step, clef), fifths);
}

/** For each stave: the meaning at its start, and then that of each of its items. */
export function meaningsOf(staves: readonly Stave[], items: readonly Item[]): Meaning[][] {
  let above: Meaning | undefined;
  return staves.map((stave, position) => {
    const row = items.filter((item) => item.stave === position);
    const meanings = [openingOf(stave, above)];
    let tuplet = 0;
    for (const [at, item] of row.entries()) {
      const { event: _, ...before } = meanings[at] as Meaning;
      if (isEvent(item)) {
        tuplet = item.tuplet ?? tuplet;
        meanings.push(sounded(item, before, tuplet, tiedOver(meanings)));
        if (item.endsTuplet) tuplet = 0;
      } else meanings.push(signed(item, before, row[at - 1]));
    }
    above = meanings.at(-1);
    return meanings;
  });
}

function tiedOver(meanings: Meaning[]): ScoreEvent["notes"] {
  return meanings.findLast(({ event }) => event)?.event?.notes.filter(({ tied }) => tied) ?? [];
}

function signed(item: Exclude<Item, EventItem>, before: Meaning, previous?: Item): Meaning {
  switch (item.kind) {
    case "clef":
      return { ...before, clef: item.clef };
    case "key": {
      const fifths = (previous?.kind === "key" ? before.fifths : 0) + item.accidental;
      return { ...before, fifths: Math.max(-7, Math.min(7, fifths)) };
    }
    case "time":
      return { ...before, time: timeOf(item.time) };
    case "barline":
      return { ...before, altered: new Map() };
  }
}

function sounded(item: EventItem, before: Meaning, figure: number, held: ScoreEvent["notes"]) {
  const altered = new Map(before.altered);
  for (const { step, accidental } of item.heads)
    if (accidental !== undefined) altered.set(step, accidental);
  const now = { ...before, altered };
  const notes = item.heads.map(({ step, accidental }) => {
    const diatonic = diatonicAt(step, now.clef);
    const plain = pitchName({ diatonic, alter: 0 });
    const tiedFrom = held.find(({ pitch }) => pitch.replace(/[#b]+/, "") === plain);
    const own = pitchName({ diatonic, alter: alterAt(step, now) });
    return { pitch: (accidental === undefined && tiedFrom?.pitch) || own, tied: item.tied };
  });
  const { value, dots, marks } = item;
  const tuplet: ScoreEvent["tuplet"] = figure ? [inTimeOf(figure, now.time), figure] : undefined;
  return { ...now, event: { value, dots, marks, notes, tuplet } };
}

/** How many plain notes a tuplet of so many takes the place of. */
function inTimeOf(figure: number, time?: Time): number {
  const isCompound = time !== undefined && time.beats > 3 && time.beats % 3 === 0;
  let plain = figure === 2 || figure === 4 || (isCompound && figure !== 3 && figure !== 6) ? 3 : 2;
  while (2 * plain <= figure) plain *= 2;
  return plain;
}

/** The music of some items, to hear. Staves follow one another unless they are `braced`. */
export function scoreOfItems(staves: readonly Stave[], items: readonly Item[], braced = false) {
  const rows = meaningsOf(staves, items).map((meanings, position) => {
    const bars: Bar[] = [];
    let events: ScoreEvent[] | undefined;
    for (const [at, item] of items.filter(({ stave }) => stave === position).entries()) {
      const { clef, fifths, time, event } = meanings[at + 1] as Meaning;
      if (item.kind === "barline") events = undefined;
      if (!event) continue;
      if (!events) {
        events = [];
        bars.push({ clef, fifths, time, voices: [events], barline: "single" });
      }
      events.push(event);
    }
    return bars;
  });
  const parts = [{ name: "", staves: braced ? rows : [rows.flat()] }];
  return { title: "", tempo: 100, parts } satisfies Score;
}
