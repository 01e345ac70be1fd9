import { Keyboard } from "lucide-react";
import { Badge } from "../design";
import { t } from "../telling/messages";
import "./ink.css";

/** Tells a teacher that an answer says nothing of the pupil's handwriting. */
export function EnteredBadge() {
  return (
    <p className="entered-badge">
      <Badge>
        <Keyboard aria-hidden />
        {t("entered")}
      </Badge>
    </p>
  );
}
