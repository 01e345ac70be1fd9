import { KeyList } from "../design/keys";
import { noteNaming } from "../i18n/locale";
import { noteName } from "../i18n/noteNames";
import { NOTE_KEYS } from "./keys";
import { t } from "./messages";

/** Lists the keys of the editor. Those for notes follow how the notes are named. */
export function KeysHelp({ hidesNames, onClose }: { hidesNames?: boolean; onClose: () => void }) {
  const notes = Object.entries(NOTE_KEYS[noteNaming.get()]);
  const names = notes.map(([, [letter, alter]]) => noteName(letter, alter)).join(", ");
  const letters = notes.map(([key]) => key.toUpperCase()).join(" ");
  return (
    <KeyList
      title={t("keys")}
      onClose={onClose}
      keys={[
        ["Enter", t("keyNote")],
        ...(hidesNames ? [] : [[letters, t("keyLetters", { names })] as const]),
        ["↑ ↓", t("keyHeight")],
        ["← →", t("keyAlong")],
        ["1 2 4 8", t("keyValues")],
        ["6 3 7 9", t("keyRareValues")],
        ["0", t("keyRest")],
        [".", t("dot")],
        ["+ - =", t("keyAccidentals")],
        ["/", t("keyBarline")],
        ["K", t("chord")],
        ["J", t("beam")],
        ["T", t("tie")],
        ["Delete", t("erase")],
        ["Ctrl+Z", t("undo")],
        ["Space", t("keyPlay")],
        ["W", t("keyWhole")],
      ]}
    />
  );
}
