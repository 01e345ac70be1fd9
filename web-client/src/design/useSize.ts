import { type RefObject, useLayoutEffect, useRef, useState } from "react";

export interface Size {
  width: number;
  height: number;
}

/** Follows the size of an element's content in CSS pixels, from before it is first painted. */
export function useSize<E extends HTMLElement>(): [RefObject<E | null>, Size] {
  const element = useRef<E>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = () => {
      const now = contentSize(target);
      setSize((old) => (old.width === now.width && old.height === now.height ? old : now));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}

function contentSize(element: HTMLElement): Size {
  const { width, height } = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const edge = (side: "Left" | "Right" | "Top" | "Bottom") =>
    Number.parseFloat(style[`padding${side}`]) + Number.parseFloat(style[`border${side}Width`]);
  return {
    width: Math.max(0, width - edge("Left") - edge("Right")),
    height: Math.max(0, height - edge("Top") - edge("Bottom")),
  };
}
