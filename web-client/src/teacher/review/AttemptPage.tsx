import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState } from "react";
import { type Replacement, replacing } from "../../api/edits";
import { useResource } from "../../api/hooks";
import { ButtonLink, Loaded, Notice } from "../../design";
import { Engraving } from "../../engraving/Engraving";
import { RemarkHighlights, Remarks } from "../../feedback/Remarks";
import type { Attempt } from "../../feedback/reading";
import { momentName } from "../../i18n/dates";
import { inReadersNames } from "../../ink/blanks";
import { isVisible } from "../../ink/drawing";
import { StaffShell } from "../../shell/StaffShell";
import { MarkedPhoto } from "../../worksheet/MarkedPhoto";
import { helpInWords } from "../help";
import { HideNames, useShownPupils } from "../hiddenNames";
import { useUnsaved } from "../useUnsaved";
import { Comments } from "./Comments";
import { MarkEditor } from "./MarkEditor";
import { MistakeHighlights } from "./MistakeHighlights";
import { t } from "./messages";
import { Replay } from "./Replay";
import "./review.css";
import type { Overruling, Review } from "./types";

export function AttemptPage({ id }: { id: string }) {
  const review = useResource("/api/attempts/{id}/review", { id });
  const attempt = useResource("/api/attempts/{id}", { id });
  const { earlier, later } = review.data ?? {};
  const shown = useShownPupils();
  const pupil = review.data && shown.one(review.data.pupil);
  const actions = pupil && (
    <>
      <HideNames onlyIfOn />
      <ButtonLink kind="quiet" href={`/teach/pupils/${pupil.id}`}>
        {t("allWork")}
      </ButtonLink>
      {earlier && (
        <ButtonLink icon={ChevronLeft} href={`/teach/attempts/${earlier}`}>
          {t("earlier")}
        </ButtonLink>
      )}
      {later && (
        <ButtonLink href={`/teach/attempts/${later}`}>
          {t("later")}
          <ChevronRight aria-hidden />
        </ButtonLink>
      )}
    </>
  );
  return (
    <StaffShell
      title={pupil?.name ?? t("attempt")}
      back={pupil ? `/teach/classes/${pupil.classId}/live` : "/teach"}
      actions={actions}
    >
      <Loaded resource={review}>
        {(found) => (
          <Loaded resource={attempt}>
            {(work) => (
              <AttemptReview
                attempt={work}
                review={{ ...found, pupil: shown.one(found.pupil) }}
                reload={review.reload}
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </StaffShell>
  );
}

function AttemptReview(props: { attempt: Attempt; review: Review; reload: () => void }) {
  const { attempt, review, reload } = props;
  const { id } = attempt;
  const drawing = useResource(
    "/api/attempts/{id}/drawing",
    attempt.source === "paper" ? null : { id },
  );
  const exercise = useResource(
    "/api/exercises/{id}",
    attempt.exercise ? { id: attempt.exercise } : null,
  ).data;
  const unsaved = useUnsaved<Replacement<Overruling | undefined>>(`mark ${id}`);
  const [picked, setPicked] = useState<number[]>([]);
  const [pointed, setPointed] = useState<number>();
  const tutors = review.tutor && { ...review.tutor, dismissed: [], added: [] };
  const edit = replacing(
    { value: review.overruling ?? tutors, version: review.version },
    unsaved,
    reload,
  );
  const mark = edit.value;
  const mistakes = attempt.reading?.mistakes ?? [];
  const erased = drawing.data?.strokes.filter((stroke) => !isVisible(stroke)).length;
  const rightWords =
    attempt.source === "paper" &&
    (exercise?.choices?.find((choice) => choice.id === exercise.rightChoice)?.label ??
      exercise?.sheet?.blanks
        ?.map(({ expects, answer }) => inReadersNames(expects, answer))
        .join(" · "));
  const pick = (index: number) =>
    setPicked(picked.includes(index) ? picked.filter((it) => it !== index) : [...picked, index]);

  return (
    <div className="review">
      <section className="card stack review-work">
        <div>
          <h2>{exercise?.prompt ?? review.title}</h2>
          <small className="muted">
            {[
              exercise && review.title,
              momentName(attempt.createdAt),
              helpInWords(review.help),
              erased && t("erasedCount", { count: erased }),
            ]
              .filter(Boolean)
              .join(" · ")}
          </small>
        </div>
        {exercise?.choices && exercise.show && (
          <Engraving score={exercise.show} label={exercise.prompt} space={8} />
        )}
        {attempt.source === "paper" ? (
          <MarkedPhoto attempt={attempt} />
        ) : (
          <Loaded resource={drawing}>
            {(ink) => (
              <Replay
                drawing={ink}
                marks={
                  <>
                    {attempt.reading && (
                      <RemarkHighlights drawing={ink} reading={attempt.reading} />
                    )}
                    <MistakeHighlights drawing={ink} {...{ mistakes, mark, picked, pointed }} />
                  </>
                }
                onStrokeTap={pick}
              />
            )}
          </Loaded>
        )}
        {drawing.data && attempt.reading && (
          <Remarks drawing={drawing.data} reading={attempt.reading} />
        )}
        {rightWords && (
          <p>
            <small className="muted">{t("asked")}</small>
            <br />
            {rightWords}
          </p>
        )}
        {exercise?.answer && !exercise.sheet?.blanks && (
          <div>
            <small className="muted">{t("asked")}</small>
            <Engraving score={exercise.answer} label={t("asked")} space={8} />
          </div>
        )}
      </section>
      <div className="stack">
        {mark ? (
          <MarkEditor
            attemptId={id}
            medium={exercise?.choices ? "ticks" : attempt.source}
            {...{ review, mistakes, mark, picked }}
            edit={edit}
            onPoint={setPointed}
            onChange={(changed) => {
              if (changed.added !== mark.added) setPicked([]);
              edit.change(changed);
            }}
          />
        ) : (
          <Notice tone="warn">{t("notMarked")}</Notice>
        )}
        <Comments attemptId={id} review={review} reload={reload} />
      </div>
    </div>
  );
}
