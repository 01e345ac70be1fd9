import { Check, Keyboard, X } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import { Button, IconButton, Loading } from "../design";
import { rescueFocus } from "../design/focus";
import type { Setting } from "../entry/editing";
import { EntryPad } from "../entry/lazy";
import { EnterButton, useEntering } from "../entry/useEntering";
import { blankAt, blankWith } from "../ink/blanks";
import { type Box, type Drawing, type Point, spaceOf } from "../ink/drawing";
import { Lines } from "../ink-view/Lines";
import type { Score } from "../music/score";
import { type AskedBlank, BlankKeys } from "../pad/BlankKeys";
import { Braces } from "../pad/Braces";
import { Pad } from "../pad/Pad";
import type { View } from "../pad/view";
import { usePreferences } from "../settings/preferences";
import { t as told } from "../telling/messages";
import { tellItems } from "../telling/tellItems";
import type { Draft } from "./Draft";
import { FeedbackPanel, NotMarkedYet } from "./FeedbackPanel";
import { CorrectionPlay, Highlights, Pin } from "./Marks";
import { t } from "./messages";
import { placePin } from "./pins";
import { type Tip, tipOn } from "./tips";
import { useDraft } from "./useDraft";
import { useTips } from "./useTips";
import type { Try } from "./useTries";
import { type Task, useWork } from "./useWork";

interface Props extends Task {
  /** What unfinished work is kept under: see `Draft`. */
  slot: string;
  task: string;
  blanks?: readonly AskedBlank[];
  answersShown?: boolean;
  /** With it, an answer on the staves may be entered in place of being written. */
  entry?: Omit<Setting, "staves">;
  /** Whether the names of the notes are the question. */
  hidesNames?: boolean;
  /** Whether its staves sound together, in pairs. */
  braced?: boolean;
  /** One right answer, to hear beside the child's. */
  asked?: Score;
  /** SVG under the ink. */
  guide?: ReactNode;
  /** A part of it that must be seen. */
  guideBox?: Box;
  /** More buttons, given the tries so far and whether the work has changed since the latest. */
  actions?: (tries: Try[], changed: boolean) => ReactNode;
}

/** In stave spaces. A dot that belongs to a note lies further from it than this. */
const TAP_REACH = 0.25;
/** In CSS pixels. */
const PIN_RADIUS = 15;

const placesIn = (drawing?: Drawing) => drawing?.entry?.items.map(({ x }) => x).join();

/** Where a child writes, presses Check and sees on their own ink what to fix. */
export function WritingArea(props: Props) {
  const opened = useDraft(props.slot, props.task);
  return opened && <OpenWritingArea key={opened.edition} {...props} draft={opened.draft} />;
}

function OpenWritingArea(props: Props & { draft: Draft }) {
  const { given = [], blanks = [], draft } = props;
  const { staves, braced, hidesNames } = props;
  const setting = staves && props.entry && { ...props.entry, staves, braced };
  const canEnter = setting !== undefined && blanks.length === 0;
  const [entering, setEntering] = useEntering(canEnter);
  const work = useWork(props, draft, entering);
  const { sheet, drawing, tries, isEmpty, changed, check } = work;
  const [{ staveScale }] = usePreferences();
  /** The blank that the child has turned to since the last Check. */
  const [typing, setTyping] = useState<{ blank: number; takesFocus?: boolean }>();

  const toOwn = (positions: number[]) => positions.map((at) => at - given.length);
  const space = spaceOf(drawing.staves);
  const latest = tries.at(-1);
  const checking = latest && !latest.attempt && !latest.delayed && !latest.refusal;
  // The last feedback stays until the next takes its place.
  const answered = checking ? tries.slice(0, -1) : tries;
  const shown = answered.at(-1);
  const advice = useTips(shown?.attempt, drawing.strokes, sheet.strokes);
  const { chosen, correction } = advice;
  // Tips on an entry have no place on ink, nor on an entry whose symbols have since moved.
  const isOnShow =
    placesIn(shown?.drawing) === placesIn(drawing) && entering === Boolean(drawing.entry);
  const tips = isOnShow ? advice.standing.filter((tip) => !isAnsweredAgain(tip)) : [];
  const current = blanks.length > 0 && (typing || !shown) ? (typing?.blank ?? 0) : undefined;

  /** Whether a tip is about a blank that was empty or typed, and now holds something else. */
  function isAnsweredAgain({ box, strokes }: Tip): boolean {
    const at = blankWith(blanks, box);
    if (at < 0 || strokes.length > 0) return false;
    return (
      sheet.blanks[at]?.typed !== shown?.drawing.blanks?.[at]?.typed ||
      sheet.strokesIn(at).length > 0
    );
  }

  function tap(place: Point): boolean {
    const blank = blankAt(blanks, place);
    if (blank >= 0 && sheet.strokesIn(blank).length === 0) {
      setTyping({ blank });
      return true;
    }
    const near = sheet.strokesNear(place, TAP_REACH * space).map((at) => at + given.length);
    // Once the child is at work again, or is doing what the tip says, a tap is a dot.
    const tip = changed ? undefined : tipOn(tips, near);
    if (!tip || (tip.key === chosen?.key && !correction)) return false;
    advice.choose(tip);
    return true;
  }

  function marks(view: View) {
    const radius = PIN_RADIUS / view.scale;
    const pinned = tips.find((tip) => tip.key === chosen?.key && blankWith(blanks, tip.box) < 0);
    const at = pinned?.pin && placePin(pinned.box, radius, drawing, view.box);
    return (
      <>
        <Highlights {...{ tips, drawing, chosen }} />
        {pinned && at && <Pin tip={pinned} {...{ at, radius }} />}
      </>
    );
  }

  const panel = shown?.attempt?.reading ? (
    <FeedbackPanel
      key={shown.id}
      tries={answered}
      advice={advice}
      asked={props.asked}
      worked={props.worked}
      traced={props.traced}
      onRubOut={(tip) => sheet.erase(toOwn(tip.strokes))}
    />
  ) : shown ? (
    <NotMarkedYet attempt={shown} />
  ) : (
    <p className="feedback-to-come">{entering ? told("toCome") : t("toCome")}</p>
  );
  const typeIt = () =>
    setTyping({ blank: Math.max(0, chosen ? blankWith(blanks, chosen.box) : 0), takesFocus: true });
  const note = (
    <>
      <div className="feedback-place" aria-live="polite">
        {current === undefined && panel}
      </div>
      {current !== undefined && (
        <BlankKeys
          {...{ sheet, current }}
          asked={blanks}
          answersShown={props.answersShown}
          takesFocus={typing?.takesFocus}
          onMove={(blank) => setTyping({ ...typing, blank })}
        >
          {shown && (
            <IconButton
              kind="quiet"
              icon={X}
              label={t("hideKeys")}
              onClick={() => setTyping(undefined)}
            />
          )}
        </BlankKeys>
      )}
      {current === undefined && blanks.length > 0 && !shown?.attempt?.right && (
        <IconButton
          ref={rescueFocus}
          className="type-button"
          icon={Keyboard}
          label={t("showKeys")}
          onClick={typeIt}
        />
      )}
      {canEnter && !entering && !shown?.attempt?.right && (
        <EnterButton onClick={() => setEntering(true)} />
      )}
    </>
  );

  const unchanged = !changed && !latest?.refusal;
  const actions = (
    <>
      {props.actions?.(tries, changed)}
      <Button
        className="check-button"
        kind="primary"
        size="large"
        icon={Check}
        disabled={isEmpty || unchanged}
        busy={unchanged && checking}
        onClick={() => {
          setTyping(undefined);
          check();
        }}
      >
        {t("check")}
      </Button>
    </>
  );
  const givenInk = (
    <Lines lines={given.map(({ points }) => points)} space={space} className="given-ink" />
  );
  const guides = (
    <>
      {braced && <Braces staves={drawing.staves} />}
      {props.guide}
    </>
  );
  if (entering && setting) {
    return (
      <Suspense fallback={<Loading />}>
        <EntryPad
          {...{ setting, hidesNames, note }}
          entry={work.entry}
          onChange={work.setEntry}
          onWrite={() => setEntering(false)}
          tip={
            chosen && { id: `${shown?.id} ${chosen.key}`, box: isOnShow ? chosen.box : undefined }
          }
          under={
            <>
              {guides}
              <Highlights {...{ tips, drawing, chosen }} />
              {givenInk}
            </>
          }
        >
          {actions}
        </EntryPad>
      </Suspense>
    );
  }
  return (
    <Pad
      told={setting && tellItems(setting.staves, setting.given, { hidesNames })}
      sheet={sheet}
      grows={!props.staves}
      stavePitch={draft.stavePitch}
      enlarged={staveScale}
      currentBlank={current}
      reveal={[typing && blanks[typing.blank]?.box, chosen?.box, props.guideBox]}
      onTap={tap}
      hiddenStrokes={toOwn(correction?.strokes ?? [])}
      under={(view) => (
        <>
          {guides}
          {!correction && marks(view)}
          {givenInk}
        </>
      )}
      over={correction && <CorrectionPlay key={advice.plays} {...{ correction, space }} />}
      note={note}
    >
      {actions}
    </Pad>
  );
}
