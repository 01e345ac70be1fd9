import { Keyboard } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { StaveLines } from "../engraving/StaveLines";
import { type Box, type Drawing, isVisible, PEN_WIDTH, type Point, spaceOf } from "../ink/drawing";
import { entryAt, isEntered } from "../ink/entry";
import { boxOf, distanceTo, grown, pathOf, staveBox, union } from "../ink/geometry";
import { t } from "../telling/messages";
import { tellItems } from "../telling/tellItems";
import { captioned } from "../telling/tellScore";
import { BlankBoxes } from "./BlankBoxes";
import { boxesOfItems, EntryPrint } from "./EntryPrint";
import "./ink.css";
import { strokeAt } from "../ink/replay";

/** In stave spaces. */
const LEAST_WIDTH = 18;
const TAP_REACH = 0.7;

interface Props {
  drawing: Drawing;
  label: string;
  /** Shows the drawing as it stood this many milliseconds after it began. */
  until?: number;
  /** Keeps erased strokes on show, faint and dashed. */
  showErased?: boolean;
  strokeColour?: (index: number) => string | undefined;
  onStrokeTap?: (index: number) => void;
  /** The part to show. Without it, the view fits the ink. */
  box?: Box;
  /** SVG under the ink, and over it, in the drawing's units. */
  under?: ReactNode;
  children?: ReactNode;
  className?: string;
}

/** The part of a drawing that is worth showing: its ink and blanks, and the staves that they are on. */
export function frameOf(drawing: Drawing, withErased = false): Box {
  const { staves, strokes, blanks = [], entry } = drawing;
  const space = spaceOf(staves);
  const shown = strokes.filter((stroke) => (withErased ? stroke.points.length : isVisible(stroke)));
  const ink = [
    ...shown.map(({ points }) => boxOf(points)),
    ...blanks.map(({ box }) => box),
    ...boxesOfItems(staves, entry?.items ?? []),
  ];
  const [, top, , height] = union(ink);
  const used = staves.filter((it) => it.top < top + height + 4 * space && it.top + 8 * space > top);
  const starts = (ink.length > 0 && used.length > 0 ? used : staves.slice(0, 1))
    .map(staveBox)
    .map(([x, y, width, tall]): Box => [x, y, Math.min(width, LEAST_WIDTH * space), tall])
    .map((box) => grown(box, 0, 1.5 * space));
  return grown(union([...starts, ...ink]), space, 0.7 * space);
}

/** A drawing that cannot be drawn on. It is as wide as its container. */
export function DrawingView(props: Props) {
  const { drawing, until, showErased, strokeColour, onStrokeTap } = props;
  const space = spaceOf(drawing.staves);
  const box = props.box ?? frameOf(drawing, showErased || until !== undefined);
  const shown = drawing.strokes
    .map((stroke, index) => ({ index, ...strokeAt(stroke, until ?? Infinity) }))
    .filter(({ points, erased }) => points.length > 0 && (showErased || !erased));
  // Typing has no times, so a replay shows it only at the end.
  const blanks = drawing.blanks?.map((it) =>
    until === undefined ? it : { ...it, typed: undefined },
  );

  const { staves, entry } = drawing;
  const signSize = Math.max(1.6 * space, box[2] / 14);
  const wasEntered = isEntered(drawing);
  const label = wasEntered ? `${props.label} (${t("entered")})` : props.label;

  function tap(event: MouseEvent<SVGSVGElement>) {
    const toDrawing = event.currentTarget.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toDrawing);
    const [nearest] = shown
      .map(({ index, points }) => ({ index, away: distanceTo(points, [x, y] as Point) }))
      .sort((a, b) => a.away - b.away);
    if (nearest && nearest.away <= TAP_REACH * space) onStrokeTap?.(nearest.index);
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: whoever takes taps offers keys of their own
    <svg
      className={`drawing-view ${props.className ?? ""}`}
      role="img"
      aria-label={captioned(label, entry ? tellItems(staves, entry.items) : "")}
      viewBox={box.join(" ")}
      onClick={onStrokeTap && tap}
    >
      {drawing.staves.map((stave) => (
        <StaveLines key={`${stave.left} ${stave.top}`} stave={stave} />
      ))}
      <BlankBoxes blanks={blanks} space={space} />
      {props.under}
      <g strokeWidth={PEN_WIDTH * space}>
        {shown.map(({ index, points, erased }) => (
          <path
            key={index}
            className={erased ? "ink ink-erased" : "ink"}
            strokeDasharray={erased ? `${0.1 * space} ${0.3 * space}` : undefined}
            style={{ color: strokeColour?.(index) }}
            d={pathOf(points)}
          />
        ))}
      </g>
      {entry && <EntryPrint staves={staves} entry={entryAt(entry, until ?? Infinity)} />}
      {wasEntered && (
        <Keyboard
          className="entered-sign"
          x={box[0] + box[2] - signSize}
          y={box[1]}
          size={signSize}
        />
      )}
      {props.children}
    </svg>
  );
}
