import { useState } from "react";
import {
  type Drawing,
  durationOf,
  isVisible,
  type Point,
  type Stave,
  type Stroke,
} from "../ink/drawing";
import { boxOf, distanceTo, grown, overlap } from "../ink/geometry";
import { Store } from "../store/store";

/** One step of the undo history: these strokes were drawn, or erased. */
interface Edit {
  strokes: number[];
  drawn: boolean;
}

export interface SheetState {
  staves: Stave[];
  strokes: Stroke[];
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
    staves: Stave[],
    strokes: Stroke[] = [],
    private readonly clock = () => performance.now(),
  ) {
    this.done = strokes.flatMap((stroke, index) =>
      isVisible(stroke) ? [{ strokes: [index], drawn: true }] : [],
    );
    this.state = new Store({ staves, strokes, canUndo: this.done.length > 0, canRedo: false });
  }

  get strokes(): Stroke[] {
    return this.state.get().strokes;
  }

  drawing(): Drawing {
    const { staves, strokes } = this.state.get();
    return { version: 1, staves, strokes };
  }

  /** Turns a time on the clock into milliseconds since the drawing began. */
  timeOf(stamp: number): number {
    this.origin ??= stamp - (this.strokes.length ? durationOf(this.strokes) + RESUMED_AFTER_MS : 0);
    return Math.max(0, Math.round(stamp - this.origin));
  }

  setStaves(staves: Stave[]): void {
    this.state.set({ ...this.state.get(), staves });
  }

  add(stroke: Stroke): void {
    this.done.push({ strokes: [this.strokes.length], drawn: true });
    this.undone = [];
    this.publish([...this.strokes, stroke]);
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

  /** Erases strokes. With `continuing`, one undo takes back this and the erasure before it. */
  erase(positions: readonly number[], continuing = false): void {
    const strokes = positions.filter((at) => this.strokes[at] && isVisible(this.strokes[at]));
    if (strokes.length === 0) return;
    const last = this.done.at(-1);
    if (continuing && last && !last.drawn) last.strokes.push(...strokes);
    else this.done.push({ strokes, drawn: false });
    this.undone = [];
    this.show(strokes, false);
  }

  clear(): void {
    this.erase([...this.strokes.keys()]);
  }

  undo(): void {
    const edit = this.done.pop();
    if (!edit) return;
    this.undone.push(edit);
    this.show(edit.strokes, !edit.drawn);
  }

  redo(): void {
    const edit = this.undone.pop();
    if (!edit) return;
    this.done.push(edit);
    this.show(edit.strokes, edit.drawn);
  }

  /** Takes back the last edit for good, as it was a palm's. */
  retract(): void {
    this.undo();
    this.undone = [];
    this.publish(this.strokes);
  }

  private show(positions: number[], visible: boolean): void {
    const chosen = new Set(positions);
    const erasedAt = visible ? undefined : this.timeOf(this.clock());
    this.publish(this.strokes.map((it, index) => (chosen.has(index) ? { ...it, erasedAt } : it)));
  }

  private publish(strokes: Stroke[]): void {
    const [canUndo, canRedo] = [this.done.length > 0, this.undone.length > 0];
    this.state.set({ ...this.state.get(), strokes, canUndo, canRedo });
  }
}

/** A sheet that lasts as long as its component. Give the component a `key` to start afresh. */
export function useSheet(staves: Stave[], strokes?: Stroke[]): Sheet {
  return useState(() => new Sheet(staves, strokes))[0];
}
