import { useState } from "react";
import { Engraving } from "../engraving/Engraving";
import { conventions, noteNaming } from "../i18n/locale";
import { alterInKey, pitchName } from "../music/pitch";
import { scoreOf } from "../music/score";
import { letterName } from "./ExampleView";
import { t } from "./messages";
import { strike } from "./sounding";
import type { Page } from "./types";

/** Six flats to six sharps, so that G flat and F sharp meet at the bottom. */
const FIFTHS = Array.from({ length: 13 }, (_, index) => index - 6);
const MIDDLE_C = 28;
/** As a percentage of the picture's width. */
const RADIUS = 41;

/** The tonic triad of a key signature's major key, or of its relative minor. */
export function triadOf(fifths: number, minor = false): string[] {
  const tonic = MIDDLE_C + ((((4 * fifths + (minor ? 5 : 0)) % 7) + 7) % 7);
  return [tonic, tonic + 2, tonic + 4].map((diatonic) =>
    pitchName({ diatonic, alter: alterInKey(diatonic, fifths) }),
  );
}

/** German writes a minor key's name in lower case: a-Moll. */
function tonicOf(fifths: number, minor = false): string {
  const name = letterName(triadOf(fifths, minor)[0] ?? "");
  return minor && conventions() === "de" && noteNaming.get() === "german"
    ? name.toLowerCase()
    : name;
}

/** The keys that are known so far. Each sounds its chord and shows its key signature. */
export function FifthsCircle({ flattest, sharpest, minors }: NonNullable<Page["circle"]>) {
  const [chosen, setChosen] = useState(sharpest);
  function nameOf(fifths: number) {
    const major = t("major", { tonic: tonicOf(fifths) });
    const minor = t("minor", { tonic: tonicOf(fifths, true) });
    return minors ? t("relatives", { major, minor }) : major;
  }
  const chord = { value: 1, dots: 0, notes: triadOf(chosen).map((pitch) => ({ pitch })) };
  const score = scoreOf([{ clef: "treble", fifths: chosen, voices: [[chord]], barline: "none" }]);
  return (
    <fieldset className="fifths" aria-label={t("circle")}>
      {FIFTHS.map((fifths) => {
        const angle = (2 * Math.PI * fifths) / FIFTHS.length;
        const style = {
          left: `${50 + RADIUS * Math.sin(angle)}%`,
          top: `${50 - RADIUS * Math.cos(angle)}%`,
        };
        if (fifths < flattest || fifths > sharpest) return <i key={fifths} style={style} />;
        return (
          <button
            key={fifths}
            type="button"
            style={style}
            aria-label={nameOf(fifths)}
            aria-pressed={fifths === chosen}
            onClick={() => {
              strike(triadOf(fifths));
              setChosen(fifths);
            }}
          >
            {tonicOf(fifths)}
            {minors && <small>{t("minorShort", { tonic: tonicOf(fifths, true) })}</small>}
          </button>
        );
      })}
      <div aria-live="polite">
        <b>{nameOf(chosen)}</b>
        <Engraving score={score} space={12} leastWidth={24} label={nameOf(chosen)} />
        {t("signs", { sharps: Math.max(0, chosen), flats: Math.max(0, -chosen) })}
      </div>
    </fieldset>
  );
}
