import { type KeyboardEvent, type ReactNode, useState } from "react";
import { pitchLabel } from "../music/names";
import { t as told } from "../telling/messages";
import { t } from "./messages";
import { keysBetween, type PianoKey } from "./pianoKeys";
import { strike } from "./sounding";
import "./keyboard.css";

/** In white keys. */
const BLACK_WIDTH = 0.66;
const WIDEST_KEY_PX = 68;
const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export interface KeyLook {
  state?: "marked" | "down" | "right" | "wrong" | undefined;
  /** What is written on the key, and what it is called if not by its note. */
  face?: ReactNode;
  name?: string | undefined;
}

interface Props {
  low: string;
  high: string;
  lookOf: (key: PianoKey) => KeyLook;
  /** Whether finding a key is the task, so that each is told by its place and not by its note. */
  unnamed?: boolean;
  onPress: (key: PianoKey) => void;
}

/** A name for a key, given the name of each of its notes. */
export function nameOfKey({ names }: PianoKey, nameOf = pitchLabel): string {
  const [sharp = "", flat] = names.map((name) => nameOf(name));
  return flat ? t("blackKey", { sharp, flat }) : sharp;
}

function placeOfKey({ names: [name = ""] }: PianoKey, number: number): string {
  const key = name.replace("#", "s").replace(/\d/, "");
  return told("pianoKey", { number, place: told("keyPlace", { key }) });
}

/** Piano keys that sound. They are one stop for Tab, and the arrows move along them. */
export function Keyboard({ low, high, lookOf, unnamed, onPress }: Props) {
  const keys = keysBetween(low, high);
  const whites = keys.filter(({ names }) => names.length === 1).length;
  const [stop, setStop] = useState(0);
  function move(event: KeyboardEvent<HTMLButtonElement>, from: number) {
    const by = MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    event.currentTarget.parentElement?.querySelectorAll("button")[from + by]?.focus();
  }
  return (
    <fieldset
      className="piano"
      aria-label={t("keyboard")}
      style={{ maxWidth: whites * WIDEST_KEY_PX }}
    >
      {keys.map((key, index) => {
        const { state, face, name } = lookOf(key);
        const width = key.names.length > 1 ? BLACK_WIDTH : 1;
        return (
          <button
            key={key.midi}
            type="button"
            className={width < 1 ? "piano-key piano-black" : "piano-key"}
            style={{
              left: `${((key.middle - width / 2) / whites) * 100}%`,
              width: `${(width / whites) * 100}%`,
            }}
            data-state={state}
            data-note={key.names[0]}
            aria-label={
              name ?? (unnamed && state !== "right" ? placeOfKey(key, index + 1) : nameOfKey(key))
            }
            tabIndex={index === stop ? 0 : -1}
            onFocus={() => setStop(index)}
            onKeyDown={(event) => move(event, index)}
            onClick={() => {
              strike(key.names.slice(0, 1));
              onPress(key);
            }}
          >
            {face}
          </button>
        );
      })}
    </fieldset>
  );
}
