import { ChevronLeft, ChevronRight } from "lucide-react";
import type { Paged } from "../api/paged";
import { Button } from "./Button";
import { t } from "./messages";

/** The way to the other pages of a list, where it has any. */
export function Pager({ list }: { list: Paged<unknown> }) {
  const { page, turnTo, data } = list;
  if (page === 0 && !data?.more) return null;
  return (
    <div className="row row-between">
      <Button
        size="small"
        icon={ChevronLeft}
        disabled={page === 0}
        onClick={() => turnTo(page - 1)}
      >
        {t("previousPage")}
      </Button>
      <span className="muted">{t("page", { number: page + 1 })}</span>
      <Button size="small" disabled={!data?.more} onClick={() => turnTo(page + 1)}>
        {t("nextPage")}
        <ChevronRight aria-hidden />
      </Button>
    </div>
  );
}
