import { createStore, del, entries, get, set } from "idb-keyval";

interface Kept<T> {
  value: T;
  at: number;
}

const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * Values kept on this device for some days, in IndexedDB. Where the browser refuses that, they
 * last as long as the page.
 */
export class Shelf<T> {
  private readonly unsaved = new Map<string, Kept<T>>();
  private readonly store;

  constructor(
    name: string,
    private readonly days: number,
  ) {
    this.store = createStore(`inkstave-${name}`, name);
  }

  async get(key: string): Promise<T | undefined> {
    const kept = this.unsaved.get(key) ?? (await quietly(() => get<Kept<T>>(key, this.store)));
    return kept?.value;
  }

  async put(key: string, value: T): Promise<void> {
    const kept = { value, at: Date.now() };
    this.unsaved.set(key, kept);
    await quietly(async () => {
      await set(key, kept, this.store);
      if (this.unsaved.get(key) === kept) this.unsaved.delete(key);
    });
  }

  async remove(key: string): Promise<void> {
    this.unsaved.delete(key);
    await quietly(() => del(key, this.store));
  }

  /** Removes what has been kept too long, and gives the rest, oldest first. */
  async sweep(): Promise<T[]> {
    const saved = (await quietly(() => entries<string, Kept<T>>(this.store))) ?? [];
    const all = [...new Map([...saved, ...this.unsaved])].sort(([, a], [, b]) => a.at - b.at);
    const isStale = ({ at }: Kept<T>) => Date.now() - at > this.days * DAY_MS;
    await Promise.all(all.filter(([, kept]) => isStale(kept)).map(([key]) => this.remove(key)));
    return all.filter(([, kept]) => !isStale(kept)).map(([, { value }]) => value);
  }
}

async function quietly<T>(action: () => Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch {
    return undefined;
  }
}
