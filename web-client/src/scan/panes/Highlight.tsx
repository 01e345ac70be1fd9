import { useEffect, useRef } from "react";
import type { Box } from "../../ink/drawing";

interface Props {
  kind: "selected" | "playing" | "doubt" | "doubtful-bar" | "range";
  box: Box;
  /** Room round the box, in its own units. */
  margin: number;
  /** Keeps it in view by scrolling its pane, and never the window. */
  followed?: boolean;
}

/** A frame on the original or the engraving. Each kind has an outline of its own, besides a colour. */
export function Highlight({ kind, box: [left, top, width, height], margin, followed }: Props) {
  const frame = useRef<SVGRectElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it must run again when the frame moves
  useEffect(() => {
    if (followed && frame.current) reveal(frame.current);
  }, [followed, left, top]);
  return (
    <rect
      ref={frame}
      className={`scan-mark scan-${kind}`}
      x={left - margin}
      y={top - margin}
      width={width + 2 * margin}
      height={height + 2 * margin}
      rx={margin}
    />
  );
}

function reveal(element: Element): void {
  const pane = element.closest(".scan-scroll");
  if (!pane) return;
  const view = pane.getBoundingClientRect();
  const box = element.getBoundingClientRect();
  const shift = (from: number, size: number, viewFrom: number, viewSize: number) =>
    from < viewFrom + 8 || from + size > viewFrom + viewSize - 8
      ? from + size / 2 - viewFrom - viewSize * 0.4
      : 0;
  pane.scrollBy({
    left: shift(box.left, box.width, view.left, view.width),
    top: shift(box.top, box.height, view.top, view.height),
  });
}

/** Where a click fell, in the units of a picture of this width. */
export function pointIn(
  element: Element,
  click: { clientX: number; clientY: number },
  width: number,
) {
  const box = element.getBoundingClientRect();
  const scale = width / box.width;
  return { x: (click.clientX - box.left) * scale, y: (click.clientY - box.top) * scale };
}
