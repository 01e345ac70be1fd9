import type { Drawing } from "../ink/drawing";
import { useKeptResource } from "../outbox/kept";

/** A symbol with the timed strokes of a model hand. */
export interface ModelSymbol {
  id: string;
  name: string;
  drawing: Drawing;
}

export function useSymbols(): ModelSymbol[] {
  return useKeptResource<ModelSymbol[]>("/api/symbols").data ?? [];
}
