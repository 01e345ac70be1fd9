import { useMemo, useState } from "react";
import { midiOf } from "../music/pitch";
import type { ScoreEvent } from "../music/score";
import { PlayButton } from "../sound/PlayButton";
import type { Manner } from "../telling/words";
import { ExampleView } from "./ExampleView";
import { LinkedKeyboard, PlayedNote } from "./LinkedKeyboard";
import { t } from "./messages";
import { guessOf, keysBetween, type PianoKey } from "./pianoKeys";
import { clicksOf, eventsOf, strike, timesOf, tonesOfMusic, usePlayhead } from "./sounding";
import type { Tries } from "./TryIt";
import { idOf, type Page, type Spot } from "./types";

const pitchesOf = ({ notes }: ScoreEvent) => notes.map(({ pitch }) => pitch);

/** A task's music is told as it is seen: with no name that the page does not print. */
function mannerOfTask({ text, names, task }: Page): Manner {
  return {
    hidesNames: !names,
    withPlaces: true,
    asked: [text, ...(task?.choices ?? [])].join("\n"),
  };
}

/** A page's example and its keyboard. What sounds on either lights up on both. */
export function MusicFigure({ page, tries, space }: { page: Page; tries: Tries; space: number }) {
  const { score, example, beats, keyboard, task } = page;
  const [now, setPlaying] = usePlayhead();
  const [played, setPlayed] = useState<PianoKey>();
  const { events, tones, clicks, times } = useMemo(
    () => ({
      events: score ? eventsOf(score) : [],
      tones: score ? tonesOfMusic({ score, example }) : [],
      clicks: score && beats ? clicksOf(score, beats) : [],
      times: score ? timesOf({ score, example }) : [],
    }),
    [score, example, beats],
  );
  const asksForKeys = task?.keys !== undefined;
  const asksForNotes = task !== undefined && !asksForKeys && !task.choices;
  const isCrowded = keyboard || page.worked || (score?.parts[0]?.staves.length ?? 1) > 1;
  const isNow = (from: number, to: number) => now !== undefined && from <= now && now < to;
  const lit =
    now === undefined
      ? events.filter(({ event }) => pitchesOf(event).some((it) => midiOf(it) === played?.midi))
      : times.filter(({ from, to }) => isNow(from, to));
  const sounding = tones.filter(({ at, seconds }) => isNow(at, at + seconds));
  const down = now === undefined ? (played ? [played] : []) : sounding;

  function tap(spot: Spot, event: ScoreEvent) {
    const pitches = pitchesOf(event);
    strike(pitches);
    if (asksForNotes) tries.guess(idOf(spot));
    const keys = keyboard ? keysBetween(keyboard.low, keyboard.high) : [];
    setPlayed(keys.find(({ midi }) => pitches.some((pitch) => midiOf(pitch) === midi)));
  }
  function press(key: PianoKey) {
    setPlayed(key);
    const shown = events.flatMap(({ event }) => pitchesOf(event));
    const guess = task?.keys && guessOf(key.midi, task.keys.map(midiOf), shown.map(midiOf));
    if (guess !== undefined) tries.guess(String(guess));
  }
  return (
    <>
      {score && (
        <div className={isCrowded ? "lesson-music" : "lesson-music lesson-alone"}>
          <ExampleView
            {...{ score, example, beats, space }}
            manner={task && mannerOfTask(page)}
            names={page.names}
            steps={page.steps}
            litBeat={now === undefined ? -1 : clicks.findLastIndex(({ at }) => at <= now)}
            lit={lit.map(({ spot }) => idOf(spot))}
            found={asksForNotes ? tries.found : (example?.starred.map(idOf) ?? [])}
            onTap={asksForNotes || (keyboard && !asksForKeys) ? tap : undefined}
          />
          <PlayButton tones={[...tones, ...clicks]} onSounding={setPlaying}>
            {t("hear")}
          </PlayButton>
        </div>
      )}
      {keyboard && (
        <div className="lesson-keys">
          <PlayedNote played={played} clef={keyboard.clef} space={score ? space * 0.6 : space} />
          <LinkedKeyboard
            keyboard={keyboard}
            marked={asksForKeys ? [] : events.flatMap(({ event }) => pitchesOf(event))}
            down={down.map(({ midi }) => midi)}
            found={asksForKeys ? tries.found.map(Number) : []}
            lettered={!asksForKeys}
            onPress={press}
          />
        </div>
      )}
    </>
  );
}
