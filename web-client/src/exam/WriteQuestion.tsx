import { type ReactNode, Suspense, useEffect, useEffectEvent, useState } from "react";
import { Loading, Notice } from "../design";
import { EntryPad } from "../entry/lazy";
import { EnterButton, useEntering } from "../entry/useEntering";
import { blankAt } from "../ink/blanks";
import { type Drawing, type Point, spaceOf } from "../ink/drawing";
import { type Entry, enteredOn } from "../ink/entry";
import { Lines } from "../ink-view/Lines";
import { BlankKeys } from "../pad/BlankKeys";
import { Braces } from "../pad/Braces";
import { Pad } from "../pad/Pad";
import { hasWork, useSheet } from "../pad/sheet";
import { usePreferences } from "../settings/preferences";
import { tellItems } from "../telling/tellItems";
import { t } from "./messages";
import { ShownMusic } from "./ShownMusic";
import type { Question } from "./types";

/** In stave spaces. */
const GLOW_WIDTH = 0.9;

export const EMPTY_STAVE: Props["sheet"] = {
  staves: [{ left: 20, right: 820, top: 100, space: 20 }],
  given: [],
  blanks: [],
  braced: false,
  entry: { given: [], stave: 0, from: 0, tools: "notes" },
};

interface Props {
  show?: Question["show"];
  sheet: NonNullable<Question["sheet"]>;
  hidesNames?: boolean;
  /** The answer as it stands, with the given ink first. */
  drawing?: Drawing;
  /** The positions of its strokes that are hard to read. */
  unclear?: number[];
  /** SVG under the ink. */
  guide?: ReactNode;
  /** Given nothing once all is rubbed out. */
  onChange: (drawing: Drawing | undefined) => void;
  children: ReactNode;
}

/** A question that is answered by pen, or entered. Ink that is hard to read is queried, and nothing else. */
export function WriteQuestion(props: Props) {
  const { show, drawing: earlier, unclear = [], hidesNames, children } = props;
  const { staves, given, blanks, braced } = props.sheet;
  const sheet = useSheet({
    staves,
    strokes: earlier?.strokes.slice(given.length),
    blanks: blanks.map(({ box, expects }, at) => ({
      box,
      expects,
      typed: earlier?.blanks?.[at]?.typed,
    })),
  });
  const [{ staveScale }] = usePreferences();
  const [current, setCurrent] = useState(0);
  // The paper waits for the music above it, which would otherwise push it down.
  const [printed, setPrinted] = useState(!show);
  const [entry, setEntry] = useState(earlier?.entry);
  const [prefersEntering, prefer] = useEntering(blanks.length === 0);
  // An answer that has been given is shown as it was given.
  const [entering, setEntering] = useState(earlier ? entry !== undefined : prefersEntering);

  /** What is on show is the answer. While that is empty, one that was given the other way stands. */
  function answer(isEntering: boolean, entered: Entry | undefined) {
    const isInked = hasWork(sheet.state.get());
    if (entered && (isEntering || !isInked))
      return props.onChange(enteredOn({ ...sheet.drawing(), strokes: given }, entered));
    props.onChange(
      isInked ? { ...sheet.drawing(), strokes: [...given, ...sheet.strokes] } : undefined,
    );
  }
  function turn(isEntering: boolean) {
    prefer(isEntering);
    setEntering(isEntering);
    if (entry && hasWork(sheet.state.get())) answer(isEntering, entry);
  }
  const tell = useEffectEvent(() => answer(false, entry));
  useEffect(() => {
    let before = sheet.state.get();
    return sheet.state.subscribe(() => {
      const now = sheet.state.get();
      if (now.strokes !== before.strokes || now.blanks !== before.blanks) tell();
      before = now;
    });
  }, [sheet]);

  function tap(place: Point): boolean {
    const blank = blankAt(blanks, place);
    const isForTyping = blank >= 0 && sheet.strokesIn(blank).length === 0;
    if (isForTyping) setCurrent(blank);
    return isForTyping;
  }
  const space = spaceOf(staves);
  const doubted = unclear.flatMap((at) => earlier?.strokes[at] ?? []);
  const query = doubted.length > 0 && <Notice tone="warn">{t("unclear")}</Notice>;
  const under = (
    <>
      {props.guide}
      {braced && <Braces staves={staves} />}
      <Lines
        lines={doubted.map(({ points }) => points)}
        space={space}
        width={GLOW_WIDTH}
        className="exam-unclear"
      />
      <Lines lines={given.map(({ points }) => points)} space={space} className="given-ink" />
    </>
  );
  return (
    <>
      {show && (
        <div className="question">
          <ShownMusic
            small
            score={show}
            manner={{ hidesNames, asked: "" }}
            onLayout={() => setPrinted(true)}
          />
        </div>
      )}
      {printed && entering ? (
        <Suspense fallback={<Loading />}>
          <EntryPad
            {...{ entry, hidesNames, under }}
            silent
            setting={{ ...props.sheet.entry, staves, braced }}
            onChange={(entered) => {
              setEntry(entered);
              answer(true, entered);
            }}
            onWrite={() => turn(false)}
          >
            {children}
          </EntryPad>
        </Suspense>
      ) : printed ? (
        <div className="exam-pad">
          <div className="exam-query" aria-live="polite">
            {query}
          </div>
          <Pad
            sheet={sheet}
            enlarged={staveScale}
            currentBlank={blanks.length > 0 ? current : undefined}
            onTap={tap}
            under={() => under}
            told={tellItems(staves, props.sheet.entry.given, { hidesNames })}
            tool={blanks.length === 0 && <EnterButton onClick={() => turn(true)} />}
            note={
              blanks.length > 0 && (
                <BlankKeys {...{ sheet, current }} asked={blanks} onMove={setCurrent} />
              )
            }
          >
            {children}
          </Pad>
        </div>
      ) : (
        <Loading />
      )}
    </>
  );
}
