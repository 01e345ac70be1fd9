import { useEffect } from "react";
import type { Resource } from "../../api/hooks";
import { Meter } from "../../design";
import { t } from "./messages";
import "./upload.css";

const RELOAD_MS = 700;

/** Fetches a resource again, a moment after each answer or failure, for as long as work goes on. */
export function useReloading({ data, error, reload }: Resource<unknown>, busy: boolean): void {
  useEffect(() => {
    if (!busy || !(data || error)) return;
    const timer = setTimeout(reload, RELOAD_MS);
    return () => clearTimeout(timer);
  }, [busy, data, error, reload]);
}

/** How far the reading of an upload has come. */
export function Progress({ pagesDone, pageCount }: { pagesDone: number; pageCount: number }) {
  const label = t("reading", { number: Math.min(pagesDone + 1, pageCount), count: pageCount });
  return (
    <div className="upload-progress" role="status">
      <Meter value={(pagesDone + 0.5) / (pageCount + 0.5)} label={label} />
      {label}
    </div>
  );
}
