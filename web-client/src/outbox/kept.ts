import { useEffect, useState } from "react";
import { type Resource, useResource } from "../api/hooks";
import { Shelf } from "../store/shelf";
import { useAuthor } from "./author";

const KEPT_DAYS = 30;
const shelf = new Shelf<unknown>("unfinished", KEPT_DAYS);

export const forgetOldWork = () => shelf.sweep();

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
    shelf.get(key).then((found) => wanted && setLoaded({ key, found }));
    return () => {
      wanted = false;
    };
  }, [key]);
  const ready = loaded?.key === key;
  return {
    ready,
    found: ready ? (loaded.found as T) : undefined,
    save: (value) => void (value === undefined ? shelf.remove(key) : shelf.put(key, value)),
  };
}

/** As `useResource`, but with no network it gives the copy that this author last fetched. */
export function useKeptResource<T>(path: string | null): Resource<T> {
  const resource = useResource<T>(path);
  const copy = useKept<T>(`GET ${path}`);
  const key = `${useAuthor()} GET ${path}`;
  useEffect(() => {
    if (resource.data !== undefined) void shelf.put(key, resource.data);
  }, [key, resource.data]);
  useEffect(() => {
    window.addEventListener("online", resource.reload);
    return () => window.removeEventListener("online", resource.reload);
  }, [resource.reload]);
  const unreachable = resource.error?.status === 0 || (resource.error?.status ?? 0) >= 500;
  return { ...resource, data: resource.data ?? (unreachable ? copy.found : undefined) };
}
