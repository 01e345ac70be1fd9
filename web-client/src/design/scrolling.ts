import { type RefObject, useLayoutEffect, useRef } from "react";
import { useLargeText } from "./textScale";

/** With large text a pupil's screen scrolls, so each new subject must be put at its top. */
export function useScrollToStart(subject: unknown): void {
  useLayoutEffect(() => {
    if (subject) document.querySelector(".pupil-shell")?.scrollTo(0, 0);
  }, [subject]);
}

/** With large text, news can arrive below the fold. It is scrolled to, but never under a pen. */
export function useShownOnArrival<E extends HTMLElement>(news: unknown): RefObject<E | null> {
  const element = useRef<E>(null);
  const isLarge = useLargeText();
  useLayoutEffect(() => {
    if (!news || !isLarge || document.querySelector("[data-held]")) return;
    if (!element.current?.closest("dialog")) element.current?.scrollIntoView({ block: "nearest" });
  }, [news, isLarge]);
  return element;
}
