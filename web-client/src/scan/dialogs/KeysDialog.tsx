import { KeyList } from "../../design/keys";
import { noteNaming } from "../../i18n/locale";
import { t } from "../messages";

const KEYS = [
  ["N", "keyDoubt"],
  ["Enter", "keySettle"],
  ["← →", "keyAlong"],
  ["V", "keyBelow"],
  ["↑ ↓", "keyStep"],
  ["A … G", "keyLetter"],
  ["+ - =", "keyAlter"],
  ["0 … 7", "keyValue"],
  [".", "dot"],
  ["R", "keyRest"],
  ["T", "keyTie"],
  ["I", "keyAdd"],
  ["H", "keyChord"],
  ["Delete", "deleteNote"],
  ["M", "marks"],
  ["K", "signs"],
  ["S", "keySplit"],
  ["J", "keyJoin"],
  ["Ctrl+Z", "keyUndo"],
  ["Space", "keyPlay"],
  ["[ ]", "keyRange"],
  ["L", "keyLoop"],
] as const;

/** H is a note there. */
const IN_GERMAN: Record<string, string> = { "A … G": "A … H", H: "Shift+H" };

export function KeysDialog({ onClose }: { onClose: () => void }) {
  const changed = noteNaming.get() === "german" ? IN_GERMAN : {};
  const keys = KEYS.map(([key, meaning]) => [changed[key] ?? key, t(meaning)] as const);
  return <KeyList title={t("keys")} keys={keys} onClose={onClose} />;
}
