import type { Answer } from "../api/contract";
import type { Stave } from "../ink/drawing";
import { type Entry, givenAs, type Item, isEvent, isNote } from "../ink/entry";
import { type Meaning, meaningsOf } from "../ink/meaning";
import { type Held, laidOut } from "./layout";

type EntrySheet = NonNullable<Answer<"get", "/api/exercises/{id}">["sheet"]>["entry"];

/** What an exercise sets: its staves and given music, and where its answer starts. */
export interface Setting extends EntrySheet {
  staves: Stave[];
  braced?: boolean;
}

/** An answer as it is being entered. */
export interface Editing {
  setting: Setting;
  /** Each stave's items. */
  rows: Held[][];
  stave: number;
  /** The chosen item's position in its row, or -1 for the stave's start. New ones go after it. */
  at: number;
  /** Which of a chord's heads is chosen, from the lowest. */
  head: number;
  /** The value and height that the next note will have. */
  value: number;
  step: number;
  /** A slur, hairpin or tuplet that has one end so far. */
  open?: { span: string; at: number };
}

/** Why an edit could not be made, as the key of a message. */
export type Refusal =
  | "atStart"
  | "atEnd"
  | "noRoom"
  | "isGiven"
  | "writeBelow"
  | "needsNote"
  | "needsEvent"
  | "needsTwoNotes"
  | "needsTails"
  | "noStem"
  | "noHeight"
  | "tooFar"
  | "nothingChosen";

export type Edit = (now: Editing) => Editing | Refusal;

/** As many as the server takes. */
const MOST_ITEMS = 500;

/** Takes up an earlier entry, or else starts where the answer belongs. */
export function opened(setting: Setting, earlier?: Entry): Editing {
  const rows = setting.staves.map((_, position) =>
    (earlier?.items ?? setting.given)
      .filter(({ stave }) => stave === position)
      .map((item): Held => ({ ...item, given: givenAs(item, setting.given) })),
  );
  const row = rows[setting.stave] ?? [];
  const at = row.findLastIndex(({ given, x }) => !given || x < setting.from);
  return movedTo({ setting, rows, stave: 0, at, head: 0, value: 4, step: 0 }, setting.stave, at);
}

export const itemsOf = ({ rows }: Editing): Item[] => rows.flat().map(({ given, ...item }) => item);

/** Whether anything has been added to what was given. */
export function hasAdded({ rows }: Editing): boolean {
  return rows.flat().some(({ given, ...item }) => !given || !isSame(item, given));
}

export function isSame(one: Item, other: Item): boolean {
  const gist = (item: Item) =>
    JSON.stringify(
      Object.entries(item)
        .filter(([name, value]) => !["x", "at", "given"].includes(name) && value !== undefined)
        .sort(),
    );
  return gist(one) === gist(other);
}

export const rowOf = ({ rows, stave }: Editing) => rows[stave] ?? [];
export const chosenIn = (now: Editing): Held | undefined => rowOf(now)[now.at];

/** What the chosen item means, and what is in force after it. */
export function meaningIn(now: Editing): Meaning {
  return meaningsOf(now.setting.staves, now.rows.flat())[now.stave]?.[now.at + 1] as Meaning;
}

export function movedTo(now: Editing, stave: number, at: number, head = 0): Editing {
  const item = now.rows[stave]?.[at];
  const step = isNote(item) ? item.heads[head]?.step : undefined;
  const open = stave === now.stave ? now.open : undefined;
  return { ...now, stave, at, head, step: step ?? now.step, open };
}

const headsOf = (item?: Held) => (isNote(item) ? item.heads.length : 1);

/** On through a chord's heads, along the stave, and then to the next one. */
export const forward: Edit = (now) => {
  if (now.head + 1 < headsOf(chosenIn(now))) return movedTo(now, now.stave, now.at, now.head + 1);
  if (now.at + 1 < rowOf(now).length) return movedTo(now, now.stave, now.at + 1);
  return now.stave + 1 < now.rows.length ? movedTo(now, now.stave + 1, -1) : "atEnd";
};

export const back: Edit = (now) => {
  if (now.head > 0) return movedTo(now, now.stave, now.at, now.head - 1);
  if (now.at >= 0) return movedTo(now, now.stave, now.at - 1, headsOf(rowOf(now)[now.at - 1]) - 1);
  return now.stave > 0 ? toEnd({ ...now, stave: now.stave - 1, open: undefined }) : "atStart";
};

export const toStart: Edit = (now) => movedTo(now, now.stave, -1);

export const toEnd: Edit = (now) =>
  movedTo(now, now.stave, rowOf(now).length - 1, headsOf(rowOf(now).at(-1)) - 1);

/** To the end of the stave that is so many further down, and round again. */
export const toStave =
  (by: number): Edit =>
  (now) =>
    toEnd({ ...now, open: undefined, stave: (now.stave + by + now.rows.length) % now.rows.length });

/** Puts other items on the chosen stave, and lays them out. */
export function withRow(now: Editing, row: Held[]): Editing | Refusal {
  const { staves, braced = false, stave: first } = now.setting;
  if (now.stave < first) return "writeBelow";
  const placed = laidOut(row, staves[now.stave] as Stave, braced);
  const rows = placed && now.rows.with(now.stave, placed);
  return rows && rows.flat().length <= MOST_ITEMS ? { ...now, rows } : "noRoom";
}

export const withChosen = (now: Editing, item: Held) => withRow(now, rowOf(now).with(now.at, item));

type Unplaced<T = Item> = T extends Item ? Omit<T, "stave" | "x"> : never;

/** Adds an item after the chosen one, and chooses it. */
export function inserted(now: Editing, item: Unplaced): Editing | Refusal {
  const at = now.at + 1;
  const row = rowOf(now).toSpliced(at, 0, { ...item, stave: now.stave, x: 0 } as Held);
  const next = withRow({ ...now, open: undefined }, row);
  return typeof next === "string" ? next : movedTo(next, now.stave, at);
}

/** The nearest note or rest before or after a place in a row, or -1. */
export function eventNear(row: Held[], at: number, way: -1 | 1): number {
  return way < 0
    ? row.findLastIndex((item, place) => place < at && isEvent(item))
    : row.findIndex((item, place) => place > at && isEvent(item));
}
