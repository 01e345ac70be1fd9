import { Choice } from "../../design";
import type { NoteNaming } from "../../i18n/locale";
import { noteName } from "../../i18n/noteNames";
import { t } from "./messages";

const NAMINGS: NoteNaming[] = ["letters", "german", "solfege"];
const SAMPLE: Record<NoteNaming, string> = { letters: "ABC", german: "ABC", solfege: "CDE" };

export function NoteNamesField(props: { value: NoteNaming; onChange: (to: NoteNaming) => void }) {
  const options = NAMINGS.map((value) => ({
    value,
    label: [...SAMPLE[value]].map((letter) => noteName(letter, 0, value)).join(" "),
  }));
  return <Choice label={t("noteNames")} options={options} {...props} />;
}
