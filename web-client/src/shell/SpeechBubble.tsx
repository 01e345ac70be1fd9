import type { ReactNode } from "react";
import { Mascot } from "../design";
import { useScrollToStart } from "../design/scrolling";
import { SpeakButton } from "../settings/SpeakButton";
import "./speech-bubble.css";

/** The mascot, with some words in a bubble that can be read aloud. */
export function SpeechBubble({
  text,
  aside,
  children,
}: {
  text: string;
  aside?: string;
  children?: ReactNode;
}) {
  useScrollToStart(text);
  return (
    <div className="says">
      <Mascot />
      <div className="says-bubble">
        <div>
          <p className="says-text">{text}</p>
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
