import { useState } from "react";
import { useLocation, useSearchParams } from "wouter";
import { useResource } from "../../api/hooks";
import { Loaded } from "../../design";
import { useKeptResource } from "../../outbox/kept";
import { flushOutbox } from "../../outbox/outbox";
import { PupilShell } from "../../shell/PupilShell";
import type { Exercise } from "../course";
import { t } from "../messages";
import { ExerciseView } from "./ExerciseView";

/** The assignment that a screen was opened for, if any. */
export function useAssignment(): string | undefined {
  return useSearchParams()[0].get("assignment") ?? undefined;
}

/** Exercises without end, each chosen for this child by the server. */
export function PractiseScreen() {
  const [round, setRound] = useState(0);
  // The next choice should know how this exercise went.
  const next = () => flushOutbox().then(() => setRound(round + 1));
  return (
    <PupilShell title={t("practise")} back="/learn">
      <PractiseRound key={round} onNext={next} />
    </PupilShell>
  );
}

function PractiseRound({ onNext }: { onNext: () => void }) {
  const next = useResource<{ message: string; exercise: Exercise }>("/api/next");
  return (
    <Loaded resource={next}>
      {({ message, exercise }) => (
        <>
          <p className="practise-reason">{message}</p>
          <ExerciseView exercise={exercise} slot="practise" onNext={onNext} />
        </>
      )}
    </Loaded>
  );
}

export function SetExerciseScreen({ id }: { id: string }) {
  const exercise = useKeptResource<Exercise>(`/api/exercises/${encodeURIComponent(id)}`);
  const assignment = useAssignment();
  const [, navigate] = useLocation();
  return (
    <PupilShell title={t("exercise")} back="/learn">
      <Loaded resource={exercise}>
        {(loaded) => (
          <ExerciseView
            exercise={loaded}
            slot={id}
            sitting={assignment}
            assignment={assignment}
            onNext={() => navigate("/learn")}
          />
        )}
      </Loaded>
    </PupilShell>
  );
}
