import { Hand, Settings } from "lucide-react";
import type { ReactNode } from "react";
import { Choice, Toggle } from "../design";
import { voice } from "../sound/speech";
import { useStore } from "../store/store";
import { AnswerByField, SightFields } from "./aids/AidFields";
import { ChoicesButton } from "./ChoicesButton";
import { t } from "./messages";
import { usePreferences } from "./preferences";
import { WordsFields } from "./WordsFields";

const hands = () => [
  {
    value: "left",
    label: (
      <>
        <Hand aria-hidden style={{ transform: "scaleX(-1)" }} />
        {t("left")}
      </>
    ),
  },
  {
    value: "right",
    label: (
      <>
        <Hand aria-hidden />
        {t("right")}
      </>
    ),
  },
];
const sizes = () => [
  { value: 1, label: t("usual") },
  { value: 1.5, label: t("big") },
  { value: 2, label: t("huge") },
];

const looks = () =>
  [
    { value: "auto", label: t("lookByGrade") },
    { value: "child", label: t("lookPlayful") },
    { value: "teen", label: t("lookPlain") },
  ] as const;

/** `children` are further settings, of the account. */
export function SettingsButton({ children }: { children?: ReactNode }) {
  const [preferences, choose] = usePreferences();
  const { leftHanded, staveScale, readAloud, look } = preferences;
  const canSpeak = useStore(voice) !== undefined;
  return (
    <ChoicesButton icon={Settings} title={t("settings")}>
      <SightFields value={preferences} onChange={choose} />
      <AnswerByField value={preferences} onChange={choose} />
      <Choice
        label={t("hand")}
        options={hands()}
        value={leftHanded ? "left" : "right"}
        onChange={(hand) => choose({ leftHanded: hand === "left" })}
      />
      <Choice
        label={t("size")}
        options={sizes()}
        value={Math.ceil(staveScale * 2) / 2}
        onChange={(scale) => choose({ staveScale: scale })}
      />
      <Choice
        label={t("look")}
        options={looks()}
        value={look}
        onChange={(chosen) => choose({ look: chosen })}
      />
      <Toggle
        label={t("readAloud")}
        checked={readAloud && canSpeak}
        disabled={!canSpeak}
        onChange={(on) => choose({ readAloud: on })}
      />
      {!canSpeak && <small className="muted">{t("noVoice")}</small>}
      <WordsFields />
      {children}
    </ChoicesButton>
  );
}
