import { Check, X } from "lucide-react";
import { midiOf } from "../music/pitch";
import { Keyboard, type KeyLook } from "./Keyboard";
import type { PianoKey } from "./pianoKeys";

interface Props {
  /** The key that each choice stands for. They lie in one octave from C. */
  keys: string[];
  choices: { id: string; label: string }[];
  tapped: string[];
  /** The right choice, once it has been found. */
  solved: string | undefined;
  onTap: (id: string) => void;
}

/** An exercise's choices as keys with a question mark. The other keys only sound. */
export default function KeyChoices({ keys, choices, tapped, solved, onTap }: Props) {
  const octave = keys[0]?.at(-1);
  const choiceOf = ({ midi }: PianoKey) => choices[keys.findIndex((it) => midiOf(it) === midi)];
  function lookOf(key: PianoKey): KeyLook {
    const choice = choiceOf(key);
    if (!choice) return {};
    const name = choice.label;
    if (choice.id === solved) return { name, state: "right", face: <Check aria-hidden /> };
    return tapped.includes(choice.id)
      ? { name, state: "wrong", face: <X aria-hidden /> }
      : { name, state: "marked", face: "?" };
  }
  function press(key: PianoKey) {
    const id = choiceOf(key)?.id;
    if (id !== undefined && solved === undefined && !tapped.includes(id)) onTap(id);
  }
  return (
    <Keyboard low={`C${octave}`} high={`B${octave}`} unnamed lookOf={lookOf} onPress={press} />
  );
}
