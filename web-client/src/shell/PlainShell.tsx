import type { ReactNode } from "react";
import { SightButton } from "../settings/SightButton";
import { WordsButton } from "../settings/WordsButton";
import { Brand } from "./navigation";
import { useTitle } from "./useTitle";

/** One card in the middle of the screen, as for signing in. */
export function PlainShell(props: { title: string; wide?: boolean; children: ReactNode }) {
  useTitle(props.title);
  return (
    <main className={props.wide ? "plain-shell plain-shell-wide" : "plain-shell"}>
      <Brand />
      <div className="card stack">
        <h1>{props.title}</h1>
        {props.children}
      </div>
      <div className="row">
        <SightButton named />
        <WordsButton named />
      </div>
    </main>
  );
}
