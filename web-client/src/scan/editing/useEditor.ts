import { useEffect, useMemo, useState } from "react";
import { firstBarNumber } from "../../music/metre";
import { midiOf } from "../../music/pitch";
import type { Kept } from "../../outbox/kept";
import { openPiano } from "../../sound/piano";
import { useStore } from "../../store/store";
import type { Draft, Opened, Pin } from "../types";
import { type Address, clamped, eventAt, startOf } from "./address";
import { doubtsAt, doubtsOf, nextDoubt } from "./doubts";
import { addNote, type Edit } from "./notes";
import { pinBeside, placesOf } from "./places";
import { withRepeatsFollowed } from "./repeats";
import { Saver, type Unsaved } from "./Saver";

export type Editor = ReturnType<typeof useEditor>;

interface State {
  draft: Draft;
  at?: Address;
}

const MOST_UNDOS = 200;

/** A score under correction: its selection, doubts, undo and saving. */
export function useEditor(opened: Opened, first: Draft, kept: Kept<Unsaved>) {
  const [saver] = useState(() => new Saver(opened.entry.id, opened.revision, kept.save));
  // Corrections left unsaved on this device count, unless the score has been saved since.
  const [resumed] = useState(kept.found?.revision === opened.revision ? kept.found : undefined);
  const [past, setPast] = useState<State[]>([]);
  const [future, setFuture] = useState<State[]>([]);
  const [now, setNow] = useState<State>({ draft: resumed?.draft ?? first });
  /** The added event that waits for a tap on the original, to say where it stands. */
  const [pinning, setPinning] = useState<string>();
  const { draft, at } = now;
  const places = useMemo(() => placesOf(opened.sheet, draft.pins), [opened.sheet, draft.pins]);
  const doubts = useMemo(() => doubtsOf(draft, places), [draft, places]);
  const selected = at && eventAt(draft.score, at);

  useEffect(() => {
    if (resumed) saver.offer(resumed.draft);
    return saver.hurry;
  }, [saver, resumed]);

  function show(state: State) {
    setNow(state);
    saver.offer(state.draft);
  }

  function commit(changes: Partial<Draft>, to = at) {
    const score = withRepeatsFollowed(draft.score, changes.score ?? draft.score);
    const changed = { ...draft, ...changes, score };
    setPast([...past.slice(-MOST_UNDOS), now]);
    setFuture([]);
    show({ draft: changed, at: to && clamped(changed.score, to) });
  }

  const select = (to: Address | undefined) => setNow({ draft, at: to });

  /** A note that has been corrected is in doubt no longer. A new pitch is sounded. */
  function apply(edit: Edit) {
    if (!at) return;
    const edited = edit(draft.score, at);
    if (edited.score === draft.score) return;
    const settled = doubtsAt(doubts, at).flatMap(({ kind, key }) => (kind === "note" ? [key] : []));
    commit({ score: edited.score, checked: [...draft.checked, ...settled] }, edited.at);
    const after = eventAt(edited.score, edited.at);
    const pitch = after?.notes[edited.at.note]?.pitch;
    if (pitch && after?.id === selected?.id && pitch !== selected?.notes[at.note]?.pitch) {
      const piano = openPiano();
      piano.note(midiOf(pitch), piano.now(), 0.4, 0.5);
    }
  }

  function add(side: "before" | "after") {
    if (!at) return;
    const id = `added-${Date.now().toString(36)}-${draft.pins.length}`;
    const edited = addNote(id, side)(draft.score, at);
    const pin = pinBeside(id, edited.score, edited.at, places);
    commit({ score: edited.score, pins: pin ? [...draft.pins, pin] : draft.pins }, edited.at);
    setPinning(pin?.id);
  }

  function settle() {
    const here = at ? doubtsAt(doubts, at) : [];
    if (here.length === 0) return;
    const left = doubts.filter((doubt) => !here.includes(doubt));
    const checked = [...draft.checked, ...here.map(({ key }) => key)];
    commit({ checked }, nextDoubt(left, at)?.at ?? at);
  }

  function travel(from: State[], setFrom: typeof setPast, setTo: typeof setPast) {
    const state = from.at(-1);
    if (!state) return;
    setFrom(from.slice(0, -1));
    setTo((states) => [...states, now]);
    show(state);
  }

  return {
    score: draft.score,
    /** The number that its first bar goes by. */
    firstBar: firstBarNumber(draft.score),
    at,
    selected,
    places,
    doubts,
    pinning: pinning !== undefined && pinning === selected?.id,
    saveState: useStore(saver.state),
    canUndo: past.length > 0,
    canRedo: future.length > 0,
    flush: () => saver.flush(),
    select,
    apply,
    add,
    settle,
    /** Moves the selection, which starts at the first note. */
    go: (move: (from: Address) => Address) => select(at ? move(at) : startOf(0, 0)),
    goToDoubt: () => select(nextDoubt(doubts, at)?.at ?? at),
    describe: (title: string, tempo: number) => commit({ score: { ...draft.score, title, tempo } }),
    pin(place: Omit<Pin, "id">) {
      commit({ pins: draft.pins.map((pin) => (pin.id === pinning ? { ...pin, ...place } : pin)) });
      setPinning(undefined);
    },
    undo: () => travel(past, setPast, setFuture),
    redo: () => travel(future, setFuture, setPast),
  };
}
