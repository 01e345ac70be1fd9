import { useEffect, useState } from "react";
import { useAuthor } from "../outbox/author";
import { Draft } from "./Draft";

/** The present author's unfinished work. Its edition changes when another tab has written on it. */
export function useDraft(slot: string, task: string) {
  const author = useAuthor();
  const [opened, setOpened] = useState<{ draft: Draft; edition: number }>();
  useEffect(() => {
    const place = { author, slot, task };
    let latest = 0;
    async function open() {
      const edition = ++latest;
      const draft = await Draft.open(place);
      if (edition === latest) setOpened({ draft, edition });
    }
    void open();
    const stopFollowing = Draft.follow(place, open);
    return () => {
      latest++;
      stopFollowing();
      setOpened(undefined);
    };
  }, [author, slot, task]);
  return opened;
}
