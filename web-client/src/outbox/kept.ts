import { useEffect, useState } from "react";
import type { Answer, Route } from "../api/contract";
import { type Resource, useAddress, type Wanted } from "../api/hooks";
import { fill } from "../api/urls";
import { DeviceStore } from "../store/DeviceStore";
import { useAuthor } from "./author";

const KEPT_DAYS = 30;
/** Weak Wi-Fi can take a minute to fail. */
const PATIENCE_MS = 4000;

/** Work under way, and copies of what was fetched. Each key begins with its author. */
export const unfinished = new DeviceStore<unknown>("unfinished", KEPT_DAYS);

export interface Kept<T> {
  /** Whether the device has been asked yet. */
  ready: boolean;
  /** What was there when the component came; saving does not change it. */
  found: T | undefined;
  save: (value: T | undefined) => void;
}

/** Something of the present author's that outlasts a reload. */
export function useKept<T>(name: string): Kept<T> {
  const key = `${useAuthor()} ${name}`;
  const [loaded, setLoaded] = useState<{ key: string; found: unknown }>();
  useEffect(() => {
    let wanted = true;
    unfinished.get(key).then((found) => wanted && setLoaded({ key, found }));
    return () => {
      wanted = false;
    };
  }, [key]);
  const ready = loaded?.key === key;
  return {
    ready,
    found: ready ? (loaded.found as T) : undefined,
    save: (value) =>
      void (value === undefined ? unfinished.remove(key) : unfinished.put(key, value)),
  };
}

/** As `useResource`, but with a lost or weak network it gives this author's last copy. */
export function useKeptResource<R extends Route<"get">>(
  route: R,
  ...[params]: Wanted<R>
): Resource<Answer<"get", R>> {
  const path = params === null ? null : fill(route, params);
  const resource = useAddress<Answer<"get", R>>(path);
  const copy = useKept<Answer<"get", R>>(`GET ${path}`);
  const key = `${useAuthor()} GET ${path}`;
  const [overdue, setOverdue] = useState<string>();
  useEffect(() => {
    if (resource.data !== undefined) {
      void unfinished.put(key, resource.data);
      return;
    }
    const timer = setTimeout(() => setOverdue(key), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [key, resource.data]);
  const status = resource.error?.status;
  const unreachable = status === undefined ? overdue === key : status === 0 || status >= 500;
  return { ...resource, data: resource.data ?? (unreachable ? copy.found : undefined) };
}
