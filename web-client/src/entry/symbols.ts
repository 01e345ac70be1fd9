import { type EventItem, type Head, isEvent, isNote } from "../ink/entry";
import { alterAt, timeOf } from "../ink/meaning";
import { diatonicAt, letterOf } from "../music/pitch";
import type { Clef } from "../music/score";
import {
  chosenIn,
  type Edit,
  type Editing,
  inserted,
  isSame,
  meaningIn,
  movedTo,
  type Refusal,
  rowOf,
  withChosen,
  withRow,
} from "./editing";
import { withoutJoins } from "./joins";
import type { Held } from "./layout";

/** Five ledger lines, and the space beyond them. */
export const FARTHEST_STEP = 15;
const MOST_HEADS = 6;
const MOST_BEATS = 24;

export const addNote =
  (value?: number, step?: number): Edit =>
  (now) =>
    inserted(
      { ...now, value: value ?? now.value },
      { kind: "event", value: value ?? now.value, dots: 0, heads: [{ step: step ?? now.step }] },
    );

export const addRest =
  (value?: number): Edit =>
  (now) =>
    inserted(now, { kind: "event", value: value ?? now.value, dots: 0, heads: [] });

/** Two of a sort never stand together, so a second takes the place of the first. */
const addSign =
  (sign: Parameters<typeof inserted>[1]): Edit =>
  (now) => {
    const chosen = chosenIn(now);
    return chosen?.kind === sign.kind && !chosen.given
      ? withChosen(now, { ...chosen, ...sign } as Held)
      : inserted(now, sign);
  };

export const addClef = (clef: Clef) => addSign({ kind: "clef", clef });
export const addTime = (time: string) => addSign({ kind: "time", time });
export const addBarline = (barline: "single" | "double" | "final" | "repeat") =>
  addSign({ kind: "barline", barline });

/** It starts on the middle line: where it belongs is the pupil's to say. */
export const addKeySign =
  (accidental: number): Edit =>
  (now) =>
    inserted(now, { kind: "key", step: 0, accidental });

/** Changes the chosen note or rest, if it is the pupil's own. */
const ofOwn =
  (change: (event: EventItem, now: Editing) => Editing | Refusal): Edit =>
  (now) => {
    const chosen = chosenIn(now);
    if (!isEvent(chosen)) return "needsEvent";
    return chosen.given ? "isGiven" : change(chosen, now);
  };

export const setValue = (value: number) =>
  ofOwn((event, now) =>
    withChosen(
      { ...now, value },
      {
        ...event,
        value,
        stem: value < 2 ? undefined : event.stem,
        beamed: value > 4 ? event.beamed : undefined,
      },
    ),
  );

/** One dot, then two, then none. */
export const dot = ofOwn((event, now) => withChosen(now, { ...event, dots: (event.dots + 1) % 3 }));

/** Gives the chosen note other heads, of which one is chosen. */
function withHeads(now: Editing, event: EventItem, others: Head[], head: Head) {
  if (Math.abs(head.step) > FARTHEST_STEP) return "tooFar";
  const heads = [...others, head].sort((a, b) => a.step - b.step);
  const next = withChosen(now, { ...event, heads });
  return typeof next === "string" ? next : movedTo(next, now.stave, now.at, heads.indexOf(head));
}

/** Adds a head to the chosen note: by default, a third above its highest. */
export const addHead = (head?: Head) =>
  ofOwn((event, now) => {
    const top = event.heads.at(-1);
    if (!top) return "needsNote";
    if (event.heads.length === MOST_HEADS) return "noRoom";
    return withHeads(now, event, event.heads, head ?? { step: top.step + 2 });
  });

/** Moves the chosen head or key sign up by some steps, or adds to a time signature's top figure. */
export const raise =
  (by: number): Edit =>
  (now) => {
    const chosen = chosenIn(now);
    if (chosen?.given) return "isGiven";
    if (isNote(chosen)) {
      const head = chosen.heads[now.head] as Head;
      const others = chosen.heads.toSpliced(now.head, 1);
      return withHeads(now, chosen, others, { ...head, step: head.step + by });
    }
    if (chosen?.kind === "key") {
      const step = chosen.step + by;
      return Math.abs(step) > 7 ? "tooFar" : withChosen(now, { ...chosen, step });
    }
    if (chosen?.kind !== "time") return "noHeight";
    const { beats, unit } = timeOf(chosen.time);
    const top = beats + Math.sign(by);
    return top < 1 || top > MOST_BEATS
      ? "tooFar"
      : withChosen(now, { ...chosen, time: `${top}/${unit}` });
  };

/** Adds the nearest note of a letter, or with `inChord` the next one above the chosen note. */
export const addLetter =
  (letter: string, alter: number | undefined, inChord: boolean): Edit =>
  (now) => {
    const [chosen, meaning] = [chosenIn(now), meaningIn(now)];
    const isChord = inChord && isNote(chosen);
    let step = isChord ? (chosen.heads.at(-1)?.step ?? 0) + 1 : now.step - 3;
    while (letterOf(diatonicAt(step, meaning.clef)) !== letter) step++;
    if (Math.abs(step) > FARTHEST_STEP) return "tooFar";
    const head = { step, accidental: alter === alterAt(step, meaning) ? undefined : alter };
    return isChord
      ? addHead(head)(now)
      : inserted(now, { kind: "event", value: now.value, dots: 0, heads: [head] });
  };

/** Puts a sign before the chosen head, or takes that sign away again. */
export const accidental =
  (alter: number): Edit =>
  (now) => {
    const chosen = chosenIn(now);
    if (chosen?.kind === "key" && !chosen.given && Math.abs(alter) < 2)
      return withChosen(now, { ...chosen, accidental: alter });
    if (!isNote(chosen)) return "needsNote";
    if (isNote(chosen.given) && chosen.given.heads[now.head]?.accidental !== undefined)
      return "isGiven";
    const { step, accidental } = chosen.heads[now.head] as Head;
    const head = accidental === alter ? { step } : { step, accidental: alter };
    return withChosen(now, { ...chosen, heads: chosen.heads.with(now.head, head) });
  };

/** A given open head that gains a stem becomes a minim. */
export const stem =
  (way: "up" | "down"): Edit =>
  (now) => {
    const chosen = chosenIn(now);
    if (!isNote(chosen)) return "needsNote";
    if (isNote(chosen.given)) {
      if (chosen.given.stem !== "none" || chosen.given.value === 0) return "isGiven";
      return withChosen(now, { ...chosen, stem: way, value: Math.max(2, chosen.value) });
    }
    if (chosen.value < 2) return "noStem";
    // The first note under a beam decides for them all.
    let first = now.at;
    for (let it = rowOf(now)[first - 1]; isNote(it) && it.beamed; it = rowOf(now)[first - 1])
      first--;
    const turned = (item: Held, at: number) =>
      at >= first && at <= now.at ? { ...item, stem: way } : item;
    return withRow(now, rowOf(now).map(turned));
  };

/** Takes away the chosen head or item. Of a given item, it takes away what was added. */
export const erase: Edit = (now) => {
  const chosen = chosenIn(now);
  if (!chosen) return "nothingChosen";
  if (isNote(chosen) && !chosen.given && chosen.heads.length > 1) {
    const heads = chosen.heads.toSpliced(now.head, 1);
    return withChosen({ ...now, head: Math.max(0, now.head - 1) }, { ...chosen, heads });
  }
  const row = withoutJoins(rowOf(now), now.at);
  if (chosen.given) {
    const restored = row.with(now.at, { ...chosen.given, given: chosen.given });
    const isAsItWas = restored.every((item, at) => isSame(item, rowOf(now)[at] as Held));
    return isAsItWas ? "isGiven" : withRow(now, restored);
  }
  const next = withRow({ ...now, open: undefined }, row.toSpliced(now.at, 1));
  // The next note takes this one's height, so that a wrong value is soon put right.
  return typeof next === "string"
    ? next
    : { ...movedTo(next, now.stave, now.at - 1), step: now.step };
};
