import { useInsertionEffect, useLayoutEffect } from "react";
import { scaleText } from "../design/textScale";
import { useMedia } from "../design/useMedia";
import { usePreferences } from "./preferences";

/** Puts the reader's aids on the page's root, where the style sheets find them. */
export function useAidsOnPage(): void {
  const [{ textScale, spaced, plainFont, tint, highContrast }] = usePreferences();
  const isForced = useMedia("(forced-colors: active)");
  const forcedTint = useMedia("(prefers-color-scheme: dark)") ? "black" : "white";
  // Before any layout effect, in which the pad reads the colour of its ink.
  useInsertionEffect(() => {
    const root = document.documentElement;
    root.dataset.tint = isForced ? forcedTint : tint;
    root.toggleAttribute("data-high-contrast", highContrast || isForced);
    root.toggleAttribute("data-plain-font", plainFont);
    root.toggleAttribute("data-spaced", spaced);
  });
  useLayoutEffect(() => {
    const rescale = () => scaleText(textScale, spaced);
    rescale();
    // The browser's own size is changed in another tab or app, and sends no event.
    document.addEventListener("visibilitychange", rescale);
    return () => document.removeEventListener("visibilitychange", rescale);
  }, [textScale, spaced]);
}
