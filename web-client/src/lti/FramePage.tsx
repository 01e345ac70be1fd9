import type { ReactNode } from "react";
import { Mascot } from "../design";
import { useTitle } from "../shell/useTitle";

/** A page for a platform's frame. It has no links, since no other screen works there. */
export function FramePage({ title, children }: { title: string; children: ReactNode }) {
  useTitle(title);
  return (
    <main className="empty">
      <Mascot size={96} />
      <h1>{title}</h1>
      {children}
    </main>
  );
}
