import type { ReactNode } from "react";
import { useTextScale } from "../design/textScale";
import "./large-text.css";

/** Pixels to a stave space, at the usual size of text. */
const LEAST_SPACE = 10;

/**
 * Music that is so many `spaces` wide and must stay on one line. It shrinks to fit the screen, so
 * with large text it may need a wider place, which scrolls sideways.
 */
export function Unbroken({ spaces, children }: { spaces: number; children: ReactNode }) {
  const enlarged = useTextScale();
  const scrolls = enlarged > 1 && spaces > 0;
  const minWidth = scrolls ? `calc(${enlarged} * min(100%, ${spaces * LEAST_SPACE}px))` : undefined;
  return (
    <div className={scrolls ? "scroll-x unbroken" : undefined} tabIndex={scrolls ? 0 : undefined}>
      <div style={{ minWidth }}>{children}</div>
    </div>
  );
}
