import { useEffect } from "react";
import { useKeyPresses } from "../design/keys";
import { noteNaming } from "../i18n/locale";
import type { Player } from "../player/usePlayer";
import { barCount, below, beside } from "./editing/address";
import { joinBars, splitBar } from "./editing/bars";
import * as notes from "./editing/notes";
import type { Editor } from "./editing/useEditor";

export const VALUES = [0, 1, 2, 4, 8, 16, 32, 64] as const;

interface Targets {
  editor: Editor;
  player: Player;
  togglePlay: () => void;
  open: (dialog: "signs" | "marks" | "keys") => void;
}

function actionsOf({ editor, player, togglePlay, open }: Targets) {
  const { score, at } = editor;
  const edit = (change: notes.Edit) => () => editor.apply(change);
  const named = (letter: string, alter: number) =>
    edit((before, place) => {
      const moved = notes.setLetter(letter)(before, place);
      return notes.setAlter(alter)(moved.score, moved.at);
    });
  const { from, to } = player.range ?? { from: 0, to: barCount(score) - 1 };
  const actions: Record<string, () => unknown> = {
    " ": togglePlay,
    "[": () => at && player.choose({ from: at.bar, to: Math.max(to, at.bar) }),
    "]": () => at && player.choose({ from: Math.min(from, at.bar), to: at.bar }),
    l: () => player.change({ loop: !player.settings.loop }),
    n: editor.goToDoubt,
    enter: editor.settle,
    escape: () => editor.select(undefined),
    arrowleft: () => editor.go((here) => beside(score, here, -1)),
    arrowright: () => editor.go((here) => beside(score, here, 1)),
    v: () => editor.go((here) => below(score, here)),
    k: () => at && open("signs"),
    m: () => editor.selected && open("marks"),
    "?": () => open("keys"),
    "ctrl+z": editor.undo,
    "ctrl+shift+z": editor.redo,
    "ctrl+y": editor.redo,
  };
  if (!at) return actions;
  return Object.assign(actions, {
    arrowup: edit(notes.moveBy(1)),
    arrowdown: edit(notes.moveBy(-1)),
    "shift+arrowup": edit(notes.moveBy(7)),
    "shift+arrowdown": edit(notes.moveBy(-7)),
    ...Object.fromEntries(
      [..."abcdefg"].map((key) => [key, edit(notes.setLetter(key.toUpperCase()))]),
    ),
    ...Object.fromEntries(VALUES.map((value, index) => [index, edit(notes.setValue(value))])),
    ".": edit(notes.cycleDots),
    "+": edit(notes.setAlter(1)),
    "#": edit(notes.setAlter(1)),
    "-": edit(notes.setAlter(-1)),
    "=": edit(notes.setAlter(0)),
    r: edit(notes.toggleRest),
    t: edit(notes.toggleTie),
    "shift+t": edit(notes.toggleTriplet),
    i: () => editor.add("after"),
    "shift+i": () => editor.add("before"),
    "shift+h": edit(notes.addToChord),
    h: edit(notes.addToChord),
    ...(noteNaming.get() === "german" && { h: named("B", 0), b: named("B", -1) }),
    s: edit(splitBar),
    j: edit(joinBars),
    delete: edit(notes.remove),
    backspace: edit(notes.remove),
  });
}

/** Shift and AltGr are part of how a sign is typed, so they count only with letters and arrows. */
function nameOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isSign = /^[^a-z]$/i.test(key);
  const held = [
    ((ctrlKey && !altKey) || metaKey) && "ctrl",
    altKey && !isSign && "alt",
    shiftKey && !isSign && "shift",
  ];
  return [...held.filter(Boolean), key.toLowerCase()].join("+");
}

/** After a click on Higher, Space must play the music, and not raise the note again. */
function releaseClickedButton({ target, detail }: MouseEvent): void {
  if (detail > 0) (target as Element).closest<HTMLElement>(".scan-bench button")?.blur();
}

/** The score page's keys. They keep out of fields and dialogs, and leave a button its own two. */
export function useKeys(targets: Targets): void {
  useEffect(() => {
    document.addEventListener("click", releaseClickedButton, { capture: true });
    return () => document.removeEventListener("click", releaseClickedButton, { capture: true });
  }, []);
  useKeyPresses((event) => {
    const name = nameOf(event);
    const owners = name === " " || name === "enter" ? "button, a, summary, " : "";
    if ((event.target as Element).closest(`${owners}input, select, textarea, dialog`)) return;
    const action = actionsOf(targets)[name];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
