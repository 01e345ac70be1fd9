import { chosenIn, type Edit, type Editing, opened } from "../../src/entry/editing";
import { mark, type Span, span } from "../../src/entry/joins";
import { editOfKey } from "../../src/entry/keys";
import {
  accidental,
  addBarline,
  addClef,
  addKeySign,
  addTime,
  stem,
} from "../../src/entry/symbols";
import { type EventItem, givenAs, type Item, isEvent, isNote } from "../../src/ink/entry";
import { timeOf } from "../../src/ink/meaning";
import type { Exercise } from "../../src/pupil/course";

const VALUE_KEYS: Record<number, string> = { 0: "9", 16: "6", 32: "3", 64: "7" };
const SIGN_KEYS: Record<number, string> = { 1: "+", 0: "=", [-1]: "-" };
/** A time signature on the palette for each lower figure. */
const TIMES: Record<number, string> = { 2: "2/2", 4: "4/4", 8: "6/8", 16: "6/16" };
const SPAN_ENDS: Record<string, (event: EventItem) => unknown> = {
  slur: ({ marks }) => marks?.includes("slur-end"),
  crescendo: ({ marks }) => marks?.includes("hairpin-end"),
  diminuendo: ({ marks }) => marks?.includes("hairpin-end"),
};

/** Enters an exercise's model answer as a pupil would: by keys, and the palette's own edits. */
export class Pressing {
  now: Editing;
  /** What was pressed. A palette button has no key. */
  readonly presses: (string | Edit)[] = [];

  constructor(private readonly exercise: Exercise) {
    const { entry, staves, modelItems } = exercise.sheet as NonNullable<Exercise["sheet"]>;
    const braced = exercise.answer?.parts[0]?.staves.length === 2;
    this.now = opened({ ...entry, staves, braced });
    const rows = staves.map((_, at) => modelItems.filter(({ stave }) => stave === at));
    for (const [stave, row] of rows.entries())
      for (const [at, item] of row.entries()) this.symbol(stave, at, item);
    for (const [stave, row] of rows.entries())
      for (const [at, item] of row.entries()) if (isEvent(item)) this.joins(rows, stave, at, item);
  }

  private press(what: string | Edit): void {
    const next = (typeof what === "string" ? (editOfKey(what, false) as Edit) : what)(this.now);
    if (typeof next === "string") throw new Error(`${this.exercise.id}: ${what} gave ${next}`);
    this.presses.push(what);
    this.now = next;
  }

  private goTo(stave: number, at: number): void {
    while (this.now.stave !== stave) this.press("PageDown");
    while (this.now.at !== at) this.press(this.now.at < at ? "ArrowRight" : "ArrowLeft");
  }

  private raise(by: number): void {
    for (let step = 0; step < Math.abs(by); step++) this.press(by > 0 ? "ArrowUp" : "ArrowDown");
  }

  private sign(alter: number | undefined): void {
    if (alter !== undefined) this.press(SIGN_KEYS[alter] ?? accidental(alter));
  }

  private symbol(stave: number, at: number, item: Item): void {
    const given = givenAs(item, this.now.setting.given);
    if (given) {
      if (isNote(given) && isNote(item)) this.addTo(given, item, at);
      return;
    }
    this.goTo(stave, at - 1);
    if (item.kind === "event") this.event(item);
    else if (item.kind === "clef") this.press(addClef(item.clef));
    else if (item.kind === "barline")
      this.press(item.barline === "single" ? "/" : addBarline(item.barline));
    else if (item.kind === "key") {
      this.press(addKeySign(item.accidental));
      this.raise(item.step);
    } else {
      const { beats, unit, sign } = timeOf(item.time);
      const preset = sign ?? (TIMES[unit] as string);
      this.press(addTime(preset));
      this.raise(beats - timeOf(preset).beats);
    }
  }

  private addTo(given: EventItem, item: EventItem, at: number): void {
    if (item.stem !== given.stem) {
      this.goTo(item.stave, at);
      this.press(stem(item.stem as "up" | "down"));
    }
    if (item.heads[0]?.accidental !== given.heads[0]?.accidental) {
      this.goTo(item.stave, at);
      this.sign(item.heads[0]?.accidental);
    }
  }

  private event({ heads, value, dots }: EventItem): void {
    if (heads.length === 0) this.press("0");
    for (const [at, head] of heads.entries()) {
      this.press(at === 0 ? "Enter" : "k");
      this.raise(head.step - this.now.step);
      this.sign(head.accidental);
    }
    if ((chosenIn(this.now) as EventItem).value !== value)
      this.press(VALUE_KEYS[value] ?? String(value));
    for (let dot = 0; dot < dots; dot++) this.press(".");
  }

  private joins(rows: Item[][], stave: number, at: number, item: EventItem): void {
    const given = (givenAs(item, this.now.setting.given) ?? {}) as Partial<EventItem>;
    const later = (test: (event: EventItem) => unknown) =>
      rows[stave]?.findIndex((it, place) => place > at && isEvent(it) && test(it)) ?? -1;
    const pressAt = (place: number, what: string | Edit, on = stave) => {
      this.goTo(on, place);
      this.press(what);
    };
    const spanTo = (kind: Span, end: number) => {
      pressAt(at, span(kind));
      pressAt(end, span(kind));
    };
    if (item.beamed && !given.beamed) pressAt(at + 1, "j");
    if (item.tied && !given.tied) {
      if (later(isNote) >= 0) pressAt(later(isNote), "t");
      else pressAt(rows[stave + 1]?.findIndex(isNote) ?? -1, "t", stave + 1);
    }
    if (item.tuplet && !given.tuplet)
      spanTo(
        item.tuplet,
        later(({ endsTuplet }) => endsTuplet),
      );
    for (const sign of item.marks?.filter((it) => !given.marks?.includes(it)) ?? []) {
      const [kind = "", end] = sign.split("-");
      if (end === "start")
        spanTo(kind as Span, later(SPAN_ENDS[kind] as (event: EventItem) => unknown));
      else if (end !== "end") pressAt(at, mark(sign));
    }
  }
}
