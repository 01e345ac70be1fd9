import { useEffect, useEffectEvent, useState } from "react";
import { useSearchParams } from "wouter";
import { useResource } from "../../api/hooks";
import { Loaded } from "../../design";
import { serversWords } from "../../i18n/locale";
import { useKept } from "../../outbox/kept";
import { flushBriefly } from "../../outbox/outbox";
import { uuid } from "../../outbox/uuid";
import { PupilShell } from "../../shell/PupilShell";
import { ExerciseView } from "../exercises/ExerciseView";
import { fetchAgain, useRewording } from "../exercises/rewording";
import { t } from "../messages";
import "./practise.css";
import { isCurrent, type Round } from "./suggestion";
import { TopicChooser } from "./TopicChooser";

/** After so long without the server's choice, the exercise that was under way will do. */
const PATIENCE_MS = 3000;

/** Exercises without end, each chosen for this child by the server. */
export function PractiseScreen() {
  const [query, setQuery] = useSearchParams();
  const topic = query.get("topic") ?? undefined;
  const [count, setCount] = useState(0);
  const choose = (chosen?: string) => setQuery(chosen ? { topic: chosen } : {}, { replace: true });
  return (
    <PupilShell
      title={t("practise")}
      back="/learn"
      progress={<TopicChooser topic={topic} onChoose={choose} />}
    >
      <PractiseRound key={`${topic} ${count}`} topic={topic} onNext={() => setCount(count + 1)} />
    </PupilShell>
  );
}

function PractiseRound({ topic, onNext }: { topic?: string; onNext: () => void }) {
  const { resource, forget } = useRound(topic);
  function next() {
    forget();
    onNext();
  }
  return (
    <Loaded resource={resource}>
      {({ message, exercise, sitting }) => (
        <>
          <p className="practise-reason">{message}</p>
          <ExerciseView exercise={exercise} slot="practise" sitting={sitting} onNext={next} />
        </>
      )}
    </Loaded>
  );
}

/** The server suggests another exercise each time, so the one under way is kept on the device. */
function useRound(topic: string | undefined) {
  const kept = useKept<Round>("practise");
  const [sent, setSent] = useState(false);
  const [overdue, setOverdue] = useState(false);
  const [round, setRound] = useState<Round>();
  const fresh = useResource("/api/next", sent && !round ? { topic } : null);
  useEffect(() => {
    // The choice should know how the last exercise went.
    void flushBriefly().then(() => setSent(true));
    const timer = setTimeout(() => setOverdue(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);

  function keep(begun: Round) {
    kept.save(begun);
    setRound(begun);
  }
  // The reason for its choice cannot be asked for again.
  useRewording(
    round,
    async ({ exercise }) => ({ exercise: await fetchAgain(exercise), message: "" }),
    keep,
  );

  const settle = useEffectEvent(() => {
    const earlier = kept.found?.topic === topic ? kept.found : undefined;
    if (earlier && (!fresh.data || isCurrent(earlier, fresh.data))) return setRound(earlier);
    if (!fresh.data) return;
    keep({ ...fresh.data, topic, sitting: uuid(), words: serversWords.get() });
  });
  const news = kept.ready && !round && (fresh.data ?? fresh.error ?? overdue);
  useEffect(() => {
    if (news) settle();
  }, [news]);
  return { resource: { ...fresh, data: round }, forget: () => kept.save(undefined) };
}
