import { useRef, useState } from "react";
import type { Entry } from "../ink/entry";
import { midiOf } from "../music/pitch";
import { openPiano } from "../sound/piano";
import type { Manner } from "../telling/words";
import {
  chosenIn,
  type Edit,
  type Editing,
  hasAdded,
  isSame,
  itemsOf,
  meaningIn,
  opened,
  type Setting,
} from "./editing";
import type { Held } from "./layout";
import { t } from "./messages";
import { newsOf, whereIs } from "./news";

const NOTE_SECONDS = 0.45;
/** The pause that playback shows where the page was closed and opened again. */
const RESUMED_AFTER_MS = 1000;

interface Options {
  setting: Setting;
  /** As it was left earlier. */
  entry?: Entry;
  manner: Manner;
  /** Whether a note sounds as it is entered or reached. */
  sounds: boolean;
  /** Given nothing once all that was added is gone. */
  onChange: (entry: Entry | undefined) => void;
}

/** An answer that is being entered, its history, and the words for what last happened to it. */
export function useEditing({ setting, entry, manner, sounds, onChange }: Options) {
  const [state, setState] = useState(() => ({
    now: opened(setting, entry),
    done: [] as Editing[],
    undone: [] as Editing[],
  }));
  // Counted, so that the same words are read out again.
  const [news, setNews] = useState({ text: "", count: 0, isRefusal: false });
  const say = (text: string, isRefusal = false) =>
    setNews({ text, isRefusal, count: news.count + 1 });
  const origin = useRef<number>(undefined);
  function elapsed(): number {
    origin.current ??= performance.now() - (entry?.millis ?? 0) - RESUMED_AFTER_MS;
    return Math.round(performance.now() - origin.current);
  }
  const { now, done, undone } = state;

  function publish(next: typeof state) {
    setState(next);
    const items = itemsOf(next.now);
    onChange(hasAdded(next.now) ? { given: setting.given, items, millis: elapsed() } : undefined);
  }

  function apply(edit: Edit) {
    const next = edit(now);
    if (typeof next === "string") return say(t(next), true);
    if (next.rows === now.rows) setState({ ...state, now: next });
    else publish({ now: dated(next, now, elapsed()), done: [...done, now], undone: [] });
    say(newsOf(now, next, manner));
    if (sounds) sound(next);
  }

  /** Moves the cursor unasked, and so with no sound. */
  function move(edit: Edit) {
    const next = edit(now);
    if (typeof next === "string") return;
    setState({ ...state, now: next });
    say(whereIs(next, manner));
  }

  function undo() {
    const last = done.at(-1);
    if (!last) return say(t("nothingToUndo"), true);
    publish({ now: last, done: done.slice(0, -1), undone: [...undone, now] });
    say(t("undone", { where: whereIs(last, manner) }));
  }

  function redo() {
    const next = undone.at(-1);
    if (!next) return say(t("nothingToRedo"), true);
    publish({ now: next, done: [...done, now], undone: undone.slice(0, -1) });
    say(whereIs(next, manner));
  }

  return {
    now,
    news,
    say,
    apply,
    move,
    undo,
    redo,
    canUndo: done.length > 0,
    canRedo: undone.length > 0,
  };
}

/** Notes when an item was made, or a given one added to, for a teacher's playback. */
function dated(next: Editing, before: Editing, at: number): Editing {
  const count = ({ rows }: Editing) => rows.flat().length;
  const isNew = (item: Held, stave: number, place: number) => {
    if (count(next) !== count(before)) return item.at === undefined && !item.given;
    const was = before.rows[stave]?.[place];
    return item.given !== undefined && was !== undefined && !isSame(item, was);
  };
  const rows = next.rows.map((row, stave) =>
    row.map((item, place) => (isNew(item, stave, place) ? { ...item, at } : item)),
  );
  return { ...next, rows };
}

function sound(now: Editing): void {
  const notes = chosenIn(now) ? (meaningIn(now).event?.notes ?? []) : [];
  if (notes.length === 0) return;
  const piano = openPiano();
  for (const { pitch } of notes) piano.note(midiOf(pitch), piano.now(), NOTE_SECONDS);
}
