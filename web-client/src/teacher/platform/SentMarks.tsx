import { Send } from "lucide-react";
import { useEffect } from "react";
import type { Answer } from "../../api/contract";
import { useAction, usePolling, useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, Notice } from "../../design";
import { momentName } from "../../i18n/dates";
import { useShownPupils } from "../hiddenNames";
import type { Named } from "../types";
import { t } from "./messages";

type Book = NonNullable<Answer<"get", "/api/assignments/{id}/platform">["book"]>;

/** So that it follows pupils who finish, and an exam's marks as they are given out. */
const REFRESH_MS = 10_000;

/** How a piece of work's marks stand in a learning platform's book, if its class has one. */
export function SentMarks({ id }: { id: string }) {
  const resource = useResource("/api/assignments/{id}/platform", { id });
  const { reload } = resource;
  const book = resource.data?.book;
  const send = useAction(() =>
    api.put("/api/assignments/{id}/platform", { params: { id } }).then(reload),
  );
  const hasColumn = book?.hasColumn;
  useEffect(() => {
    const timer = hasColumn ? setInterval(reload, REFRESH_MS) : undefined;
    return () => clearInterval(timer);
  }, [hasColumn, reload]);
  usePolling(resource, Boolean(book?.sending));
  if (!book) return null;
  return (
    <section className="card stack">
      <div className="row row-between">
        <h2>{t("marksIn", { platform: book.platform })}</h2>
        {book.failed.length > 0 && (
          <Button icon={Send} busy={send.busy} onClick={() => send.run()}>
            {t("sendNow")}
          </Button>
        )}
      </div>
      {book.hasColumn ? (
        <Progress book={book} />
      ) : (
        <p>{t("noColumn", { platform: book.platform })}</p>
      )}
      {send.error && <Notice tone="bad">{send.error.message}</Notice>}
    </section>
  );
}

function Progress({ book }: { book: Book }) {
  const { platform, held, sent, sending, failed, unmatched } = book;
  const shown = useShownPupils();
  const names = (pupils: readonly Named[]) =>
    shown
      .all(pupils)
      .map(({ name }) => name)
      .join(", ");
  const causes = [...new Set(failed.map(({ cause }) => cause))];
  return (
    <>
      <p role="status">
        {held ? t("held") : t("sent", { count: sent })}
        {sending > 0 && ` ${t("sending", { count: sending })}`}
      </p>
      {causes.map((cause) => {
        const some = failed.filter((it) => it.cause === cause);
        const [next = ""] = some.map(({ retryAt }) => retryAt).sort();
        return (
          <Notice key={cause} tone="warn">
            {t("failed", { names: names(some), cause, when: momentName(next) })}
          </Notice>
        );
      })}
      {unmatched.length > 0 && (
        <Notice>{t("unmatched", { names: names(unmatched), platform })}</Notice>
      )}
    </>
  );
}
