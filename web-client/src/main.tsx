import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./design/base.css";
import { App } from "./App";
import { startForgetting } from "./accounts/forgetting";
import { followSignIn, loadMe } from "./api/me";
import { Loading } from "./design";
import { startOutbox } from "./outbox/outbox";
import { followWords } from "./settings/followWords";
import { IS_FRAMED } from "./shell/framed";
import { t } from "./shell/messages";
import { startSpeech } from "./sound/speech";

const FONT_PATIENCE_MS = 3000;

/** A font that came after the first screen would wrap its words anew, and move the paper. */
function loadFonts(): Promise<unknown> {
  return Promise.race([
    Promise.allSettled(["Fredoka", "Nunito"].map((name) => document.fonts.load(`1em ${name}`))),
    new Promise((resolve) => setTimeout(resolve, FONT_PATIENCE_MS)),
  ]);
}

async function start(element: HTMLElement): Promise<void> {
  const root = createRoot(element);
  root.render(<Loading />);
  // A frame has no session, and must not tell the other windows that they have none.
  await Promise.all([IS_FRAMED || loadMe(), loadFonts()]);
  await followWords();
  if (!IS_FRAMED) {
    followSignIn();
    startOutbox();
    startSpeech();
    startForgetting();
  }
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

function refuseOldBrowser(element: HTMLElement): void {
  element.className = "empty";
  element.textContent = t("oldBrowser");
}

const element = document.getElementById("root") as HTMLElement;
// Safari gained all three in 15.4, with the rest of what is used here.
if (["HTMLDialogElement", "BroadcastChannel", "structuredClone"].every((it) => it in window)) {
  void start(element);
} else {
  refuseOldBrowser(element);
}

// Browsers offer service workers only over HTTPS and on localhost. Nothing else depends on it.
if (import.meta.env.PROD && !IS_FRAMED)
  navigator.serviceWorker?.register("/sw.js").catch(console.warn);
