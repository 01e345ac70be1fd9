import { useEffect, useEffectEvent, useState } from "react";
import { Redirect } from "wouter";
import { endDetour } from "../accounts/detour";
import { signInBy } from "../accounts/session";
import { useAction } from "../api/hooks";
import { api } from "../api/http";
import { Button, Loading, Notice } from "../design";
import { lazyFeature } from "../i18n/lazyFeature";
import { hrefOf } from "../pupil/map/workHref";
import { PlainShell } from "../shell/PlainShell";
import { Identify } from "./Identify";
import { t } from "./messages";
import type { Step, Wish } from "./step";

const TeachersSteps = lazyFeature(() => import("./TeachersSteps"));

/** Where a learning platform's launch arrives. */
export default function Launch() {
  const [state] = useState(() => location.hash.slice(1, 101));
  const [step, setStep] = useState<Step>();
  const enter = useAction(async (wish?: Wish) => {
    setStep(await signInBy(() => api.put("/api/lti/entry", { body: { state, wish } })));
  });
  // After a sign-in the page is loaded anew, for its own policy on where forms may go.
  const enterOnce = useEffectEvent(() => (endDetour() ? location.reload() : void enter.run()));
  useEffect(() => enterOnce(), []);

  if (!step) {
    const { error } = enter;
    return (
      <PlainShell title={t(error ? "refused" : "opening")}>
        {error ? <Notice tone="bad">{error.message}</Notice> : <Loading />}
        {error && (error.status === 0 || error.status >= 429) && (
          <Button onClick={() => enter.run()}>{t("tryAgain")}</Button>
        )}
      </PlainShell>
    );
  }
  if (step.need === "ACCOUNT" || step.need === "SIGN_IN") {
    return <Identify step={step} onWish={enter.run} busy={enter.busy} error={enter.error} />;
  }
  if (step.teaches) return <TeachersSteps state={state} first={step} />;
  return <Redirect to={step.work ? hrefOf(step.work) : "/learn"} replace />;
}
