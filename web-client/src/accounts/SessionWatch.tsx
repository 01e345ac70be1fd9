import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useLocation } from "wouter";
import { refreshMe, useMe } from "../api/me";
import { Button, Dialog } from "../design";
import { recall, remember } from "../store/local";
import { t } from "./messages";
import { signOut } from "./session";

const WARNING_SECONDS = 20;
/** A child who is busy drawing sends nothing, and the server must not take that for idleness. */
const KEEP_ALIVE_MS = 120_000;
const SIGNS_OF_LIFE = ["pointerdown", "keydown", "wheel"];

/** Signs an idle pupil out of a shared tablet. */
export function SessionWatch() {
  const me = useMe();
  if (!me.idleMinutes) return null;
  return <IdleWatch key={me.id} seconds={me.idleMinutes * 60} name={me.name?.split(" ")[0]} />;
}

function IdleWatch({ seconds, name = "" }: { seconds: number; name?: string }) {
  const [, navigate] = useLocation();
  const [left, setLeft] = useState<number>();
  const leaving = useRef(false);
  // Kept on the device, so that time asleep or closed counts, and all its tabs agree.
  const check = useEffectEvent((activeHere: number): boolean => {
    const activeAt = Math.max(activeHere, recall<number>("activeAt") ?? 0);
    const remaining = Math.ceil(seconds - (Date.now() - activeAt) / 1000);
    setLeft(remaining <= WARNING_SECONDS ? remaining : undefined);
    if (remaining <= 0 && !leaving.current) {
      leaving.current = true;
      signOut().then(() => navigate("/sign-in"));
    }
    return remaining > 0;
  });

  useEffect(() => {
    let activeAt = recall<number>("activeAt") ?? Date.now();
    let refreshedAt = Date.now();
    function stir() {
      if (!check(activeAt)) return;
      activeAt = Date.now();
      remember("activeAt", activeAt);
      if (activeAt - refreshedAt < KEEP_ALIVE_MS) return;
      refreshedAt = activeAt;
      refreshMe().catch(() => undefined);
    }
    check(activeAt);
    const timer = setInterval(() => check(activeAt), 1000);
    for (const type of SIGNS_OF_LIFE)
      addEventListener(type, stir, { capture: true, passive: true });
    return () => {
      clearInterval(timer);
      for (const type of SIGNS_OF_LIFE) removeEventListener(type, stir, { capture: true });
    };
  }, []);

  if (left === undefined) return null;
  function stay() {
    remember("activeAt", Date.now());
    setLeft(undefined);
  }
  return (
    <Dialog title={t("stillThere", { name })} onClose={stay}>
      <p>{t("signingOut", { count: Math.max(0, left) })}</p>
      <Button kind="go" size="large" onClick={stay}>
        {t("stillHere")}
      </Button>
    </Dialog>
  );
}
