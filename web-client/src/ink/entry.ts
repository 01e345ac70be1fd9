import type { Shape } from "../api/contract";
import { blankOf } from "./blanks";
import { type Drawing, isVisible, type Stave } from "./drawing";

/** An answer that was tapped or typed: the given symbols, and all of them as they now stand. */
export type Entry = NonNullable<Drawing["entry"]>;

/** A symbol and its place, in its stave's spaces. */
export type Item = Shape<"EntryItems">[number];

/** A note or chord, or with no heads a rest. */
export type EventItem = Extract<Item, { kind: "event" }>;

export type Head = EventItem["heads"][number];

export const isEvent = <T extends Item>(item: T | undefined): item is T & EventItem =>
  item?.kind === "event";

export const isNote = <T extends Item>(item: T | undefined): item is T & EventItem =>
  isEvent(item) && item.heads.length > 0;

/** The given item that stands where this one does. A given item never moves. */
export function givenAs(item: Item, given: readonly Item[]): Item | undefined {
  return given.find(({ stave, x }) => stave === item.stave && x === item.x);
}

/** Whether a beam runs from one item to the next. */
export function isBeamedTo(one: Item | undefined, next: Item | undefined): boolean {
  return isNote(one) && isNote(next) && Boolean(one.beamed) && one.value > 4 && next.value > 4;
}

/** Whether its answer was tapped or typed, as the server judges it. */
export function isEntered({ entry, blanks = [], strokes }: Drawing): boolean {
  if (entry) return true;
  return (
    blanks.some(({ typed }) => typed) &&
    !strokes.some((stroke) => isVisible(stroke) && blankOf(blanks, stroke.points) >= 0)
  );
}

/** An entry as it stood so many milliseconds after it began. */
export function entryAt({ given, items }: Entry, time: number): Entry {
  return {
    given,
    items: items.flatMap((item) => ((item.at ?? 0) <= time ? item : (givenAs(item, given) ?? []))),
  };
}

/** The staves, all made longer where any must be to hold its items. */
export function widened(staves: readonly Stave[], items: readonly Item[]): Stave[] {
  const needed = Math.ceil(Math.max(0, ...items.map(({ x }) => x)) + 3);
  return staves.map((it) => ({ ...it, right: Math.max(it.right, it.left + needed * it.space) }));
}

/** A drawing of the given ink, with an answer entered on it. */
export function enteredOn(given: Drawing, entry: Entry): Drawing {
  return { ...given, staves: widened(given.staves, entry.items), entry };
}
