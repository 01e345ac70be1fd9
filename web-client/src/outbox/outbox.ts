import type { Body, Params, Route } from "../api/contract";
import { type ApiError, asApiError, exchange } from "../api/http";
import { me, refreshMe } from "../api/me";
import { fill } from "../api/urls";
import { toast } from "../design/Toasts";
import { askToPersist, DeviceStore } from "../store/DeviceStore";
import { Store } from "../store/store";
import { accountOf, authorOf } from "./author";

/** A request that may be repeated safely, because its path holds an id made on this device. */
interface Prepared {
  path: string;
  body: unknown;
}

interface UnsentRequest extends Prepared {
  author: string;
}

export type Delivery<T> =
  { is: "delayed" } | { is: "delivered"; answer: T } | { is: "refused"; error: ApiError };

/** Long enough for a summer holiday. */
const KEPT_DAYS = 90;
/** Wi-Fi that is going away often neither answers nor fails. */
const PATIENCE_MS = 30_000;
/** The longest that a child is kept waiting for work that is still on its way. */
const BRIEFLY_MS = 1500;
/** Work that has waited for less is dated by its arrival. */
const AT_ONCE_MS = 5000;
const FIRST_RETRY_MS = 2000;
const SLOWEST_RETRY_MS = 30_000;
/** Refusals of the work itself. Anything else may pass, so the work is kept. */
const FINAL_STATUSES = [400, 403, 404, 409, 413, 422];

const waiting = new DeviceStore<UnsentRequest>("outbox", KEPT_DAYS);
const watchers = new Map<string, (delivery: Delivery<unknown>) => void>();
let flushing = Promise.resolve();
let retry: { timer: ReturnType<typeof setTimeout>; wait: number } | undefined;

/** How many pieces of the present author's work could not be sent yet. */
export const unsent = new Store(0);
/** How many pieces this page has sent. */
export const delivered = new Store(0);

/** Whether unsent work is only in this page, because the device would not keep it. */
export const isAtRisk = (path: string) => waiting.isAtRisk(path);

/** A PUT for `enqueue`, checked against its route. */
export function prepare<R extends Route<"put">>(
  route: R,
  params: Params<"put", R>,
  body: Body<"put", R>,
): Prepared {
  return { path: fill(route, params), body };
}

/** Keeps work on this device, and then PUTs it as soon as it can go under its own author. */
export async function enqueue(author: string, { path, body }: Prepared): Promise<void> {
  await waiting.put(path, { author, path, body });
  void flushOutbox();
}

export async function isUnsent(path: string): Promise<boolean> {
  return (await waiting.get(path)) !== undefined;
}

export async function authorsOfUnsent(): Promise<string[]> {
  return (await waiting.sweep()).map(({ author }) => author);
}

export async function dropUnsentOf(author: string): Promise<void> {
  const theirs = (await waiting.sweep()).filter((request) => request.author === author);
  await Promise.all(theirs.map(({ path }) => waiting.remove(path)));
}

/** Tells what becomes of the work sent to a path, until the returned function is called. */
export function watch<T>(path: string, watcher: (delivery: Delivery<T>) => void): () => void {
  watchers.set(path, watcher as (delivery: Delivery<unknown>) => void);
  return () => watchers.get(path) === watcher && watchers.delete(path);
}

/** Tries to send the present author's work, in order. It never fails: what cannot go stays. */
export function flushOutbox(): Promise<void> {
  flushing = flushing.then(sendAll);
  return flushing;
}

/** As `flushOutbox`, but it does not wait long for the end. */
export function flushBriefly(): Promise<unknown> {
  return Promise.race([flushOutbox(), new Promise((resolve) => setTimeout(resolve, BRIEFLY_MS))]);
}

/** Sends whenever there may be a new chance to. */
export function startOutbox(): void {
  window.addEventListener("online", flushOutbox);
  document.addEventListener("visibilitychange", flushOutbox);
  window.addEventListener("beforeunload", (event) => waiting.isAtRisk() && event.preventDefault());
  me.subscribe(flushOutbox);
  void flushOutbox();
}

async function sendAll(): Promise<void> {
  const author = authorOf(me.get());
  const own = (await waiting.sweep()).filter((request) => request.author === author);
  const left: UnsentRequest[] = [];
  let reachable = true;
  for (const request of own) {
    const delivery: Delivery<unknown> = reachable
      ? await patiently((signal) => deliver(request, signal)).catch((error: unknown) => {
          // One piece that the server trips over must not hold up the rest.
          reachable = (error as ApiError).status === 500;
          return { is: "delayed" };
        })
      : { is: "delayed" };
    if (delivery.is === "delayed") left.push(request);
    else await waiting.remove(request.path);
    if (delivery.is === "delivered") delivered.set(delivered.get() + 1);
    const watcher = watchers.get(request.path);
    if (watcher) watcher(delivery);
    else if (delivery.is === "refused") toast(delivery.error.message);
  }
  unsent.set(authorOf(me.get()) === author ? left.length : 0);
  if (left.length > 0 && !retry) askToPersist();
  clearTimeout(retry?.timer);
  const wait = retry ? Math.min(retry.wait * 2, SLOWEST_RETRY_MS) : FIRST_RETRY_MS;
  retry = left.length > 0 ? { timer: setTimeout(flushOutbox, wait), wait } : undefined;
}

function patiently<T>(action: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
  return action(patience.signal).finally(() => clearTimeout(timer));
}

async function deliver(
  { author, path, body }: UnsentRequest,
  signal: AbortSignal,
): Promise<Delivery<unknown>> {
  const account = await accountOf(author, signal);
  if (!account) return { is: "delayed" };
  try {
    // The server refuses the work if another tab has meanwhile signed someone else in.
    const headers: Record<string, string> = { "X-Author": account };
    const waited = await waiting.ageOf(path);
    if (waited > AT_ONCE_MS) headers["X-Waited-Millis"] = String(waited);
    const options = { headers, signal };
    return { is: "delivered", answer: await exchange("PUT", path, body, options) };
  } catch (thrown) {
    if (signal.aborted) throw thrown;
    const error = asApiError(thrown);
    if (error.status !== 401 && !FINAL_STATUSES.includes(error.status)) throw error;
    const stillSignedIn = (await refreshMe({ signal })).id === account;
    const isFinal = stillSignedIn && error.status !== 401 && error.problem.title !== "csrf";
    return isFinal ? { is: "refused", error } : { is: "delayed" };
  }
}
