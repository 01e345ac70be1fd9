import { type ComponentProps, type KeyboardEvent, useLayoutEffect, useRef } from "react";

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** A row of buttons that is one stop for Tab. The left and right arrows move along it. */
export function Roving(props: ComponentProps<"div"> & { role: "toolbar" | "tablist" }) {
  const row = useRef<HTMLDivElement>(null);
  const buttons = () => [...(row.current?.querySelectorAll("button") ?? [])];
  function keepOneStop() {
    const all = buttons();
    const stop =
      all.find((it) => it === document.activeElement) ??
      all.find((it) => it.ariaSelected === "true") ??
      all.find((it) => it.tabIndex === 0);
    for (const button of all) button.tabIndex = button === stop ? 0 : -1;
  }
  useLayoutEffect(keepOneStop);

  function move(event: KeyboardEvent) {
    const by = MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    const all = buttons();
    const next = all.at((all.indexOf(event.target as HTMLButtonElement) + by) % all.length);
    next?.focus();
    if (props.role === "tablist") next?.click();
  }
  // biome-ignore lint/a11y/noStaticElementInteractions: it has a role, and its buttons take the focus
  return <div {...props} ref={row} onKeyDown={move} onFocus={keepOneStop} />;
}
