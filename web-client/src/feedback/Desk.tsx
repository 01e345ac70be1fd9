import { Check } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import { Button } from "../design";
import { isVisible, type Point, type Stave, type Stroke, spaceOf } from "../ink/drawing";
import { Lines } from "../ink/Lines";
import type { Score } from "../music/score";
import { withoutSpareStaves } from "../pad/manuscript";
import { Pad } from "../pad/Pad";
import { useSheet } from "../pad/sheet";
import { usePreferences } from "../settings/preferences";
import { useStore } from "../store/store";
import { FeedbackPanel, Unmarked } from "./FeedbackPanel";
import { CorrectionPlay, Highlights } from "./Marks";
import { t } from "./messages";
import { pinsOf } from "./pins";
import { tipOn } from "./tips";
import { type Draft, useDraft } from "./useDraft";
import { useTips } from "./useTips";
import { type Try, useTries } from "./useTries";

interface Props {
  /** What unfinished work is kept under: see `useDraft`. */
  slot: string;
  task: string;
  /** With none, it is manuscript that grows. */
  staves?: Stave[];
  /** Ink that is already there and cannot be rubbed out. */
  given?: Stroke[];
  query?: URLSearchParams;
  /** One right answer, to hear beside the child's. */
  asked?: Score;
  /** SVG under the ink. */
  guide?: ReactNode;
  /** More buttons, given the tries so far and whether the ink has changed since the latest. */
  actions?: (tries: Try[], changed: boolean) => ReactNode;
}

/** In stave spaces. */
const TAP_REACH = 0.6;

/** Where a child writes, presses Check and sees on their own ink what to fix. */
export function Desk(props: Props) {
  const draft = useDraft(props.slot, props.task);
  return draft && <OpenDesk {...props} {...draft} />;
}

function OpenDesk(props: Props & Draft) {
  const { given = [] } = props;
  const sheet = useSheet(props.staves ?? [], props.strokes);
  const { staves, strokes: own } = useStore(sheet.state);
  const { tries, check } = useTries(props.tries);
  const [{ staveScale }] = usePreferences();
  const keepStrokes = useEffectEvent(props.keepStrokes);
  const keepTries = useEffectEvent(props.keepTries);
  useEffect(() => keepStrokes(own), [own]);
  useEffect(() => keepTries(tries), [tries]);

  // Positions in a reading count the given ink too.
  const strokes = [...given, ...own];
  const toOwn = (positions: number[]) => positions.map((at) => at - given.length);
  const space = spaceOf(staves);
  const latest = tries.at(-1);
  const hasInk = own.some(isVisible);
  const changed = !latest || !looksSame(latest.drawing.strokes, strokes);
  const advice = useTips(latest?.attempt, strokes, own);
  const { standing: tips, chosen, correction } = advice;

  function send() {
    const used = props.staves ?? withoutSpareStaves(staves, strokes);
    check({ version: 1, staves: used, strokes }, props.query ?? new URLSearchParams());
  }

  function tap(place: Point): boolean {
    const near = sheet.strokesNear(place, TAP_REACH * space).map((at) => at + given.length);
    // Once the child is at work again, a tap is a dot.
    const tip = changed ? undefined : tipOn(tips, near);
    if (tip) advice.choose(tip);
    return tip !== undefined;
  }

  const unchanged = !changed && !latest.refusal;
  const panel = latest?.attempt?.reading ? (
    <FeedbackPanel
      key={latest.id}
      {...{ tries, advice }}
      asked={props.asked}
      onRubOut={(tip) => sheet.erase(toOwn(tip.strokes))}
    />
  ) : (
    latest && <Unmarked attempt={latest} />
  );
  return (
    <Pad
      sheet={sheet}
      grows={!props.staves}
      enlarged={staveScale}
      pins={pinsOf(advice, space)}
      reveal={chosen?.box}
      onTap={tap}
      hiddenStrokes={toOwn(correction?.strokes ?? [])}
      under={
        <>
          {props.guide}
          {!correction && <Highlights {...{ tips, strokes, space, chosen }} />}
          <Lines lines={given.map(({ points }) => points)} space={space} className="given-ink" />
        </>
      }
      over={correction && <CorrectionPlay key={advice.plays} {...{ correction, space }} />}
      note={panel}
    >
      {props.actions?.(tries, changed)}
      <Button
        className="desk-check"
        kind="primary"
        size="large"
        icon={Check}
        disabled={!hasInk || unchanged}
        busy={unchanged && !latest.attempt && !latest.delayed}
        onClick={send}
      >
        {t("check")}
      </Button>
    </Pad>
  );
}

function looksSame(a: Stroke[], b: Stroke[]): boolean {
  return a.length === b.length && a.every((it, at) => isVisible(it) === isVisible(b[at] as Stroke));
}
