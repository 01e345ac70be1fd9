import { MessageCircleHeart } from "lucide-react";
import { Link } from "wouter";
import { useMe } from "../../api/me";
import type { Page } from "../../api/paged";
import { Stars } from "../../design";
import { useKeptResource } from "../../outbox/kept";
import type { TeacherComment } from "../course";
import { t } from "../messages";
import "./mine.css";

/** The teacher's latest comments, or those on one attempt. Only pupils have a teacher. */
export function useComments(attemptId?: string): TeacherComment[] {
  const query = attemptId ? `?attempt=${attemptId}` : "";
  const path = useMe().role === "pupil" ? `/api/my/comments${query}` : null;
  return useKeptResource<Page<TeacherComment>>(path).data?.items ?? [];
}

export function CommentCard({ comment }: { comment: TeacherComment }) {
  return (
    <Link href={`/my/work/${comment.attemptId}`} className="card note-card tone-info">
      <MessageCircleHeart aria-hidden />
      <span>
        <small>{t("newComment", { teacher: comment.teacher })}</small>
        <strong>{comment.comment}</strong>
        {comment.stars !== undefined && <Stars count={comment.stars} />}
      </span>
    </Link>
  );
}
