import { ALargeSmall } from "lucide-react";
import { SightFields } from "./aids/AidFields";
import { t } from "./aids/messages";
import { ChoicesButton } from "./ChoicesButton";
import { usePreferences } from "./preferences";

/** For the screens that have no settings of their own: signing in, and the staff's. */
export function SightButton({ named }: { named?: boolean }) {
  const [preferences, choose] = usePreferences();
  return (
    <ChoicesButton icon={ALargeSmall} title={t("title")} named={named}>
      <SightFields value={preferences} onChange={choose} />
    </ChoicesButton>
  );
}
