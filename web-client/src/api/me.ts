import { follow, recall, remember } from "../store/local";
import { Store, useStore } from "../store/store";
import type { Answer } from "./contract";
import { api, doubts, type Options } from "./http";

/** Whoever is using this browser. A stranger has no id. */
export type Me = Answer<"get", "/api/me">;

export const STRANGER: Me = {
  guestsAllowed: true,
  settings: {
    markingStyle: "standard",
    staveScale: 1,
    americanNames: false,
    leftHanded: false,
    grade: 1,
    language: "auto",
  },
};

const PATIENCE_MS = 8000;

/** Filled by `loadMe` before the first screen is drawn. */
export const me = new Store<Me>(STRANGER);

export function useMe(): Me {
  return useStore(me);
}

export function setMe(value: Me): void {
  remember("me", value);
  show(value);
}

function show(value: Me): void {
  if (JSON.stringify(value) !== JSON.stringify(me.get())) me.set(value);
}

/** All of a browser's tabs have one session, so each shows whoever signed in last, in any of them. */
export function followSignIn(): void {
  const ask = () => void refreshMe().catch(() => undefined);
  follow("me", () => show(recall<Me>("me") ?? me.get()));
  doubts.subscribe(ask);
  document.addEventListener("visibilitychange", () => document.hidden || ask());
}

/** Asks the server who this is. Call it after signing in or out. */
export async function refreshMe(options?: Options): Promise<Me> {
  const before = recall<Me>("me")?.id;
  const answer = await api.get("/api/me", options);
  // An answer that set out before a sign-in, here or in another tab, must not undo it.
  const latest = recall<Me>("me");
  setMe(latest && latest.id !== before ? latest : answer);
  return me.get();
}

/** As `refreshMe`, but with no network it carries on as whoever was last here. */
export async function loadMe(): Promise<void> {
  const last = recall<Me>("me");
  me.set(last ?? STRANGER);
  // Weak Wi-Fi can take a minute to fail, and no screen is shown until this returns.
  const patience = new Promise((resolve) => last && setTimeout(resolve, PATIENCE_MS));
  await Promise.race([refreshMe().catch(() => undefined), patience]);
}
