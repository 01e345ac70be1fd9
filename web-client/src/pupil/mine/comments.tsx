import { MessageCircleHeart } from "lucide-react";
import { Link } from "wouter";
import { useMe } from "../../api/me";
import { Stars } from "../../design";
import { useKeptResource } from "../../outbox/kept";
import type { Paged, TeacherComment } from "../course";
import { t } from "../messages";
import "./mine.css";

/** The teacher's latest comments, newest first. Only pupils have a teacher. */
export function useComments(): TeacherComment[] {
  const path = useMe().role === "pupil" ? "/api/my/comments" : null;
  return useKeptResource<Paged<TeacherComment>>(path).data?.items ?? [];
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
