import type { ReactNode } from "react";
import { AccountButton } from "../accounts/AccountButton";
import { SightButton } from "../settings/SightButton";
import { WordsButton } from "../settings/WordsButton";
import { BackLink, Brand, Menu } from "./navigation";
import { useStaffPlaces } from "./staffPlaces";
import { useTitle } from "./useTitle";

interface Props {
  title: string;
  /** Where the back arrow leads. */
  back?: string;
  /** Buttons beside the title. */
  actions?: ReactNode;
  /** Uses the window's whole width. */
  wide?: boolean;
  children: ReactNode;
}

/** The frame of the adults' screens. */
export function StaffShell({ title, back, actions, wide, children }: Props) {
  useTitle(title);
  const places = useStaffPlaces();
  return (
    <div className="staff-shell">
      <header className="top-bar no-print">
        <Brand />
        <Menu places={places} />
        <WordsButton />
        <SightButton />
        <AccountButton />
      </header>
      <main className={wide ? "stack" : "stack staff-column"}>
        <div className="row row-between no-print">
          <div className="staff-title">
            {back && <BackLink href={back} />}
            <h1>{title}</h1>
          </div>
          {actions && <div className="row">{actions}</div>}
        </div>
        {children}
      </main>
    </div>
  );
}
