import { type MouseEvent, type ReactNode, type Ref, useEffect, useRef } from "react";
import { useSize } from "../design/useSize";
import { StaveLines, signsEnd, yOf } from "../engraving/StaveLines";
import { type Point, type Stave, spaceOf } from "../ink/drawing";
import { isNote, widened } from "../ink/entry";
import { grown, staveBox, union } from "../ink/geometry";
import { boxesOfItems, EntryPrint } from "../ink-view/EntryPrint";
import { chosenIn, type Editing, itemsOf, rowOf } from "./editing";
import { t } from "./messages";

/** Pixels between stave lines, at the usual size. */
const SPACE = { least: 9, most: 26 };
/** In stave spaces: room for two ledger lines, or a stem, above and below. */
const MARGIN = 3.6;

interface Props {
  /** The element that takes the focus. */
  ref: Ref<HTMLDivElement>;
  /** Ids of the texts that a screen reader says of it. */
  describedBy: string;
  now: Editing;
  enlarged: number;
  onTap: (point: Point) => void;
  /** SVG under the music, in the drawing's units. */
  children?: ReactNode;
}

/** The staves with what has been entered, and a band where the cursor is. */
export function Paper({ ref, describedBy, now, enlarged, onTap, children }: Props) {
  const [frame, room] = useSize<HTMLDivElement>();
  const cursor = useRef<SVGRectElement>(null);
  const items = itemsOf(now);
  const staves = widened(now.setting.staves, items);
  const unit = spaceOf(staves);
  const lines = staves.map((stave) => grown(staveBox(stave), unit, MARGIN * unit));
  const box = union([...lines, ...boxesOfItems(staves, items)]);
  const fitting = Math.min(room.height / box[3], room.width / box[2]) * unit;
  const space = Math.max(SPACE.least * enlarged, Math.min(SPACE.most * enlarged, fitting));

  const { left, top } = staves[now.stave] as Stave;
  const chosen = chosenIn(now);
  const x = chosen?.x ?? signsEnd(staves[now.stave] as Stave) + 0.4;
  const half = !chosen ? 0.15 : chosen.kind === "key" || chosen.kind === "barline" ? 0.85 : 1.5;
  const head = isNote(chosen) && chosen.heads.length > 1 ? chosen.heads[now.head] : undefined;
  const open = now.open && rowOf(now)[now.open.at];
  const place = `${now.stave} ${x}`;
  const shown = useRef(place);
  useEffect(() => {
    // At first the question must stay in sight, so only the paper scrolls.
    if (shown.current !== place)
      cursor.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
    else if (room.width > 0 && cursor.current) reveal(cursor.current);
    shown.current = place;
  }, [place, room.width]);

  function tap(event: MouseEvent<SVGSVGElement>) {
    const toDrawing = event.currentTarget.getScreenCTM()?.inverse();
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(toDrawing);
    onTap([point.x, point.y]);
  }
  return (
    <div ref={frame} className="entry-paper">
      <div
        ref={ref}
        className="entry-scroller"
        role="application"
        aria-label={t("stave")}
        aria-describedby={describedBy}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keys that enter music
        tabIndex={0}
      >
        <svg
          aria-hidden="true"
          viewBox={box.join(" ")}
          width={Math.floor((box[2] / unit) * space)}
          height={Math.floor((box[3] / unit) * space)}
          onClick={tap}
        >
          <g transform={`translate(${left} ${top}) scale(${unit})`}>
            {open && (
              <rect
                className="entry-open"
                x={open.x - 1.5}
                y={-2.5}
                width={3}
                height={9}
                rx={0.6}
              />
            )}
            <rect
              ref={cursor}
              className="entry-cursor"
              x={x - half}
              y={-2.5}
              width={2 * half}
              height={9}
              rx={Math.min(half, 0.6)}
            />
            {head && <circle className="entry-head" cx={x} cy={yOf(head.step)} r={1} />}
          </g>
          {staves.map((stave) => (
            <StaveLines key={stave.top} stave={stave} />
          ))}
          {children}
          <EntryPrint staves={staves} entry={{ given: now.setting.given, items }} />
        </svg>
      </div>
    </div>
  );
}

function reveal(cursor: Element): void {
  const scroller = cursor.closest(".entry-scroller");
  if (!scroller) return;
  const [at, seen] = [cursor.getBoundingClientRect(), scroller.getBoundingClientRect()];
  scroller.scrollBy(
    Math.max(0, at.right + seen.width / 3 - seen.right),
    Math.max(0, at.bottom - seen.bottom),
  );
}
