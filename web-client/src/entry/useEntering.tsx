import { Keyboard } from "lucide-react";
import { useEffect } from "react";
import { IconButton } from "../design";
import { rescueFocus } from "../design/focus";
import { usePreferences } from "../settings/preferences";
import { t } from "../telling/messages";
import { loadEntryPad } from "./lazy";

/** Whether the pupil enters answers in place of writing them, where a question allows it. */
export function useEntering(possible: boolean): [boolean, (entering: boolean) => void] {
  const [{ answerBy }, choose] = usePreferences();
  // They may turn to it after the network has gone.
  useEffect(() => void (possible && loadEntryPad().catch(() => {})), [possible]);
  return [
    possible && answerBy === "entering",
    (entering) => choose({ answerBy: entering ? "entering" : "writing" }),
  ];
}

export function EnterButton({ onClick }: { onClick: () => void }) {
  return (
    <IconButton
      ref={rescueFocus}
      className="type-button"
      icon={Keyboard}
      label={t("enter")}
      onClick={onClick}
    />
  );
}
