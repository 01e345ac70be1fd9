import { useEffect, useEffectEvent, useState } from "react";
import { type Blank, type Drawing, isVisible, type Stave, type Stroke } from "../ink/drawing";
import { enteredOn } from "../ink/entry";
import { useAuthor } from "../outbox/author";
import { withoutSpareStaves } from "../pad/manuscript";
import { hasWork, useSheet } from "../pad/sheet";
import { useStore } from "../store/store";
import { awaitTry, stopAwaiting } from "./awaited";
import type { Draft } from "./Draft";
import { isSettled, type TryQuery, useTries } from "./useTries";
import type { Worked } from "./Why";

export interface Task {
  /** With none, it is manuscript that grows. */
  staves?: Stave[];
  blanks?: readonly Blank[];
  /** Ink that is already there and cannot be rubbed out. */
  given?: Stroke[];
  query?: TryQuery;
  /** In words, to go with a result that comes after the child has gone on. */
  question?: string;
  /** Shown with a wrong answer, now or later. */
  worked?: Worked;
  traced?: boolean;
}

/** A child's work on one task: its sheet, what is entered instead, and its tries, all kept on the device. */
export function useWork(task: Task, draft: Draft, entering: boolean) {
  const { given = [], query, question, worked, traced } = task;
  const author = useAuthor();
  const sheet = useSheet({
    staves: task.staves,
    strokes: draft.strokes,
    blanks: task.blanks?.map(({ box, expects }, at) => ({
      box,
      expects,
      typed: draft.typed[at] || undefined,
    })),
  });
  const { staves, strokes: own, blanks } = useStore(sheet.state);
  const [entry, setEntry] = useState(draft.entry);
  const { tries, check } = useTries(draft.tries);
  useEffect(
    () =>
      void draft.keepWork(
        own,
        blanks.map(({ typed = "" }) => typed),
        entry,
      ),
    [draft, own, blanks, entry],
  );
  useEffect(() => void draft.keepTries(tries), [draft, tries]);

  const latest = tries.at(-1);
  const leave = useEffectEvent((whose: string) => {
    if (latest && !isSettled(latest))
      void awaitTry(whose, { ...latest, query, question, worked, traced, given: given.length });
  });
  useEffect(() => {
    for (const { id } of draft.tries) void stopAwaiting(author, id);
    return () => leave(author);
  }, [author, draft]);

  // Positions in a reading count the given ink too.
  const inked = { ...sheet.drawing(), strokes: entering ? given : [...given, ...own] };
  const drawing = entering && entry ? enteredOn(inked, entry) : inked;
  return {
    sheet,
    drawing,
    tries,
    entry,
    setEntry,
    isEmpty: entering ? !entry : !hasWork({ strokes: own, blanks }),
    /** Whether the work has changed since the latest try. */
    changed: !latest || !looksSame(latest.drawing, drawing),
    check: () =>
      check(
        task.staves ? drawing : { ...drawing, staves: withoutSpareStaves(staves, drawing.strokes) },
        query,
      ),
  };
}

function looksSame(a: Drawing, b: Drawing): boolean {
  const look = ({ strokes, blanks = [], entry }: Drawing) =>
    JSON.stringify([strokes.map(isVisible), blanks.map(({ typed }) => typed), entry?.items]);
  return look(a) === look(b);
}
