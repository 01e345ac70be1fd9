import { Store, useStore } from "../store/store";

const USUAL_PX = 16;
/** The usual layouts have room for this much. */
const LARGEST_THAT_FITS = 1.1;

const scale = new Store(1);
const large = new Store(false);

/** How much larger than usual text is, by the reader's choice and the browser's together. */
export function useTextScale(): number {
  return useStore(scale);
}

/** Whether words need so much room that screens scroll, as `shell/large-text.css` has them. */
export function useLargeText(): boolean {
  return useStore(large);
}

/** Enlarges the browser's own size of text. */
export function scaleText(by: number, spaced: boolean): void {
  const root = document.documentElement;
  root.style.setProperty("--chosen-scale", String(by));
  scale.set(Math.max(1, Number.parseFloat(getComputedStyle(root).fontSize) / USUAL_PX));
  root.style.setProperty("--text-scale", String(scale.get()));
  large.set(spaced || scale.get() > LARGEST_THAT_FITS);
  root.toggleAttribute("data-large-text", large.get());
}
