import { Pause, Play, SkipBack, SkipForward } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from "react";
import { Button, Choice, IconButton, Toggle } from "../../design";
import { figure } from "../../i18n/figures";
import { type Drawing, isVisible, type Stroke } from "../../ink/drawing";
import { isEntered } from "../../ink/entry";
import { DrawingView, frameOf } from "../../ink-view/DrawingView";
import { EnteredBadge } from "../../ink-view/EnteredBadge";
import { t } from "./messages";
import { moments, pastPause, timed } from "./timeline";

const SPEEDS = [0.5, 1, 2, 4];

function clockTime(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** A drawing that can be played back as it was written. `marks` shows once it is finished. */
export function Replay(props: {
  drawing: Drawing;
  marks: ReactNode;
  onStrokeTap: (index: number) => void;
}) {
  const { drawing, moves, stops, box } = useMemo(() => {
    const { entry } = props.drawing;
    const strokes = entry ? props.drawing.strokes : timed(props.drawing.strokes);
    // Each entered symbol is a moment, as a dab of the pen would be.
    const moves = entry?.items.map(({ at = 0 }): Stroke => ({ points: [[0, 0, at]] })) ?? strokes;
    const paced = { ...props.drawing, strokes };
    return { drawing: paced, moves, stops: moments(moves), box: frameOf(paced, true) };
  }, [props.drawing]);
  const end = stops.at(-1) ?? 0;
  const [time, setTime] = useState(end);
  const [started, setStarted] = useState(false);
  const [speed, setSpeed] = useState(1);
  const [showErased, setShowErased] = useState(true);
  const [skipPauses, setSkipPauses] = useState(false);
  const playing = started && time < end;

  const advance = useEffectEvent((elapsed: number) =>
    setTime((before) => {
      const now = before + elapsed * speed;
      return Math.min(end, skipPauses ? pastPause(moves, now) : now);
    }),
  );
  useEffect(() => {
    if (!playing) return;
    let before = performance.now();
    let frame = requestAnimationFrame(function tick(now) {
      advance(Math.max(0, now - before));
      before = now;
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);

  function seek(to: number) {
    setStarted(false);
    setTime(to);
  }
  function toggle() {
    if (time >= end) setTime(0);
    setStarted(!playing);
  }

  return (
    <>
      <DrawingView
        className="review-drawing"
        drawing={drawing}
        label={t("writing")}
        box={box}
        until={time < end ? time : undefined}
        showErased={showErased}
        under={time >= end && props.marks}
        onStrokeTap={props.onStrokeTap}
      />
      {isEntered(drawing) && <EnteredBadge />}
      <div className="row review-transport">
        <Button kind="primary" icon={playing ? Pause : Play} onClick={toggle}>
          {t(playing ? "pause" : "play")}
        </Button>
        <IconButton
          icon={SkipBack}
          label={t("strokeBack")}
          onClick={() => seek(stops.filter((stop) => stop < time).at(-1) ?? 0)}
        />
        <IconButton
          icon={SkipForward}
          label={t("strokeOn")}
          onClick={() => seek(stops.find((stop) => stop > time) ?? end)}
        />
        <input
          type="range"
          aria-label={t("position")}
          aria-valuetext={clockTime(time)}
          min={0}
          max={Math.ceil(end)}
          value={Math.ceil(time)}
          onChange={(event) => seek(Number(event.target.value))}
          step="any"
        />
        <small className="muted">
          {clockTime(time)} / {clockTime(end)}
        </small>
      </div>
      <div className="row">
        <Choice
          label={t("speed")}
          hideLabel
          value={speed}
          onChange={setSpeed}
          options={SPEEDS.map((value) => ({ value, label: `${figure(value)}×` }))}
        />
        <Toggle label={t("skipPauses")} checked={skipPauses} onChange={setSkipPauses} />
        {!drawing.strokes.every(isVisible) && (
          <Toggle label={t("showErased")} checked={showErased} onChange={setShowErased} />
        )}
      </div>
    </>
  );
}
