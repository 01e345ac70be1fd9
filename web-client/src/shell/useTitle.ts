import { useEffect } from "react";
import { t } from "./messages";

/** Names the browser's tab after the screen. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = t("pageTitle", { title });
  }, [title]);
}
