import { useState } from "react";
import { type Resource, useResource } from "./hooks";

export interface Page<T> {
  items: T[];
  more: boolean;
}

export interface Paged<T> extends Resource<Page<T>> {
  page: number;
  turnTo: (page: number) => void;
}

/** One page of a list at a time. A new path starts again at the first. */
export function usePaged<T>(path: string): Paged<T> {
  const [place, setPlace] = useState({ path, page: 0 });
  const page = place.path === path ? place.page : 0;
  const resource = useResource<Page<T>>(`${path}${path.includes("?") ? "&" : "?"}page=${page}`);
  return { ...resource, page, turnTo: (to) => setPlace({ path, page: to }) };
}
