import { Languages } from "lucide-react";
import { locale } from "../i18n/locale";
import { ChoicesButton } from "./ChoicesButton";
import { WordsFields } from "./WordsFields";
import { t } from "./words/messages";
import { LOCALES } from "./words/words";

/** For the screens that have no settings of their own: signing in, and the staff's. */
export function WordsButton({ named }: { named?: boolean }) {
  return (
    <ChoicesButton
      icon={Languages}
      title={t("title")}
      label={named ? LOCALES[locale.get()] : t("language")}
      named={named}
    >
      <WordsFields />
    </ChoicesButton>
  );
}
