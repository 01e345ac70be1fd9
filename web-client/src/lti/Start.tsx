import { ExternalLink } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { useAction } from "../api/hooks";
import { api } from "../api/http";
import { Button, Loading, Notice } from "../design";
import { IS_FRAMED } from "../shell/framed";
import { PlainShell } from "../shell/PlainShell";
import { relayDeepLinks } from "./deepLink";
import { FramePage } from "./FramePage";
import { t } from "./messages";

/** Where a learning platform's login request leads. */
export default function Start() {
  return IS_FRAMED ? <WayOutOfFrame /> : <Departure />;
}

/** Another site's frame gets no cookies, and is too small to write in. */
function WayOutOfFrame() {
  const [opened, setOpened] = useState(false);
  useEffect(relayDeepLinks, []);
  // A platform answers each login once, so the button goes. The window keeps its opener.
  const open = () => setOpened(window.open(location.href) !== null);
  return (
    <FramePage title={t(opened ? "opened" : "ownWindow")}>
      {opened ? (
        <p>{t("openedHint")}</p>
      ) : (
        <Button kind="go" size="large" icon={ExternalLink} onClick={open}>
          {t("open")}
        </Button>
      )}
    </FramePage>
  );
}

function Departure() {
  const leave = useAction(async () => {
    const login = new URLSearchParams(location.hash.slice(1));
    const body = {
      issuer: login.get("iss") ?? "",
      clientId: login.get("client_id") ?? undefined,
      loginHint: login.get("login_hint") ?? "",
      messageHint: login.get("lti_message_hint") ?? undefined,
      origin: location.origin,
    };
    location.replace((await api.post("/api/lti/departure", { body })).url);
  });
  const leaveOnce = useEffectEvent(() => void leave.run());
  useEffect(() => leaveOnce(), []);
  return (
    <PlainShell title={t(leave.error ? "refused" : "opening")}>
      {leave.error ? <Notice tone="bad">{leave.error.message}</Notice> : <Loading />}
    </PlainShell>
  );
}
