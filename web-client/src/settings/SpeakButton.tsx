import { Volume2 } from "lucide-react";
import { useEffect } from "react";
import { IconButton } from "../design";
import { hush, speak, voice } from "../sound/speech";
import { useStore } from "../store/store";
import { t } from "./messages";
import { usePreferences } from "./preferences";

/** Reads some words aloud: when pressed, and unasked for a child who has chosen that. */
export function SpeakButton({ text }: { text: string }) {
  const canSpeak = useStore(voice) !== undefined;
  const [{ readAloud }] = usePreferences();
  useEffect(() => {
    if (readAloud && canSpeak) speak(text);
    return hush;
  }, [readAloud, canSpeak, text]);
  return (
    canSpeak && (
      <IconButton kind="quiet" icon={Volume2} label={t("speak")} onClick={() => speak(text)} />
    )
  );
}
