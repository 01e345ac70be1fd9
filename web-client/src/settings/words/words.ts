import type { Me } from "../../api/me";
import { AMERICAN, BASE_LOCALE, type NoteNaming } from "../../i18n/locale";

/** Each locale by its own name, so that anyone can find theirs. */
export const LOCALES: Record<string, string> = {
  [BASE_LOCALE]: "English (UK)",
  [AMERICAN]: "English (US)",
  de: "Deutsch",
  fr: "Français",
};

const USUAL_NAMES: Record<string, NoteNaming> = { de: "german", fr: "solfege" };

/** What someone has chosen for themselves on this device. */
export interface OwnWords {
  locale?: string;
  noteNames?: NoteNaming;
}

/** Their own language, or their class's, or their browser's. A pupil has the class's note names. */
export function wordsFor({ role, settings }: Me, own: OwnWords, browsers: readonly string[]) {
  const language =
    [settings.language, ...browsers.map((tag) => tag.split("-")[0] ?? "")].find(
      (it) => it === "en" || Object.keys(LOCALES).includes(it),
    ) ?? "en";
  const english = settings.americanNames ? AMERICAN : BASE_LOCALE;
  const locale = own.locale ?? (language === "en" ? english : language);
  const chosen = role === "pupil" ? undefined : own.noteNames;
  return { locale, noteNames: chosen ?? settings.noteNames ?? USUAL_NAMES[locale] ?? "letters" };
}
