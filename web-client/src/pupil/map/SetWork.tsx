import { Camera, CircleCheck, NotebookPen } from "lucide-react";
import { Link } from "wouter";
import { useResource } from "../../api/hooks";
import { useMe } from "../../api/me";
import { ButtonLink } from "../../design";
import { longDayName } from "../../i18n/dates";
import { useKeptResource } from "../../outbox/kept";
import { t } from "../messages";
import { CommentCard, useComments } from "../mine/comments";
import { hrefOf } from "./workHref";

const MOST_DONE_SHOWN = 2;

/** What the teacher has set, with what is still to do first, and their latest comment. */
export function SetWork() {
  const isPupil = useMe().role === "pupil";
  const all = useKeptResource("/api/my/assignments", isPupil ? {} : null).data?.items ?? [];
  const printed = useResource("/api/my/worksheets", all.length > 0 ? {} : null).data?.items ?? [];
  const [comment] = useComments();
  const done = all.filter((it) => it.done).slice(0, MOST_DONE_SHOWN);
  const shown = [...all.filter((it) => !it.done), ...done];
  if (shown.length === 0 && !comment) return null;
  return (
    <section className="stack">
      <h2>{t("setWork")}</h2>
      <div className="grid">
        {shown.map((work) => (
          <Link
            key={work.id}
            href={hrefOf(work)}
            className={`card note-card tone-${work.done ? "good" : "warn"}`}
          >
            {work.done ? <CircleCheck aria-hidden /> : <NotebookPen aria-hidden />}
            <span>
              <strong>{work.title}</strong>
              {work.note}
              <small>
                {work.done ? t("done") : work.due && t("due", { day: longDayName(work.due) })}
              </small>
            </span>
          </Link>
        ))}
        {comment && <CommentCard comment={comment} />}
      </div>
      {printed.length > 0 && (
        <div className="row">
          <ButtonLink icon={Camera} href="/hand-in">
            {t("handIn")}
          </ButtonLink>
        </div>
      )}
    </section>
  );
}
