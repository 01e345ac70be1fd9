import { useMe } from "../api/me";
import { SelectField } from "../design";
import { locale, noteNaming } from "../i18n/locale";
import { useStore } from "../store/store";
import { usePreferences } from "./preferences";
import { t } from "./words/messages";
import { NoteNamesField } from "./words/NoteNamesField";
import { LOCALES } from "./words/words";

/** Someone's own language, and their note names unless their class has chosen those. */
export function WordsFields() {
  const [own, choose] = usePreferences();
  const shown = useStore(locale);
  const naming = useStore(noteNaming);
  return (
    <>
      <SelectField
        label={t("language")}
        value={own.locale ?? shown}
        onChange={({ target }) => choose({ locale: target.value })}
      >
        {Object.entries(LOCALES).map(([tag, name]) => (
          <option key={tag} value={tag} lang={tag}>
            {name}
          </option>
        ))}
      </SelectField>
      {useMe().role !== "pupil" && (
        <NoteNamesField value={naming} onChange={(noteNames) => choose({ noteNames })} />
      )}
    </>
  );
}
