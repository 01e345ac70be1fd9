import { useEffect, useState } from "react";
import { useMedia } from "./useMedia";

/**
 * The milliseconds since the component came, frame by frame, up to `duration`. For those who have
 * asked for less motion it is at its end from the start.
 */
export function useElapsed(duration: number): number {
  const still = useMedia("(prefers-reduced-motion: reduce)");
  const [elapsed, setElapsed] = useState(0);
  useEffect(() => {
    if (still) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function tick(now) {
      setElapsed(Math.max(0, Math.min(now - start, duration)));
      if (now - start < duration) frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [duration, still]);
  return still ? duration : elapsed;
}
