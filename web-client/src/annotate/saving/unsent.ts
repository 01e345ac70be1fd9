import type { Answer } from "../../api/contract";
import { ApiError, api, asApiError } from "../../api/http";
import { me, refreshMe } from "../../api/me";
import { uuid } from "../../outbox/uuid";
import { askToPersist, DeviceStore } from "../../store/DeviceStore";
import { Store } from "../../store/store";
import { type Change, changed } from "./changes";
import { t } from "./messages";

/** An annotation as the server last gave it. */
export type Saved = Answer<"put", "/api/annotation/drawings/{id}">;

interface Unsent {
  key: string;
  annotator: string;
  drawing: string;
  order: number;
  change: Change;
}

interface Saving {
  /** Oldest first. */
  unsent: Unsent[];
  saved: Record<string, Saved | undefined>;
  /** Why the unsent must wait. */
  error?: ApiError;
  /** What became of a change, where its author would not expect that. */
  news?: string;
}

const ROUTE = "/api/annotation/drawings/{id}";
const DAYS_KEPT = 90;
const RETRY_MS = 15_000;
const PATIENCE_MS = 20_000;
const MOST_MERGES = 5;
const REFUSALS = [400, 404, 413];

/** Holds only positions of strokes and their names, and no ink. */
const device = new DeviceStore<Unsent>("annotations", DAYS_KEPT);
/** This tab's own, which it sends even if another tab has done so, to learn the result. */
const own = new Map<string, Unsent>();

export const saving = new Store<Saving>({ unsent: [], saved: {} });
const update = (part: Partial<Saving>) => saving.set({ ...saving.get(), ...part });

/** A request that was given up on is as good as a lost network. */
const failureOf = (error: unknown) =>
  error instanceof DOMException ? new ApiError(0) : asApiError(error);

let order = 0;
let sending = Promise.resolve(true);
let retry: ReturnType<typeof setTimeout> | undefined;

export const isOnlyInPage = () => device.isAtRisk();
export const dismissNews = () => update({ news: undefined });

/** Notes what the server has of a drawing; with nothing, that it is being fetched afresh. */
export function know(drawing: string, saved?: Saved): void {
  update({ saved: { ...saving.get().saved, [drawing]: saved } });
}

/** Keeps a change on the device until the server has it. Tells whether all is sent. */
export async function keep(drawing: string, change: Change): Promise<boolean> {
  order = Math.max(order + 1, Date.now());
  const entry = { key: uuid(), annotator: me.get().id ?? "", drawing, order, change };
  own.set(entry.key, entry);
  update({ unsent: [...saving.get().unsent, entry] });
  const stored = device.put(entry.key, entry);
  sending = sending.then((sent) => stored.then(() => sent));
  return sendUnsent();
}

/** Sends whatever this annotator has left on the device, from any tab. Tells whether all is sent. */
export function sendUnsent(): Promise<boolean> {
  sending = sending.then(async () => {
    clearTimeout(retry);
    try {
      const unsent = await gather();
      for (const drawing of new Set(unsent.map((it) => it.drawing))) {
        await send(unsent.filter((it) => it.drawing === drawing));
      }
      update({ error: undefined });
      return true;
    } catch (error) {
      update({ error: failureOf(error) });
      askToPersist();
      retry = setTimeout(sendUnsent, RETRY_MS);
      return false;
    }
  });
  return sending;
}

async function gather(): Promise<Unsent[]> {
  const others = (await device.sweep()).filter((it) => !own.has(it.key));
  const unsent = [...others, ...own.values()]
    .filter((it) => it.annotator === me.get().id)
    .sort((a, b) => a.order - b.order);
  update({ unsent });
  return unsent;
}

/** One drawing's changes go together, but one by one if they are refused, so the good ones stay. */
async function send(entries: Unsent[]): Promise<void> {
  const [first] = entries;
  if (!first) return;
  try {
    const saved = await merge(first, entries);
    if (saved) await settle(entries, { saved: { ...saving.get().saved, [first.drawing]: saved } });
  } catch (error) {
    const { status, message } = failureOf(error);
    if (!REFUSALS.includes(status)) throw error;
    if (status === 404) return settle(entries, { news: t("gone") });
    if (entries.length === 1) return settle(entries, { news: t("refused", { cause: message }) });
    for (const entry of entries) await send([entry]);
  }
}

/** Lays changes over the server's latest version. Gives nothing once someone else is signed in. */
async function merge({ drawing: id, annotator }: Unsent, entries: Unsent[]) {
  let base = saving.get().saved[id];
  const opened = base?.version;
  for (let merges = 0; ; merges++) {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    if (!base && (await refreshMe({ signal })).id !== annotator) return undefined;
    base ??= await api.get(ROUTE, { params: { id }, signal });
    const body = entries.map((it) => it.change).reduce(changed, base.mine);
    try {
      const params = { id, version: base.version };
      const saved = await api.put(ROUTE, {
        params,
        body,
        signal,
        headers: { "X-Author": annotator },
      });
      if (opened && opened !== base.version) update({ news: t("merged") });
      return saved;
    } catch (error) {
      if (failureOf(error).status !== 409 || merges === MOST_MERGES) throw error;
      base = undefined;
    }
  }
}

async function settle(entries: Unsent[], result: Partial<Saving>): Promise<void> {
  const keys = entries.map((it) => it.key);
  for (const key of keys) own.delete(key);
  update({ ...result, unsent: saving.get().unsent.filter((it) => !keys.includes(it.key)) });
  await Promise.all(keys.map((key) => device.remove(key)));
}

window.addEventListener("online", sendUnsent);
window.addEventListener("beforeunload", (event) => {
  if (isOnlyInPage()) event.preventDefault();
});
