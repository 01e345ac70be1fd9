/** Whether the focus has gone with a control that was taken away or put out of use. */
function isFocusLost(): boolean {
  const active = document.activeElement;
  return !active || active === document.body || active.matches(":disabled");
}

/** Gives the focus to an element, if it is lost. Someone at a keyboard then goes on from there. */
export function rescueFocus(element: HTMLElement | null | undefined): void {
  if (isFocusLost()) element?.focus({ preventScroll: true });
}

/** A `ref` for an element that takes the focus as it appears, unless a dialog has it. */
export function takeFocus(element: HTMLElement | null): void {
  if (!document.querySelector("dialog[open]")) element?.focus();
}
