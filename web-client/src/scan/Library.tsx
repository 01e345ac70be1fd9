import { Download, Music, Trash2 } from "lucide-react";
import { useState } from "react";
import { Link, useLocation } from "wouter";
import { useResource } from "../api/hooks";
import { api } from "../api/http";
import { refreshMe, useMe } from "../api/me";
import { Badge, Button, ButtonLink, ConfirmDialog, IconButton, Loaded } from "../design";
import { LOCALE } from "../i18n/bundle";
import { StaffShell } from "../shell/StaffShell";
import { type Entry, pathOf } from "./api";
import { t } from "./messages";
import { DropZone } from "./upload/DropZone";
import { Progress, useReloading } from "./upload/Progress";

const DAY = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium" });

/** Where music comes in, and the scores that the user has. */
export function Library() {
  const me = useMe();
  const [, navigate] = useLocation();
  const [page, setPage] = useState(0);
  const [doomed, setDoomed] = useState<Entry>();
  const list = useResource<{ items: Entry[]; more: boolean }>(
    me.id ? `/api/scores?page=${page}` : null,
  );
  const entries = list.data?.items ?? [];
  useReloading(
    list,
    entries.some(({ status }) => status === "reading"),
  );

  async function added(entry: Entry, alone: boolean) {
    if (!me.id) await refreshMe();
    if (alone) return navigate(`/scores/${entry.id}`);
    setPage(0);
    list.reload();
  }

  const samples = entries.some((entry) => entry.corrected && entry.pageCount > 0) && (
    <ButtonLink icon={Download} href="/api/score-samples" download>
      {t("allSamples")}
    </ButtonLink>
  );
  return (
    <StaffShell title={t("library")} actions={samples}>
      <DropZone path="/api/scores" title={t("dropTitle")} hint={t("dropHint")} onAdded={added} />
      {me.id && (
        <Loaded resource={list}>
          {({ more }) => (
            <>
              <ul className="plain-list grid scan-library">
                {entries.map((entry) => (
                  <Card key={entry.id} entry={entry} onDelete={() => setDoomed(entry)} />
                ))}
              </ul>
              <div className="row">
                {page > 0 && <Button onClick={() => setPage(page - 1)}>{t("newer")}</Button>}
                {more && <Button onClick={() => setPage(page + 1)}>{t("older")}</Button>}
              </div>
            </>
          )}
        </Loaded>
      )}
      {doomed && (
        <ConfirmDialog
          title={t("deleteScore", { title: doomed.title })}
          confirm={t("delete")}
          onConfirm={() => api.delete(pathOf(doomed.id)).then(list.reload)}
          onClose={() => setDoomed(undefined)}
        >
          <p>{t("deleteWarning")}</p>
        </ConfirmDialog>
      )}
    </StaffShell>
  );
}

function Card({ entry, onDelete }: { entry: Entry; onDelete: () => void }) {
  const { id, title, status, pageCount } = entry;
  return (
    <li className="card scan-card">
      <div className="scan-thumbnail">
        {status === "ready" && pageCount > 0 ? (
          <img src={`${pathOf(id)}/thumbnail`} alt="" loading="lazy" />
        ) : (
          <Music aria-hidden />
        )}
      </div>
      <div>
        <Link href={`/scores/${id}`}>{title || t("untitled")}</Link>
        {status === "reading" ? (
          <Progress {...entry} />
        ) : (
          <p className="muted">
            {DAY.format(new Date(entry.createdAt))}
            {pageCount > 0 && ` · ${t("pages", { count: pageCount })}`}
          </p>
        )}
        {status === "failed" && <Badge tone="bad">{t("notRead")}</Badge>}
        {entry.corrected && <Badge tone="good">{t("corrected")}</Badge>}
      </div>
      <IconButton
        kind="quiet"
        icon={Trash2}
        label={t("deleteScore", { title })}
        onClick={onDelete}
      />
    </li>
  );
}
