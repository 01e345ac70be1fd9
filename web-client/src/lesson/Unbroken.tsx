import type { ReactNode } from "react";
import { useTextScale } from "../design/textScale";

/**
 * Music that must stay on one line, whose usual `width` is in pixels. It shrinks to fit the screen,
 * so with large text it is given a wider place, which scrolls sideways.
 */
export function Unbroken({ width, children }: { width: number; children: ReactNode }) {
  const enlarged = useTextScale();
  const scrolls = enlarged > 1 && width > 0;
  const minWidth = scrolls ? `calc(${enlarged} * min(100%, ${width}px))` : undefined;
  return (
    <div className={scrolls ? "scroll-x" : undefined} tabIndex={scrolls ? 0 : undefined}>
      <div style={{ minWidth }}>{children}</div>
    </div>
  );
}
