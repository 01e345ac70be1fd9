import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./design/base.css";
import { App } from "./App";
import { loadMe } from "./api/me";

loadMe().then(() => {
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
