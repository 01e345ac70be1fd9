import { Store, useStore } from "../store/store";

const SHOWN_MS = 5000;
const shown = new Store<{ text: string } | undefined>(undefined);

/** Says briefly that something was done. */
export function toast(text: string): void {
  const message = { text };
  shown.set(message);
  setTimeout(() => shown.get() === message && shown.set(undefined), SHOWN_MS);
}

export function Toasts() {
  const message = useStore(shown);
  return (
    <div className="toasts" aria-live="polite">
      {message && <p>{message.text}</p>}
    </div>
  );
}
