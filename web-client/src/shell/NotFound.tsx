import { ButtonLink, Empty } from "../design";
import { t } from "./messages";
import { PlainShell } from "./PlainShell";

export function NotFound() {
  return (
    <PlainShell title={t("product")}>
      <Empty title={t("notFound")}>
        <ButtonLink kind="primary" href="/">
          {t("home")}
        </ButtonLink>
      </Empty>
    </PlainShell>
  );
}
