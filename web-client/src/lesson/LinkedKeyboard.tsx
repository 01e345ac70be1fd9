import { useTextScale } from "../design/textScale";
import { Engraving } from "../engraving/Engraving";
import { midiOf } from "../music/pitch";
import { type Clef, scoreOf } from "../music/score";
import { letterName } from "./ExampleView";
import { Keyboard, nameOfKey } from "./Keyboard";
import { t } from "./messages";
import type { PianoKey } from "./pianoKeys";

interface Props {
  keyboard: { low: string; high: string };
  /** Notes to mark on their keys, as they are spelled; then keys by their MIDI numbers. */
  marked: string[];
  down: number[];
  found: number[];
  /** False in a task, where the letters would give it away. */
  lettered: boolean;
  onPress: (key: PianoKey) => void;
}

/** A page's keyboard, which shows the notes of its example. */
export function LinkedKeyboard({ keyboard, marked, down, found, lettered, onPress }: Props) {
  function lookOf({ midi, names }: PianoKey) {
    const own = marked.find((pitch) => midiOf(pitch) === midi);
    const isFound = found.includes(midi);
    const pitch = own ?? (names.length === 1 && (lettered || isFound) ? names[0] : undefined);
    const state = isFound ? "right" : down.includes(midi) ? "down" : own ? "marked" : undefined;
    return { state, face: pitch && letterName(pitch) } as const;
  }
  return (
    <Keyboard
      low={keyboard.low}
      high={keyboard.high}
      unnamed={!lettered}
      {...{ lookOf, onPress }}
    />
  );
}

/** The key last played, on a stave and by name. A black key is written both ways. */
export function PlayedNote(props: { played: PianoKey | undefined; clef: Clef; space: number }) {
  const { played, clef, space } = props;
  const room = space * useTextScale();
  const voice = (played?.names ?? []).map((pitch) => ({ value: 1, dots: 0, notes: [{ pitch }] }));
  const score = scoreOf([{ clef, fifths: 0, voices: [voice], barline: "none" }]);
  return (
    <figure className="played-note" style={{ width: 18 * room, height: 12.5 * room }}>
      <Engraving {...{ score, space }} leastWidth={20} label={t("played")} />
      <figcaption aria-live="polite">
        {played ? nameOfKey(played, letterName) : t("playAKey")}
      </figcaption>
    </figure>
  );
}
