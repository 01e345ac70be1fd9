import type { Body } from "../api/contract";
import { api } from "../api/http";
import { type Me, me, STRANGER, setMe } from "../api/me";
import { authorOf } from "../outbox/author";
import { flushOutbox } from "../outbox/outbox";
import { carryAids } from "../settings/preferences";
import { remember } from "../store/local";
import { waitingPage } from "./detour";

type SignInRoute =
  "/api/sign-in/pupil" | "/api/sign-in/staff" | "/api/sign-in/return" | "/api/invitations/accept";

const DAY_SECONDS = 86_400;
/** What cannot be sent in this time stays on the tablet until its author is back. */
const SENDING_MS = 1500;

function sendUnsentWork(): Promise<unknown> {
  return Promise.race([flushOutbox(), new Promise((resolve) => setTimeout(resolve, SENDING_MS))]);
}

/** Where someone starts once signed in. */
export function homeOf({ role }: Me): string {
  const waiting = waitingPage();
  if (waiting) return waiting;
  if (role === "admin") return "/admin";
  if (role === "teacher") return "/teach";
  return role === "annotator" ? "/annotate" : "/learn";
}

export function isStaff({ role }: Me): boolean {
  return role === "teacher" || role === "annotator" || role === "admin";
}

/** Sends credentials to a route that starts a session. */
export function signIn<R extends SignInRoute>(route: R, credentials: Body<"post", R>): Promise<Me> {
  const request = () => api.post<SignInRoute>(route, { body: credentials, retries: 0 });
  return signInBy(request, (answer) => answer);
}

/** Makes a request that may start a session. Unless its answer says whose, the server is asked. */
export async function signInBy<T>(
  request: () => Promise<T>,
  whoIs: (answer: T) => Me | Promise<Me> = () => api.get("/api/me"),
): Promise<T> {
  await sendUnsentWork();
  const visitor = me.get().name ? undefined : authorOf(me.get());
  const answer = await request();
  noteLeaver("", 0);
  remember("activeAt", Date.now());
  const signedIn = await whoIs(answer);
  if (visitor && signedIn.id) carryAids(visitor, signedIn.id);
  setMe(signedIn);
  return answer;
}

/** Works with no network too: the server ends the session when it next sees the leaver's cookie. */
export async function signOut(): Promise<void> {
  await sendUnsentWork();
  const { id = "", guestsAllowed } = me.get();
  noteLeaver(id, 400 * DAY_SECONDS);
  setMe({ ...STRANGER, guestsAllowed });
  api.get("/api/me").catch(() => undefined);
}

function noteLeaver(id: string, seconds: number): void {
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS
  document.cookie = `INKSTAVE-LEFT=${id}; Path=/; SameSite=Lax; Max-Age=${seconds}`;
}
