import type { Size } from "../design/useSize";

/**
 * Keeps the paper at its size and its place on the screen, whatever arrives on the page round it,
 * until the returned function is called. Only a turn of the device cannot be sat out.
 */
export function hold(paper: HTMLElement, { width, height }: Size, onTurn: () => void): () => void {
  const frame = paper.parentElement as HTMLElement;
  const start = frame.getBoundingClientRect();
  const windowWidth = document.documentElement.clientWidth;
  Object.assign(paper.style, { width: `${width}px`, height: `${height}px` });
  paper.toggleAttribute("data-held", true);
  let request = requestAnimationFrame(function steady() {
    if (document.documentElement.clientWidth !== windowWidth) return onTurn();
    const { left, top } = frame.getBoundingClientRect();
    Object.assign(paper.style, { left: `${start.left - left}px`, top: `${start.top - top}px` });
    request = requestAnimationFrame(steady);
  });
  return () => {
    cancelAnimationFrame(request);
    paper.removeAttribute("data-held");
    Object.assign(paper.style, { left: "", top: "", width: "", height: "" });
  };
}
