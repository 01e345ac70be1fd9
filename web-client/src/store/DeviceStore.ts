import { createStore, del, entries, get, keys, set, type UseStore } from "idb-keyval";

interface Kept<T> {
  value: T;
  at: number;
}

const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * Values kept on this device for some days, in IndexedDB. Where the browser refuses that, or the
 * device is full, they last as long as the page.
 */
export class DeviceStore<T> {
  private readonly unsaved = new Map<string, Kept<T>>();
  private store: UseStore;

  constructor(
    private readonly name: string,
    private readonly days: number,
  ) {
    this.store = this.connect();
  }

  /** Whether closing the page now would lose this value or, with none named, any. */
  isAtRisk(key?: string): boolean {
    return key === undefined ? this.unsaved.size > 0 : this.unsaved.has(key);
  }

  async get(key: string): Promise<T | undefined> {
    return (await this.find(key))?.value;
  }

  /** How long ago the value was put, in milliseconds. */
  async ageOf(key: string): Promise<number> {
    return Date.now() - ((await this.find(key))?.at ?? Date.now());
  }

  async keys(): Promise<string[]> {
    const saved = (await this.quietly((store) => keys<string>(store))) ?? [];
    return [...new Set([...saved, ...this.unsaved.keys()])];
  }

  async put(key: string, value: T): Promise<void> {
    this.unsaved.set(key, { value, at: Date.now() });
    await this.save(key);
  }

  async remove(key: string): Promise<void> {
    this.unsaved.delete(key);
    await this.quietly((store) => del(key, store));
  }

  /** Saves what could not be saved, removes what is too old, and gives the rest, oldest first. */
  async sweep(): Promise<T[]> {
    await Promise.all([...this.unsaved.keys()].map((key) => this.save(key)));
    const saved = (await this.quietly((store) => entries<string, Kept<T>>(store))) ?? [];
    const all = [...new Map([...saved, ...this.unsaved])].sort(([, a], [, b]) => a.at - b.at);
    const isStale = ({ at }: Kept<T>) => Date.now() - at > this.days * DAY_MS;
    await Promise.all(all.filter(([, kept]) => isStale(kept)).map(([key]) => this.remove(key)));
    return all.filter(([, kept]) => !isStale(kept)).map(([, { value }]) => value);
  }

  private async find(key: string): Promise<Kept<T> | undefined> {
    return this.unsaved.get(key) ?? (await this.quietly((store) => get<Kept<T>>(key, store)));
  }

  private save(key: string): Promise<void> {
    return this.quietly(async (store) => {
      const kept = this.unsaved.get(key);
      if (kept) await set(key, kept, store);
      if (this.unsaved.get(key) === kept) this.unsaved.delete(key);
    });
  }

  /** Safari cuts the connection of a page that was in the background, so a new one is tried. */
  private async quietly<R>(action: (store: UseStore) => Promise<R>): Promise<R | undefined> {
    for (let tries = 0; tries < 2; tries++) {
      const { store } = this;
      try {
        return await action(store);
      } catch (error) {
        if ((error as Error | null)?.name === "QuotaExceededError") break;
        if (this.store === store) this.store = this.connect();
      }
    }
    return undefined;
  }

  private connect(): UseStore {
    return createStore(`inkstave-${this.name}`, this.name);
  }
}

/**
 * Safari clears a site that has not been used for 7 to 30 days, unless it has granted this. Firefox
 * does not, and would put a question to the child.
 */
export function askToPersist(): void {
  const { storage, userAgent = "" } = globalThis.navigator ?? {};
  if (!userAgent.includes("Firefox")) storage?.persist?.().catch(() => undefined);
}
