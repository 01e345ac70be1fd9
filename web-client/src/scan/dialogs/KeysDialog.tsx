import { Dialog } from "../../design";
import { t } from "../messages";

const KEYS = [
  ["N", "keyDoubt"],
  ["Enter", "keySettle"],
  ["← →", "keyAlong"],
  ["V", "keyBelow"],
  ["↑ ↓", "keyStep"],
  ["A … G", "keyLetter"],
  ["+ - =", "keyAlter"],
  ["1 … 7", "keyValue"],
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

export function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title={t("keys")} onClose={onClose} wide>
      <dl className="scan-keys">
        {KEYS.map(([key, meaning]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{t(meaning)}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
