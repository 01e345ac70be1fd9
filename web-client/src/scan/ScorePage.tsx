import { usePolling, useResource } from "../api/hooks";
import { ButtonLink, Empty, Loaded, Loading, Mascot } from "../design";
import { useKept } from "../outbox/kept";
import { StaffShell } from "../shell/StaffShell";
import { Progress } from "../upload/Progress";
import type { Unsaved } from "./editing/Saver";
import { t } from "./messages";
import { Workbench } from "./Workbench";

/** One score: its progress while it is read, then the score itself or why there is none. */
export function ScorePage({ id }: { id: string }) {
  const resource = useResource("/api/scores/{id}", { id });
  const opened = resource.data;
  usePolling(resource, opened?.entry.status === "reading");
  const kept = useKept<Unsaved>(`score ${id}`);
  if (!kept.ready) return <Loading />;
  if (opened?.draft) return <Workbench key={id} opened={opened} first={opened.draft} kept={kept} />;
  return (
    <StaffShell title={opened?.entry.title ?? t("library")} back="/scores">
      <Loaded resource={resource}>
        {({ entry }) =>
          entry.status === "failed" ? (
            <Empty title={t("failed")}>
              <p role="alert">{entry.message}</p>
              <ButtonLink kind="primary" href="/scores">
                {t("tryAnother")}
              </ButtonLink>
            </Empty>
          ) : (
            <div className="empty">
              <Mascot size={96} mood="thinking" />
              <Progress {...entry} />
              <p className="muted">{t("mayLeave")}</p>
            </div>
          )
        }
      </Loaded>
    </StaffShell>
  );
}
