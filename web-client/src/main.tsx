import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./design/base.css";
import { App } from "./App";
import { loadMe } from "./api/me";
import { startOutbox } from "./outbox/outbox";

loadMe().then(() => {
  startOutbox();
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});

// Browsers offer service workers only over HTTPS and on localhost. Nothing else depends on it.
if (import.meta.env.PROD) navigator.serviceWorker?.register("/sw.js").catch(console.warn);
