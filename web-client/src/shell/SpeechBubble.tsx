import type { ReactNode } from "react";
import { Mascot } from "../design";
import { takeFocus } from "../design/focus";
import { useScrollToStart } from "../design/scrolling";
import { SpeakButton } from "../settings/SpeakButton";
import "./speech-bubble.css";

/** The mascot, with some words in a bubble that can be read aloud. */
export function SpeechBubble({
  text,
  aside,
  leads,
  children,
}: {
  text: string;
  aside?: string;
  /** Whether its words start a new step, and so take the focus for a screen reader to say. */
  leads?: boolean;
  children?: ReactNode;
}) {
  useScrollToStart(text);
  return (
    <div className="says">
      <Mascot />
      <div className="says-bubble">
        <div>
          <p
            key={text}
            className="says-text"
            ref={leads ? takeFocus : undefined}
            tabIndex={leads ? -1 : undefined}
          >
            {text}
          </p>
          <p className="says-aside" aria-live="polite">
            {aside}
          </p>
        </div>
        <SpeakButton text={`${text} ${aside ?? ""}`} />
      </div>
      {children}
    </div>
  );
}
