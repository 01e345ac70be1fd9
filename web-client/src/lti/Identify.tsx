import { useLocation } from "wouter";
import { beginDetour } from "../accounts/detour";
import { signOut } from "../accounts/session";
import { useMe } from "../api/me";
import { Button, Notice } from "../design";
import { PlainShell } from "../shell/PlainShell";
import "./lti.css";
import { t } from "./messages";
import type { Step, Wish } from "./step";

/** Asks someone whom the platform has sent for the first time whether they have an account. */
export function Identify(props: {
  step: Step;
  busy: boolean;
  error?: Error;
  onWish: (wish: Wish) => void;
}) {
  const { step, busy, error, onWish } = props;
  const { platform, name, teaches, mayBeNew, mayLink } = step;
  const [, navigate] = useLocation();
  const account = useMe().name ?? "";
  const who = teaches ? "teacher" : "pupil";
  const isAdmin = step.need === "SIGN_IN";

  async function signInFirst() {
    await signOut();
    beginDetour();
    navigate(teaches ? "/sign-in/staff" : `/join/${step.classCode}`);
  }

  function question(): string {
    if (isAdmin) return t("adminSignsIn", { platform });
    // The child who signed in may not be the one who left the launch on this tablet.
    if (mayLink && name && !teaches) return t("areYouBoth", { name, account, platform });
    if (mayLink) return t("isThisYou", { who, account, platform });
    return t(mayBeNew ? "beenHere" : "needsAccount", { who, platform });
  }

  return (
    <PlainShell title={name ? t("hello", { name }) : t("welcome")}>
      <p>{question()}</p>
      <div className="stack lti-answers">
        {mayLink && (
          <Button kind="primary" busy={busy} onClick={() => onWish("LINK_ACCOUNT")}>
            {t("thatIsMe")}
          </Button>
        )}
        <Button kind={mayLink ? "plain" : "primary"} disabled={busy} onClick={signInFirst}>
          {mayLink ? t("someoneElse") : mayBeNew ? t("yesSignIn", { who }) : t("signIn")}
        </Button>
        {mayBeNew && !mayLink && (
          <Button busy={busy} onClick={() => onWish("NEW_ACCOUNT")}>
            {t("imNew", { who })}
          </Button>
        )}
      </div>
      {error && <Notice tone="bad">{error.message}</Notice>}
    </PlainShell>
  );
}
