import { Map as MapIcon, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { AccountButton } from "../accounts/AccountButton";
import { t } from "./messages";
import { Brand, Menu } from "./parts";
import { useTitle } from "./useTitle";

const PLACES = [
  { href: "/", label: t("write"), icon: Pencil },
  { href: "/learn", label: t("learn"), icon: MapIcon },
];

/** The frame of a child's screens: large targets, and one bar at the top. */
export function PupilShell({ title, children }: { title: string; children: ReactNode }) {
  useTitle(title);
  return (
    <div className="pupil-shell">
      <header className="top-bar">
        <Brand />
        <Menu places={PLACES} />
        <AccountButton />
      </header>
      <main>
        <h1 className="visually-hidden">{title}</h1>
        {children}
      </main>
    </div>
  );
}
