import type { Contact, Gestures, Sample } from "./gestures";

const ERASER_BUTTON = 32;

function contactOf({ pointerId, pointerType, buttons }: PointerEvent): Contact {
  const kind = pointerType === "pen" || pointerType === "touch" ? pointerType : "mouse";
  return { id: pointerId, kind, erasing: (buttons & ERASER_BUTTON) !== 0 };
}

/** Every reading that an event stands for. Safari, and any plain-HTTP page, may give only one. */
export function samplesOf(event: PointerEvent, origin: { left: number; top: number }): Sample[] {
  const coalesced = event.getCoalescedEvents?.() ?? [];
  return (coalesced.length > 0 ? coalesced : [event]).map((reading) => ({
    x: reading.clientX - origin.left,
    y: reading.clientY - origin.top,
    time: reading.timeStamp,
    pressure: reading.pressure,
  }));
}

/** Turns an element's pointer events into plain records for `gestures`, until told to stop. */
export function followPointers(surface: HTMLElement, gestures: Gestures): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  // The paper is held still under a stroke, so its place is taken once, as the stroke begins.
  let origin = { left: 0, top: 0 };
  const samples = (event: PointerEvent) => samplesOf(event, origin);
  const widthOf = ({ width, height }: PointerEvent) => Math.max(width, height);
  const on = (type: `${"lost" | ""}pointer${string}`, handle: (event: PointerEvent) => void) =>
    surface.addEventListener(type, handle as EventListener, options);

  on("pointerdown", (event) => {
    if (event.pointerType === "mouse" && event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    origin = surface.getBoundingClientRect();
    gestures.press(contactOf(event), samples(event)[0] as Sample, widthOf(event));
  });
  on("pointermove", (event) => gestures.move(contactOf(event), samples(event), widthOf(event)));
  on("pointerup", (event) => {
    gestures.lift(event.pointerId, event.timeStamp);
    // A capture left in place would swallow the next tap on a button.
    if (surface.hasPointerCapture(event.pointerId)) surface.releasePointerCapture(event.pointerId);
  });
  on("pointercancel", (event) => gestures.cancel(event.pointerId));
  on("lostpointercapture", (event) => gestures.cancel(event.pointerId));
  // An iPad gives quick strokes to Scribble and double taps to zoom, unless touches are claimed.
  for (const type of ["touchstart", "touchmove", "contextmenu"]) {
    surface.addEventListener(type, (event) => event.cancelable && event.preventDefault(), options);
  }
  return () => {
    listening.abort();
    gestures.interrupt();
  };
}
