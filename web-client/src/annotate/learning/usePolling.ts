import { useEffect } from "react";
import type { Resource } from "../../api/hooks";

const PAUSE_MS = 1000;

/** Fetches again and again while a job is running, each time after the last answer has come. */
export function usePolling({ data, error, reload }: Resource<unknown>, isRunning: boolean): void {
  useEffect(() => {
    if (!isRunning || !(data || error)) return;
    const timer = setTimeout(reload, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [isRunning, data, error, reload]);
}
