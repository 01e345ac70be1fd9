import { useMemo } from "react";
import { isVisible, type Stroke } from "../ink/drawing";
import { packed, unpacked } from "../ink/packed";
import { useKept } from "../outbox/kept";
import type { Try } from "./useTries";

/** Unfinished work as it was found on the device, and the means to keep it there. */
export interface Draft {
  strokes: Stroke[];
  tries: Try[];
  keepStrokes: (strokes: Stroke[]) => void;
  keepTries: (tries: Try[]) => void;
}

/** A slot holds one piece of work, which is taken up again only for the same task. */
export function useDraft(slot: string, task: string): Draft | undefined {
  const ink = useKept<{ task: string; strokes: string[] }>(`ink ${slot}`);
  const sent = useKept<{ task: string; tries: Try[] }>(`tries ${slot}`);
  const found = ink.found?.task === task ? ink.found : undefined;
  const strokes = useMemo(() => unpacked(found?.strokes ?? []), [found]);
  if (!ink.ready || !sent.ready) return undefined;
  const resumed = strokes.some(isVisible);
  return {
    strokes: resumed ? strokes : [],
    tries: resumed && sent.found?.task === task ? sent.found.tries : [],
    keepStrokes: (now) => ink.save({ task, strokes: packed(now) }),
    keepTries: (tries) => sent.save({ task, tries }),
  };
}
