import { useAction } from "../api/hooks";
import { api } from "../api/http";
import { refreshMe, useMe } from "../api/me";
import { Notice, Toggle } from "../design";
import { StaffShell } from "../shell/StaffShell";
import { StaffOnly } from "../sign-in/StaffOnly";
import "./admin.css";
import { t } from "./messages";
import { Providers } from "./Providers";
import { PupilData } from "./PupilData";
import { Platforms } from "./platforms/Platforms";
import { Retention } from "./Retention";
import { ServerStatus } from "./ServerStatus";
import { StaffList } from "./StaffList";
import { adminPanels } from "./slots";

export default function Admin() {
  return (
    <StaffOnly roles={[]}>
      <StaffShell title={t("title")}>
        <ServerStatus />
        <StaffList />
        <Providers />
        <Platforms />
        <div className="grid admin-cards">
          <div className="stack">
            <Guests />
            <PupilData />
          </div>
          <Retention />
        </div>
        {adminPanels.map(({ id, Panel }) => (
          <Panel key={id} />
        ))}
      </StaffShell>
    </StaffOnly>
  );
}

function Guests() {
  const { guestsAllowed } = useMe();
  const allow = useAction(async (allowed: boolean) => {
    await api.put("/api/admin/guests", { body: { allowed } });
    await refreshMe();
  });
  return (
    <section className="card stack">
      <h2>{t("guests")}</h2>
      <Toggle label={t("allowGuests")} checked={guestsAllowed} onChange={allow.run} />
      <p className="muted">{t("guestsHint")}</p>
      {allow.error && <Notice tone="bad">{allow.error.message}</Notice>}
    </section>
  );
}
