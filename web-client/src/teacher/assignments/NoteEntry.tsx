import { ArrowDown, ArrowUp, Delete } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { Button, IconButton, Notice, SelectField } from "../../design";
import { Engraving } from "../../engraving/Engraving";
import { accidentalGlyph, noteGlyph } from "../../engraving/glyphs";
import { noteNaming } from "../../i18n/locale";
import { pitchLabel, valueName } from "../../music/names";
import { diatonicAt } from "../../music/pitch";
import type { Clef } from "../../music/score";
import { type Entry, type Melody, nearest, overflows, toScore } from "./melody";
import { t } from "./messages";

const VALUES = [1, 2, 4, 8, 16] as const;
const LETTERS = [..."CDEFGAB"];
const ALTERS = [
  [1, "sharp"],
  [-1, "flat"],
  [0, "natural"],
] as const;
const TIMES = ["2/4", "3/4", "4/4", "2/2", "3/2", "4/2", "3/8", "6/8", "9/8", "12/8"];
const KEYS = [0, 1, 2, 3, 4, -1, -2, -3, -4];
/** Steps from the middle line: four ledger lines each way. */
const REACH = 12;

interface Props {
  melody: Melody;
  onChange: (melody: Melody) => void;
}

/** Enters a tune a note at a time, by buttons or by typing. */
export function NoteEntry({ melody, onChange }: Props) {
  const [value, setValue] = useState(4);
  const [dotted, setDotted] = useState(false);
  const [refused, setRefused] = useState(false);

  const { entries } = melody;
  const last = entries.at(-1);
  const noNote = last?.diatonic === undefined;

  function enter(changed: Entry[]) {
    const next = { ...melody, entries: changed };
    const tooLong = changed.length > entries.length && overflows(next);
    setRefused(tooLong);
    const step = (changed.at(-1)?.diatonic ?? Number.NaN) - diatonicAt(0, melody.clef);
    if (!tooLong && !(Math.abs(step) > REACH)) onChange(next);
  }
  function add(letter?: string, alter?: number) {
    const diatonic = letter ? nearest(letter, melody) : undefined;
    enter([...entries, { value, dots: Number(dotted), diatonic, alter }]);
  }
  const amend = (change: Partial<Entry>) =>
    last && !noNote && enter([...entries.slice(0, -1), { ...last, ...change }]);
  const shift = (steps: number) => amend({ diatonic: (last?.diatonic ?? 0) + steps });
  const takeBack = () => enter(entries.slice(0, -1));

  function onKey(event: KeyboardEvent) {
    const keys: Record<string, () => void> = {
      ...Object.fromEntries(LETTERS.map((letter) => [letter, () => add(letter)])),
      ...Object.fromEntries(VALUES.map((it) => [it % 10, () => setValue(it)])),
      ...(noteNaming.get() === "german" && { H: () => add("B"), B: () => add("B", -1) }),
      R: () => add(),
      ".": () => setDotted(!dotted),
      ARROWUP: () => shift(7),
      ARROWDOWN: () => shift(-7),
      BACKSPACE: takeBack,
    };
    const action = !event.ctrlKey && !event.metaKey && keys[event.key.toUpperCase()];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <>
      <Signs melody={melody} onChange={onChange} />
      <div
        className="stack"
        role="application"
        aria-label={t("enter")}
        onKeyDown={onKey}
        tabIndex={-1}
      >
        <Engraving score={toScore(melody)} label={t("answer")} space={12} />
        {(refused || overflows(melody)) && <Notice tone="warn">{t("noRoom")}</Notice>}
        <div className="row entry-keys">
          <fieldset className="teach-group">
            <legend>{t("value")}</legend>
            {VALUES.map((it) => (
              <Button
                key={it}
                className="button-icon"
                aria-label={valueName(it)}
                aria-pressed={value === it}
                onClick={() => setValue(it)}
              >
                <span className="entry-glyph">{noteGlyph(it)}</span>
              </Button>
            ))}
            <Button aria-pressed={dotted} onClick={() => setDotted(!dotted)}>
              {t("dotted")}
            </Button>
          </fieldset>
          <fieldset className="teach-group">
            <legend>{t("notes")}</legend>
            {LETTERS.map((letter) => (
              <Button key={letter} className="button-icon" onClick={() => add(letter)}>
                {pitchLabel(letter)}
              </Button>
            ))}
            <Button onClick={() => add()}>{t("rest")}</Button>
          </fieldset>
          <fieldset className="teach-group">
            <legend>{t("lastNote")}</legend>
            <IconButton icon={ArrowUp} label={t("octaveUp")} onClick={() => shift(7)} />
            <IconButton icon={ArrowDown} label={t("octaveDown")} onClick={() => shift(-7)} />
            {ALTERS.map(([alter, name]) => (
              <Button
                key={name}
                className="button-icon"
                aria-label={t(name)}
                aria-pressed={last?.alter === alter}
                onClick={() => amend({ alter: last?.alter === alter ? undefined : alter })}
              >
                <span className="entry-glyph entry-sign">{accidentalGlyph(alter)}</span>
              </Button>
            ))}
            <Button aria-pressed={Boolean(last?.tied)} onClick={() => amend({ tied: !last?.tied })}>
              {t("tie")}
            </Button>
            <IconButton icon={Delete} label={t("takeBack")} onClick={takeBack} />
          </fieldset>
        </div>
        <small className="muted">{t("keysHint")}</small>
      </div>
    </>
  );
}

function Signs({ melody, onChange }: Props) {
  function changeClef(clef: Clef) {
    const octaves = Math.round((diatonicAt(0, clef) - diatonicAt(0, melody.clef)) / 7);
    const entries = melody.entries.map((it) =>
      it.diatonic === undefined ? it : { ...it, diatonic: it.diatonic + 7 * octaves },
    );
    onChange({ ...melody, clef, entries });
  }
  return (
    <div className="teach-fields">
      <SelectField
        label={t("clef")}
        value={melody.clef}
        onChange={(event) => changeClef(event.target.value as Clef)}
      >
        <option value="treble">{t("treble")}</option>
        <option value="bass">{t("bass")}</option>
      </SelectField>
      <SelectField
        label={t("key")}
        value={melody.fifths}
        onChange={(event) => onChange({ ...melody, fifths: Number(event.target.value) })}
      >
        {KEYS.map((fifths) => (
          <option key={fifths} value={fifths}>
            {fifths ? t(fifths > 0 ? "sharps" : "flats", { count: Math.abs(fifths) }) : t("noKey")}
          </option>
        ))}
      </SelectField>
      <SelectField
        label={t("time")}
        value={melody.time}
        onChange={(event) => onChange({ ...melody, time: event.target.value })}
      >
        <option value="">{t("noTime")}</option>
        {TIMES.map((time) => (
          <option key={time}>{time}</option>
        ))}
      </SelectField>
    </div>
  );
}
