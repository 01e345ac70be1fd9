import { isVisible, type Stroke } from "../ink/drawing";
import type { Entry } from "../ink/entry";
import { type Changes, packed, unpacked, type Whole } from "../ink/packed";
import { unfinished } from "../outbox/kept";
import { STAVE_PITCH } from "../pad/manuscript";
import type { Try } from "./useTries";

/** Saving a full page would hold up the pen, so up to this many strokes are saved beside it. */
const MOST_CHANGES = 100;
/** The whole is written again after this, so that it does not expire before its changes. */
const RENEWED_AFTER_MS = 24 * 60 * 60 * 1000;

/** Release 1.0.0 kept no pitch with its ink, and ruled its manuscript at this one. */
const FIRST_STAVE_PITCH = 11;

const otherTabs = new BroadcastChannel("inkstave-drafts");

/** A slot holds one piece of an author's work, which is taken up again only for the same task. */
export interface Place {
  author: string;
  slot: string;
  task: string;
}

/** Where the work on an exercise is kept. By itself, it has a slot of its own. */
export function placeOfExercise(exercise: string, sitting = "", slot = exercise) {
  return { slot, task: `${sitting} ${exercise}` };
}

interface Kept extends Whole {
  task: string;
  typed?: string[];
  entry?: Entry;
  stavePitch?: number;
}

const keyOf = ({ author, slot }: Place, part: "ink" | "changes" | "tries") =>
  `${author} ${part} ${slot}`;
const nameOf = ({ author, slot, task }: Place) => `${author} ${slot} ${task}`;

/** Unfinished work as it was found on the device, and the means to keep it there. */
export class Draft {
  private constructor(
    private readonly place: Place,
    public strokes: Stroke[],
    public tries: Try[],
    /** What is typed in each blank. */
    public typed: string[] = [],
    /** That of the manuscript which the ink was written on. */
    readonly stavePitch = STAVE_PITCH,
    private whole?: Whole,
    /** What was entered in place of ink. */
    public entry?: Entry,
  ) {}

  static async open(place: Place): Promise<Draft> {
    const [whole, changes, tries] = (await Promise.all(
      (["ink", "changes", "tries"] as const).map((part) => unfinished.get(keyOf(place, part))),
    )) as [Kept?, Changes?, Try[]?];
    if (whole?.task !== place.task) return new Draft(place, [], []);
    const { typed = [], stavePitch = FIRST_STAVE_PITCH, entry } = whole;
    const strokes = unpacked(whole, changes);
    return strokes.some(isVisible) || typed.some(Boolean) || entry
      ? new Draft(place, strokes, tries ?? [], typed, stavePitch, whole, entry)
      : new Draft(place, [], []);
  }

  static async forget(place: Place): Promise<void> {
    await unfinished.remove(keyOf(place, "ink"));
    otherTabs.postMessage(nameOf(place));
  }

  /** Tells when another tab has changed the ink, which this one must not then write over. */
  static follow(place: Place, onChange: () => void): () => void {
    const hear = ({ data }: MessageEvent) => data === nameOf(place) && onChange();
    otherTabs.addEventListener("message", hear);
    return () => otherTabs.removeEventListener("message", hear);
  }

  async keepWork(strokes: Stroke[], typed = this.typed, entry?: Entry): Promise<void> {
    const retyped =
      entry !== this.entry || typed.some((text, at) => text !== (this.typed[at] ?? ""));
    if (strokes === this.strokes && !retyped) return;
    [this.strokes, this.typed, this.entry] = [strokes, typed, entry];
    // The slot's earlier work goes.
    if (!this.whole) void unfinished.put(keyOf(this.place, "tries"), this.tries);
    const texts = strokes.map(packed);
    const changes = retyped ? undefined : this.changesTo(texts);
    if (changes) await unfinished.put(keyOf(this.place, "changes"), changes);
    else {
      this.whole = { at: Date.now(), strokes: texts };
      const kept: Kept = {
        ...this.whole,
        task: this.place.task,
        typed,
        entry,
        stavePitch: this.stavePitch,
      };
      await unfinished.put(keyOf(this.place, "ink"), kept);
    }
    otherTabs.postMessage(nameOf(this.place));
  }

  async keepTries(tries: Try[]): Promise<void> {
    if (tries === this.tries) return;
    this.tries = tries;
    await unfinished.put(keyOf(this.place, "tries"), tries);
  }

  /** Nothing, where the whole is better written. */
  private changesTo(texts: string[]): Changes | undefined {
    const { at: since = 0, strokes: saved = [] } = this.whole ?? {};
    if (saved.length < MOST_CHANGES || Date.now() - since > RENEWED_AFTER_MS) return undefined;
    const strokes = [...texts.entries()].filter(([at, text]) => text !== saved[at]);
    return strokes.length > MOST_CHANGES ? undefined : { since, strokes };
  }
}
