import { Download } from "lucide-react";
import { ButtonLink } from "../../design";
import { ZONE } from "../../i18n/dates";
import type { ClassProps } from "../types";
import { Advice } from "./Advice";
import { MistakesCard } from "./MistakesCard";
import { t } from "./messages";
import { SkillGrid } from "./Skills";

export function ProgressTab({ room }: ClassProps) {
  const path = `/api/classes/${room.details.id}`;
  return (
    <>
      <Advice room={room} />
      <MistakesCard path={`${path}/mistakes`} />
      <SkillGrid path={`${path}/skills`} />
      <section className="card row">
        <div className="teach-grow">
          <h2>{t("export")}</h2>
          <small className="muted">{t("exportHint")}</small>
        </div>
        <ButtonLink icon={Download} href={`${path}/mark-book.csv`} download>
          {t("markBook")}
        </ButtonLink>
        <ButtonLink icon={Download} href={`${path}/attempts.csv?zone=${ZONE}`} download>
          {t("everyAttempt")}
        </ButtonLink>
      </section>
    </>
  );
}
