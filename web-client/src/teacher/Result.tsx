import { Badge, Stars } from "../design";
import { t } from "./review/messages";

/** An attempt's stars, and whether it answered its exercise. */
export function Result({ stars, right }: { stars?: number; right?: boolean }) {
  return (
    <span className="teach-result">
      {stars ? <Stars count={stars} size={18} /> : null}
      {right === false && <Badge tone="warn">{t("wrong")}</Badge>}
      {!stars && right !== false && <Badge>{t("notMarked")}</Badge>}
    </span>
  );
}
