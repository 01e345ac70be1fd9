/** Reads what `remember` kept. Private browsing may refuse storage, which is like having none. */
export function recall<T>(key: string): T | undefined {
  try {
    return JSON.parse(localStorage.getItem(`inkstave.${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a small value on this device; `undefined` forgets it. */
export function remember(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`inkstave.${key}`);
    else localStorage.setItem(`inkstave.${key}`, JSON.stringify(value));
  } catch {
    // Nothing kept here is needed to carry on.
  }
}
