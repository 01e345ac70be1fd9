import { useEffectEvent, useLayoutEffect } from "react";
import { Dialog } from "./Dialog";
import "./keys.css";

/** Hears every key that is pressed on the page, from the moment that the screen shows. */
export function useKeyPresses(onPress: (event: KeyboardEvent) => void): void {
  const pressed = useEffectEvent(onPress);
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => pressed(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}

interface Props {
  title: string;
  keys: (readonly [key: string, meaning: string])[];
  onClose: () => void;
}

/** Lists a screen's keys beside what each does. */
export function KeyList({ title, keys, onClose }: Props) {
  return (
    <Dialog title={title} onClose={onClose} wide>
      <dl className="key-list">
        {keys.map(([key, meaning]) => (
          <div key={key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
