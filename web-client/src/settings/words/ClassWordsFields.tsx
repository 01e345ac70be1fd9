import type { Me } from "../../api/me";
import { Choice, SelectField } from "../../design";
import type { NoteNaming } from "../../i18n/locale";
import { t } from "./messages";
import { NoteNamesField } from "./NoteNamesField";
import { LOCALES } from "./words";

interface ClassWords {
  language: Me["settings"]["language"];
  americanNames: boolean;
  noteNames: NoteNaming;
}

/** The language of a class's screens, worksheets and reports, and how it names notes. */
export function ClassWordsFields(props: {
  value: ClassWords;
  onChange: (change: Partial<ClassWords>) => void;
}) {
  const { language, americanNames, noteNames } = props.value;
  const languages = { auto: t("eachBrowsers"), en: "English", de: LOCALES.de, fr: LOCALES.fr };
  return (
    <>
      <SelectField
        label={t("language")}
        value={language}
        onChange={({ target }) =>
          props.onChange({ language: target.value as ClassWords["language"] })
        }
      >
        {Object.entries(languages).map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </SelectField>
      <NoteNamesField value={noteNames} onChange={(to) => props.onChange({ noteNames: to })} />
      {["auto", "en"].includes(language) && (
        <Choice
          label={t("values")}
          value={americanNames ? "american" : "british"}
          options={(["british", "american"] as const).map((value) => ({ value, label: t(value) }))}
          onChange={(names) => props.onChange({ americanNames: names === "american" })}
        />
      )}
    </>
  );
}
