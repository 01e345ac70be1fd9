import { useCallback, useEffect, useRef, useState } from "react";
import { type ApiError, api, asApiError } from "./http";

export interface Resource<T> {
  data: T | undefined;
  error: ApiError | undefined;
  /** Fetches again; the old data stays on show meanwhile. */
  reload: () => void;
}

/** GETs a path, and again when it changes or a lost network is back. A null path fetches nothing. */
export function useResource<T>(path: string | null): Resource<T> {
  const [answer, setAnswer] = useState<{ path: string; data?: T; error?: ApiError }>();
  const pending = useRef<AbortController>(undefined);
  const reload = useCallback(() => {
    pending.current?.abort();
    if (path === null) return;
    pending.current = new AbortController();
    const { signal } = pending.current;
    api.get<T>(path, { signal }).then(
      (data) => signal.aborted || setAnswer({ path, data }),
      (error: unknown) =>
        signal.aborted ||
        setAnswer((old) => ({ ...(old?.path === path && old), path, error: asApiError(error) })),
    );
  }, [path]);
  useEffect(() => {
    reload();
    return () => pending.current?.abort();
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
