import { CloudOff, Map as MapIcon, Music, Pencil, Star } from "lucide-react";
import { type ReactNode, useLayoutEffect } from "react";
import { AccountButton } from "../accounts/AccountButton";
import { ProviderButtons } from "../accounts/ProviderButtons";
import { useMe } from "../api/me";
import { Badge } from "../design";
import { useLargeText } from "../design/textScale";
import { useMedia } from "../design/useMedia";
import { LateResults } from "../feedback/LateResults";
import { unsent } from "../outbox/outbox";
import { useLook } from "../settings/look";
import { usePreferences } from "../settings/preferences";
import { SettingsButton } from "../settings/SettingsButton";
import { useStore } from "../store/store";
import { BoardCall } from "./BoardCall";
import { catchSecondTap } from "./doubleTaps";
import { t } from "./messages";
import { BackLink, Brand, Menu } from "./navigation";
import "./pupil-shell.css";
import "./teen.css";
import "./large-text.css";
import { useTitle } from "./useTitle";

const LOW_PHONE = "(max-height: 520px) and (min-width: 560px)";
const LOW_TABLET = "(max-height: 760px) and (min-width: 901px)";

const places = () => [
  { href: "/", label: t("write"), icon: Pencil },
  { href: "/learn", label: t("learn"), icon: MapIcon },
  { href: "/my", label: t("mine"), icon: Star },
  { href: "/scores", label: t("scores"), icon: Music },
];

interface Props {
  title: string;
  /** Puts the title and a way back in place of the menu, so that a task has no distractions. */
  back?: string;
  /** Stands beside such a title. */
  progress?: ReactNode;
  children: ReactNode;
}

/** The frame of a child's screens: large targets, one bar at the top, and the window's height. */
export function PupilShell({ title, back, progress, children }: Props) {
  useTitle(title);
  const [{ leftHanded, staveScale }] = usePreferences();
  const isPupil = useMe().role === "pupil";
  const count = useStore(unsent);
  const [lowPhone, lowTablet] = [useMedia(LOW_PHONE), useMedia(LOW_TABLET)];
  const isLarge = useLargeText();
  const barAtSide = back && !isLarge && (lowPhone || (lowTablet && staveScale > 1));
  const look = useLook();
  // On the root, so that the page's background and toasts have it too.
  useLayoutEffect(() => {
    document.documentElement.dataset.look = look;
    return () => document.documentElement.removeAttribute("data-look");
  }, [look]);
  return (
    <div
      onClickCapture={catchSecondTap}
      className={barAtSide ? "pupil-shell side-shell" : "pupil-shell"}
      data-hand={leftHanded ? "left" : "right"}
    >
      <header className="top-bar">
        {back ? <BackLink href={back} /> : <Brand />}
        <div className={back ? "task-title" : "visually-hidden"}>
          <h1>{title}</h1>
          {progress}
        </div>
        {!back && <Menu places={places()} />}
        <div className="top-bar-news">
          <BoardCall opensItself={!back} />
          <LateResults />
          <span role="status">
            {count > 0 && (
              <Badge tone="warn">
                <CloudOff aria-hidden />
                <span className="wide-only">{t("unsent", { count })}</span>
              </Badge>
            )}
          </span>
        </div>
        <SettingsButton>{isPupil && <ProviderButtons link />}</SettingsButton>
        <AccountButton />
      </header>
      <main>{children}</main>
    </div>
  );
}
