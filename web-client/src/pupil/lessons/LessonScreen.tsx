import { Music, Pencil } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { api } from "../../api/http";
import { Loaded } from "../../design";
import { serversWords } from "../../i18n/locale";
import { useKept, useKeptResource } from "../../outbox/kept";
import { uuid } from "../../outbox/uuid";
import { useGradeOnShow } from "../../settings/look";
import { PupilShell } from "../../shell/PupilShell";
import type { Lesson } from "../course";
import { useAssignment } from "../exercises/ExerciseScreens";
import { ExerciseView } from "../exercises/ExerciseView";
import { fetchAgain, useRewording, type Worded } from "../exercises/rewording";
import { Finish } from "../finish/Finish";
import { t } from "../messages";
import { Explanation } from "./Explanation";
import "./lessons.css";

/** One way through a lesson. The server deals new exercises each time, so they are kept with it. */
interface Sitting extends Worded {
  id: string;
  lesson: Lesson;
  step: number;
}

export function LessonScreen({ id }: { id: string }) {
  const [round, setRound] = useState(0);
  return <Round key={round} id={id} onAgain={() => setRound(round + 1)} />;
}

function Round({ id, onAgain }: { id: string; onAgain: () => void }) {
  const kept = useKept<Sitting>(`lesson ${id}`);
  const [advanced, setAdvanced] = useState<Sitting>();
  const sitting = advanced ?? kept.found;
  const fresh = useKeptResource("/api/lessons/{id}", kept.ready && !sitting ? { id } : null);
  const assignment = useAssignment();
  useGradeOnShow(sitting?.lesson.grade);

  function goTo(next: Sitting) {
    const { pages, exercises } = next.lesson;
    kept.save(next.step < pages.length + exercises.length ? next : undefined);
    setAdvanced(next);
  }
  const begin = useEffectEvent((lesson: Lesson) =>
    goTo({ id: uuid(), lesson, step: 0, words: serversWords.get() }),
  );
  useEffect(() => {
    if (fresh.data) begin(fresh.data);
  }, [fresh.data]);
  useRewording(sitting, fetchItsLesson, goTo);

  if (!sitting) {
    return (
      <PupilShell title={t("lesson")} back="/learn">
        <Loaded resource={fresh}>{() => null}</Loaded>
      </PupilShell>
    );
  }
  const { lesson, step } = sitting;
  const page = lesson.pages[step];
  const exercise = lesson.exercises[step - lesson.pages.length];
  const onNext = () => goTo({ ...sitting, step: step + 1 });
  const onBack = step > 0 ? () => goTo({ ...sitting, step: step - 1 }) : undefined;
  return (
    <PupilShell title={lesson.title} back="/learn" progress={<Steps lesson={lesson} step={step} />}>
      {page && <Explanation key={step} lesson={id} {...{ page, onNext, onBack }} />}
      {exercise && (
        <ExerciseView
          key={step}
          {...{ exercise, assignment, onNext }}
          slot={id}
          sitting={sitting.id}
        />
      )}
      {!page && !exercise && <Finish lesson={lesson} onAgain={onAgain} />}
    </PupilShell>
  );
}

/** The same questions, where the lesson alone would deal new ones. */
async function fetchItsLesson({ lesson }: Sitting) {
  const [dealt, exercises] = await Promise.all([
    api.get("/api/lessons/{id}", { params: { id: lesson.id } }),
    Promise.all(lesson.exercises.map(fetchAgain)),
  ]);
  return { lesson: { ...dealt, exercises } };
}

function Steps({ lesson, step }: { lesson: Lesson; step: number }) {
  const count = lesson.pages.length + lesson.exercises.length;
  const places = Array.from({ length: count }, (_, place) => place);
  const Icon = step < lesson.pages.length ? Music : Pencil;
  return (
    <div
      className="steps"
      role="img"
      aria-label={t("progress", { step: Math.min(step + 1, count), count })}
    >
      {places.map((place) => (
        <span key={place} className={place < step ? "step-done" : place === step ? "step-now" : ""}>
          {place === step && <Icon aria-hidden />}
        </span>
      ))}
    </div>
  );
}
