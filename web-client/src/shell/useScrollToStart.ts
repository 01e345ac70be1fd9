import { useLayoutEffect } from "react";

/** With large text the screen scrolls, and Next is at its foot: what comes next is read from the top. */
export function useScrollToStart(subject: unknown): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new subject is the reason to scroll
  useLayoutEffect(() => {
    document.querySelector(".pupil-shell")?.scrollTo(0, 0);
  }, [subject]);
}
