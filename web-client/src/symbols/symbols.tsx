import { createContext, type ReactNode, useContext } from "react";
import type { Drawing } from "../ink/drawing";
import { useKeptResource } from "../outbox/kept";

/** A symbol with the timed strokes of a model hand. */
export interface ModelSymbol {
  id: string;
  name: string;
  drawing: Drawing;
}

const NONE: ModelSymbol[] = [];
const Symbols = createContext(NONE);

/** Fetches the symbols once for all the screens inside it. */
export function WithSymbols({ children }: { children: ReactNode }) {
  const { data = NONE } = useKeptResource<ModelSymbol[]>("/api/symbols");
  return <Symbols value={data}>{children}</Symbols>;
}

export function useSymbols(): ModelSymbol[] {
  return useContext(Symbols);
}
