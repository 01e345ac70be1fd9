import { useCallback, useEffect, useRef, useState } from "react";
import { serversWords } from "../i18n/locale";
import type { Answer, Omissible, Params, Route } from "./contract";
import { type ApiError, asApiError, exchange } from "./http";
import { fill } from "./urls";

export interface Resource<T> {
  data: T | undefined;
  error: ApiError | undefined;
  /** Fetches again; the old data stays on show meanwhile. */
  reload: () => void;
}

/** After these, what was fetched earlier must leave the screen. */
const NO_LONGER_THEIRS = [401, 403, 404];

/** The parameters of a GET, or null to fetch nothing yet. */
export type Wanted<R extends Route<"get">> = Omissible<Params<"get", R> | null>;

/** GETs a route, and again when its parameters change or a lost network is back. */
export function useResource<R extends Route<"get">>(
  route: R,
  ...[params]: Wanted<R>
): Resource<Answer<"get", R>> {
  return useAddress(params === null ? null : fill(route, params));
}

/** What `useResource` and its like are built on: they check the address, and know its answer. */
export function useAddress<T>(path: string | null): Resource<T> {
  const [answer, setAnswer] = useState<{ path: string; data?: T; error?: ApiError }>();
  const pending = useRef<AbortController>(undefined);
  const reload = useCallback(() => {
    pending.current?.abort();
    if (path === null) return;
    pending.current = new AbortController();
    const { signal } = pending.current;
    exchange<T>("GET", path, undefined, { signal }).then(
      (data) => signal.aborted || setAnswer({ path, data }),
      (error: unknown) => {
        if (signal.aborted) return;
        const refusal = asApiError(error);
        const stays = !NO_LONGER_THEIRS.includes(refusal.status);
        setAnswer((old) => ({ ...(stays && old?.path === path && old), path, error: refusal }));
      },
    );
  }, [path]);
  useEffect(() => {
    reload();
    const stop = serversWords.subscribe(reload);
    return () => {
      stop();
      pending.current?.abort();
    };
  }, [reload]);
  const current = answer?.path === path ? answer : undefined;
  const wasOffline = current?.error?.status === 0;
  useEffect(() => {
    if (!wasOffline) return;
    window.addEventListener("online", reload);
    return () => window.removeEventListener("online", reload);
  }, [wasOffline, reload]);
  return { data: current?.data, error: current?.error, reload };
}

const POLL_MS = 800;

/** Fetches a resource again, a moment after each answer or failure, for as long as work goes on. */
export function usePolling({ data, error, reload }: Resource<unknown>, busy: boolean): void {
  useEffect(() => {
    if (!busy || !(data || error)) return;
    const timer = setTimeout(reload, POLL_MS);
    return () => clearTimeout(timer);
  }, [busy, data, error, reload]);
}

/** Runs something that a button or form starts, and keeps whether it is busy or has failed. */
export function useAction<Args extends unknown[]>(action: (...args: Args) => Promise<unknown>) {
  const [state, setState] = useState<{ busy: boolean; error?: ApiError }>({ busy: false });
  async function run(...args: Args) {
    setState({ busy: true });
    try {
      await action(...args);
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: asApiError(error) });
    }
  }
  /** For a form's `onSubmit`, where the action takes no arguments. */
  function submit(event: { preventDefault(): void }) {
    event.preventDefault();
    void run(...([] as unknown as Args));
  }
  return { run, submit, busy: state.busy, error: state.error };
}
