import { type ApiError, api, asApiError } from "../../api/http";
import { Store } from "../../store/store";
import type { Draft } from "../types";

export type SaveState = "saved" | "saving" | ApiError;

/** Corrections that the server has not got, and the revision that they follow. */
export interface Unsaved {
  revision: number;
  draft: Draft;
}

const QUIET_MS = 600;
const RETRY_MS = 5000;

/** Saves the latest draft shortly after each change, one request at a time. */
export class Saver {
  readonly state = new Store<SaveState>("saved");
  private unsaved: Draft | undefined;
  /** A draft whose request got no answer. It is sent again first, since it may have arrived. */
  private unanswered: Draft | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly id: string,
    private revision: number,
    private readonly keepOnDevice: (unsaved: Unsaved | undefined) => void,
  ) {}

  offer(draft: Draft): void {
    this.unsaved = draft;
    this.keep();
    // These outlast the score's page, as the retries do.
    window.addEventListener("beforeunload", this.warn);
    document.addEventListener("visibilitychange", this.hurry);
    if (this.state.get() === "saved") this.state.set("saving");
    this.flushIn(QUIET_MS);
  }

  /** Resolves once everything offered is saved. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    const done = this.queue.then(() => this.send());
    this.queue = done.catch(() => {});
    return done;
  }

  /** Saves at once. A failure shows through `state`. */
  readonly hurry = () => void this.flush().catch(() => {});

  private readonly warn = (event: Event) => event.preventDefault();

  /** An iPad closes a page without that warning. */
  private keep(): void {
    this.keepOnDevice(this.unsaved && { revision: this.revision, draft: this.unsaved });
  }

  private flushIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.hurry, ms);
  }

  private async send(): Promise<void> {
    while (this.unsaved) {
      const draft = this.unanswered ?? this.unsaved;
      try {
        const params = { id: this.id, revision: this.revision };
        this.revision = (await api.put("/api/scores/{id}", { params, body: draft })).revision;
      } catch (error) {
        const failure = asApiError(error);
        this.unanswered = failure.status === 0 || failure.status >= 500 ? draft : undefined;
        this.state.set(failure);
        if (this.unanswered) this.flushIn(RETRY_MS);
        throw failure;
      }
      this.unanswered = undefined;
      if (this.unsaved === draft) this.unsaved = undefined;
      this.keep();
    }
    window.removeEventListener("beforeunload", this.warn);
    document.removeEventListener("visibilitychange", this.hurry);
    this.state.set("saved");
  }
}
