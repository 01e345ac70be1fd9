import { useState } from "react";
import { noteNaming } from "../i18n/locale";
import { blankAt, blankOf } from "../ink/blanks";
import {
  type Blank,
  type Drawing,
  durationOf,
  isVisible,
  type Point,
  type Stave,
  type Stroke,
} from "../ink/drawing";
import { boxOf, distanceTo, grown, overlap } from "../ink/geometry";
import { Store } from "../store/store";

/** One step of the undo history: these strokes were drawn, or erased, and perhaps typing changed. */
interface Edit {
  strokes: number[];
  drawn: boolean;
  blanks?: { before: Blank[]; after: Blank[] };
}

export interface SheetState {
  staves: Stave[];
  strokes: Stroke[];
  blanks: Blank[];
  canUndo: boolean;
  canRedo: boolean;
}

/** The pause that playback shows where the page was closed and opened again. */
const RESUMED_AFTER_MS = 1000;

/** What has been written on a pad. No stroke ever leaves the list: erasing only dates it. */
export class Sheet {
  readonly state: Store<SheetState>;
  private readonly done: Edit[];
  private undone: Edit[] = [];
  private origin: number | undefined;

  constructor(
    { staves = [], strokes = [], blanks = [] }: Partial<Drawing>,
    private readonly clock = () => performance.now(),
  ) {
    this.done = strokes.flatMap((stroke, index) =>
      isVisible(stroke) ? [{ strokes: [index], drawn: true }] : [],
    );
    let before = blanks.map(untyped);
    for (const [at, { typed }] of blanks.entries()) {
      if (!typed) continue;
      const after = withTyped(before, at, typed);
      this.done.push({ strokes: [], drawn: true, blanks: { before, after } });
      before = after;
    }
    this.state = new Store({
      staves,
      strokes,
      blanks,
      canUndo: this.done.length > 0,
      canRedo: false,
    });
  }

  get strokes(): Stroke[] {
    return this.state.get().strokes;
  }

  get blanks(): Blank[] {
    return this.state.get().blanks;
  }

  drawing(): Drawing {
    const { staves, strokes, blanks } = this.state.get();
    const noteNames = noteNaming.get();
    return {
      version: 1,
      staves,
      strokes,
      ...(noteNames !== "letters" && { noteNames }),
      ...(blanks.length > 0 && { blanks }),
    };
  }

  /** Turns a time on the clock into milliseconds since the drawing began. */
  timeOf(stamp: number): number {
    this.origin ??= stamp - (this.strokes.length ? durationOf(this.strokes) + RESUMED_AFTER_MS : 0);
    return Math.max(0, Math.round(stamp - this.origin));
  }

  setStaves(staves: Stave[]): void {
    this.state.set({ ...this.state.get(), staves });
  }

  /** Writing in a blank takes the place of what was typed there. */
  add(stroke: Stroke): void {
    const after = withTyped(this.blanks, blankOf(this.blanks, stroke.points), "");
    this.record({ strokes: [this.strokes.length], drawn: true }, after);
    this.publish([...this.strokes, stroke], after);
  }

  /** Typing in a blank takes the place of the ink there. */
  type(blank: number, text: string): void {
    this.change(this.strokesIn(blank), withTyped(this.blanks, blank, text), false);
  }

  strokesIn(blank: number): number[] {
    return this.strokes.flatMap((stroke, index) =>
      isVisible(stroke) && blankOf(this.blanks, stroke.points) === blank ? [index] : [],
    );
  }

  /** The visible strokes that come within `reach` of a place. */
  strokesNear(place: Point, reach: number): number[] {
    const around = grown([place[0], place[1], 0, 0], reach);
    return this.strokes.flatMap((stroke, index) =>
      isVisible(stroke) &&
      overlap(boxOf(stroke.points), around) &&
      distanceTo(stroke.points, place) <= reach
        ? [index]
        : [],
    );
  }

  /**
   * Erases the strokes and typing at some places, and answers whether there were any. With
   * `continuing`, one undo takes back this and the erasure before it.
   */
  rub(places: readonly Point[], reach: number, continuing: boolean): boolean {
    const strokes = new Set(places.flatMap((place) => this.strokesNear(place, reach)));
    const after = places.reduce((all, at) => withTyped(all, blankAt(all, at), ""), this.blanks);
    return this.change([...strokes], after, continuing);
  }

  erase(positions: readonly number[]): void {
    this.change(positions, this.blanks, false);
  }

  clear(): void {
    const after = this.blanks.some(({ typed }) => typed) ? this.blanks.map(untyped) : this.blanks;
    this.change([...this.strokes.keys()], after, false);
  }

  undo(): void {
    const edit = this.done.pop();
    if (!edit) return;
    this.undone.push(edit);
    this.show(edit.strokes, !edit.drawn, edit.blanks?.before);
  }

  redo(): void {
    const edit = this.undone.pop();
    if (!edit) return;
    this.done.push(edit);
    this.show(edit.strokes, edit.drawn, edit.blanks?.after);
  }

  /** Takes back the last edit for good, as it was a palm's. */
  retract(): void {
    this.undo();
    this.undone = [];
    this.publish(this.strokes);
  }

  private change(erased: readonly number[], after: Blank[], continuing: boolean): boolean {
    const strokes = erased.filter((at) => this.strokes[at] && isVisible(this.strokes[at]));
    if (strokes.length === 0 && after === this.blanks) return false;
    const last = continuing && !this.done.at(-1)?.drawn ? this.done.pop() : undefined;
    this.record(
      { strokes: [...(last?.strokes ?? []), ...strokes], drawn: false },
      after,
      last?.blanks?.before,
    );
    this.show(strokes, false, after);
    return true;
  }

  private record(edit: Edit, after: Blank[], before = this.blanks): void {
    this.done.push(after === before ? edit : { ...edit, blanks: { before, after } });
    this.undone = [];
  }

  private show(positions: number[], visible: boolean, blanks?: Blank[]): void {
    const chosen = new Set(positions);
    // Typing alone must not start the drawing's clock.
    const erasedAt = visible || chosen.size === 0 ? undefined : this.timeOf(this.clock());
    this.publish(
      this.strokes.map((it, index) => (chosen.has(index) ? { ...it, erasedAt } : it)),
      blanks,
    );
  }

  private publish(strokes: Stroke[], blanks = this.blanks): void {
    const [canUndo, canRedo] = [this.done.length > 0, this.undone.length > 0];
    this.state.set({ ...this.state.get(), strokes, blanks, canUndo, canRedo });
  }
}

function untyped({ box, expects }: Blank): Blank {
  return { box, expects };
}

/** The same list, where nothing changes. */
function withTyped(blanks: Blank[], position: number, typed: string): Blank[] {
  if (!blanks[position] || (blanks[position].typed ?? "") === typed) return blanks;
  return blanks.map((it, at) => (at !== position ? it : typed ? { ...it, typed } : untyped(it)));
}

/** Whether anything is written or typed. */
export function hasWork({ strokes, blanks }: Pick<SheetState, "strokes" | "blanks">): boolean {
  return strokes.some(isVisible) || blanks.some(({ typed }) => typed);
}

/** A sheet that lasts as long as its component. Give the component a `key` to start afresh. */
export function useSheet(start: Partial<Drawing> = {}): Sheet {
  return useState(() => new Sheet(start))[0];
}
