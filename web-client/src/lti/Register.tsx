import { useEffect, useEffectEvent, useState } from "react";
import { useAction } from "../api/hooks";
import { api } from "../api/http";
import { Button, Notice } from "../design";
import { FramePage } from "./FramePage";
import { t } from "./messages";

/** The platform's origin is not known here, and the message tells nothing. */
function tellThePlatform(): void {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

/** Where a platform opens the one-time link by which it registers itself. */
export default function Register() {
  const [query] = useState(() => new URLSearchParams(location.search));
  const [platform, setPlatform] = useState<string>();
  const configurationUrl = query.get("openid_configuration") ?? "";
  const register = useAction(async () => {
    const body = {
      ticket: query.get("ticket") ?? "",
      configurationUrl,
      token: query.get("registration_token") || undefined,
      origin: location.origin,
    };
    setPlatform((await api.post("/api/lti/registration", { body })).platform);
  });
  const registerOnce = useEffectEvent(() => void (configurationUrl && register.run()));
  useEffect(() => registerOnce(), []);

  if (platform) {
    return (
      <FramePage title={t("registered", { platform })}>
        <p>{t("registeredHint", { platform })}</p>
        <Button kind="primary" onClick={tellThePlatform}>
          {t("goOn")}
        </Button>
      </FramePage>
    );
  }
  const refusal = configurationUrl ? register.error?.message : t("pasteItThere");
  return (
    <FramePage title={t(refusal ? "notRegistered" : "registering")}>
      {refusal && <Notice tone="bad">{refusal}</Notice>}
    </FramePage>
  );
}
