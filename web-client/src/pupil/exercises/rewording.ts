import { useEffect, useEffectEvent } from "react";
import { api } from "../../api/http";
import { serversWords } from "../../i18n/locale";
import { useStore } from "../../store/store";
import type { Exercise } from "../course";

/** Something of the server's that the device keeps, and the language and note names that it is in. */
export interface Worded {
  words?: string;
}

export const fetchAgain = ({ id }: Exercise) => api.get("/api/exercises/{id}", { params: { id } });

/**
 * Fetches work under way again when its words are no longer the pupil's: a question that says B must
 * not be marked as one that says H. With no network, it stays as it is.
 */
export function useRewording<T extends Worded>(
  work: T | undefined,
  fetchText: (work: T) => Promise<Partial<T>>,
  replace: (work: T) => void,
): void {
  const words = useStore(serversWords);
  const isStale = work !== undefined && work.words !== words;
  const ask = useEffectEvent(async () => work && fetchText(work));
  const take = useEffectEvent((text?: Partial<T>) => work && replace({ ...work, ...text, words }));
  // biome-ignore lint/correctness/useExhaustiveDependencies: an answer in other words must be dropped
  useEffect(() => {
    if (!isStale) return;
    let wanted = true;
    ask().then(
      (text) => wanted && take(text),
      () => {},
    );
    return () => {
      wanted = false;
    };
  }, [isStale, words]);
}
