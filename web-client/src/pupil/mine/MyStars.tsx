import { Award, BookHeart } from "lucide-react";
import { Link } from "wouter";
import { useResource } from "../../api/hooks";
import { useMe } from "../../api/me";
import { usePaged } from "../../api/paged";
import { urlOf } from "../../api/urls";
import { Badge, ButtonLink, Loaded, Meter, Stars } from "../../design";
import { Pager } from "../../design/Pager";
import type { Attempt } from "../../feedback/reading";
import { longDayName } from "../../i18n/dates";
import { DrawingView } from "../../ink-view/DrawingView";
import { useLook } from "../../settings/look";
import { PupilShell } from "../../shell/PupilShell";
import { SpeechBubble } from "../../shell/SpeechBubble";
import type { Course, LessonSummary } from "../course";
import { t } from "../messages";
import { useCourse } from "../useCourse";
import { CommentCard, useComments } from "./comments";

const PAGE_SIZE = 8;
const MOST_COMMENTS = 6;

/** A child's own stars, work and skills. Nobody else's are ever shown beside them. */
export function MyStars() {
  const { id } = useMe();
  const course = useCourse();
  const look = useLook();
  const comments = useComments().slice(0, MOST_COMMENTS);
  const lessons = course.data?.grades.flatMap((grade) => grade.lessons) ?? [];
  const count = lessons.reduce((sum, { stars }) => sum + stars, 0);
  return (
    <PupilShell title={t("mine")}>
      <Loaded resource={course}>
        {({ skills }) => (
          <div className="pupil-column">
            <SpeechBubble text={count > 0 ? t("starsWon", { count, look }) : t("noStars")}>
              <ButtonLink icon={BookHeart} href="/my/book">
                <span className="wide-only">{t("book")}</span>
              </ButtonLink>
              {id && (
                <ButtonLink icon={Award} href="/report/mine">
                  <span className="wide-only">{t("myReport")}</span>
                </ButtonLink>
              )}
            </SpeechBubble>
            {comments.length > 0 && (
              <section className="stack">
                <h2>{t("comments")}</h2>
                <div className="grid">
                  {comments.map((comment) => (
                    <CommentCard key={comment.id} comment={comment} />
                  ))}
                </div>
              </section>
            )}
            <section className="stack">
              <h2>{t("work")}</h2>
              {id ? <MyWork /> : <p className="muted">{t("noWork")}</p>}
            </section>
            <Skills skills={skills} lessons={lessons} />
          </div>
        )}
      </Loaded>
    </PupilShell>
  );
}

function MyWork() {
  const work = usePaged("/api/attempts", { size: PAGE_SIZE });
  return (
    <Loaded resource={work}>
      {({ items }) => (
        <>
          {items.length === 0 && <p className="muted">{t("noWork")}</p>}
          <div className="grid my-work">
            {items.map((attempt) => (
              <WorkCard key={attempt.id} attempt={attempt} />
            ))}
          </div>
          <Pager list={work} />
        </>
      )}
    </Loaded>
  );
}

function WorkCard({ attempt }: { attempt: Attempt }) {
  const { id } = attempt;
  const drawing = useResource(
    "/api/attempts/{id}/drawing",
    attempt.source === "paper" ? null : { id },
  ).data;
  const exercise = useResource(
    "/api/exercises/{id}",
    attempt.exercise ? { id: attempt.exercise } : null,
  ).data;
  const label = t("workOn", { day: longDayName(attempt.createdAt) });
  return (
    <Link href={`/my/work/${attempt.id}`} className="card">
      <div className="work-thumbnail">
        {attempt.source === "paper" && (
          <img src={urlOf("/api/attempts/{id}/picture", { id })} alt={label} loading="lazy" />
        )}
        {drawing && <DrawingView drawing={drawing} label={label} />}
      </div>
      <strong>{attempt.exercise ? (exercise?.prompt ?? t("exercise")) : t("freeWriting")}</strong>
      <div className="row">
        {Boolean(attempt.stars) && <Stars count={attempt.stars ?? 0} />}
        {attempt.right === false && <Badge tone="warn">{t("notYet")}</Badge>}
      </div>
      <small>{longDayName(attempt.createdAt)}</small>
    </Link>
  );
}

/** The skills that the child has come to. Each leads to its started lesson with the fewest stars. */
function Skills({ skills, lessons }: { skills: Course["skills"]; lessons: LessonSummary[] }) {
  const tones = { new: "info", learning: "warn", secure: "good" } as const;
  const look = useLook();
  const weakestFirst = lessons.filter(({ done }) => done > 0).sort((a, b) => a.stars - b.stars);
  return (
    <section className="stack">
      <h2>{t("skills")}</h2>
      <div className="grid skills">
        {skills
          .filter(({ inReach, tries }) => inReach || tries > 0)
          .map(({ id, title, level, state }) => {
            const lesson = [...weakestFirst, ...lessons].find(({ skill }) => skill === id);
            return (
              <Link key={id} className="card" href={`/learn/${lesson?.id ?? "practise"}`}>
                <strong>{title}</strong>
                <Badge tone={tones[state]}>{t(state, { look })}</Badge>
                <Meter value={level} label={title} />
              </Link>
            );
          })}
      </div>
    </section>
  );
}
