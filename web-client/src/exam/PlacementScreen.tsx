import { ArrowRight, CircleHelp, Play } from "lucide-react";
import { useState } from "react";
import type { Answer } from "../api/contract";
import { useAction, useResource } from "../api/hooks";
import { api } from "../api/http";
import { refreshMe, useMe } from "../api/me";
import { Button, ButtonLink, Loaded, Mascot, Meter, Notice } from "../design";
import { PupilShell } from "../shell/PupilShell";
import { SpeechBubble } from "../shell/SpeechBubble";
import "./exam.css";
import { t } from "./messages";
import { TapQuestion } from "./TapQuestion";

type Test = Answer<"get", "/api/my/placement">;

const UNTRIED: Test = { answered: 0, most: 0 };

/** The test that finds where on the map a pupil should start. */
export function PlacementScreen() {
  const isKnown = Boolean(useMe().id);
  const stored = useResource("/api/my/placement", isKnown ? {} : null);
  const [latest, setLatest] = useState<Test>();
  const test = latest ?? (isKnown ? stored.data : UNTRIED);
  const progress = test?.question && (
    <Meter
      value={test.answered / test.most}
      label={t("questionOf", { number: test.answered + 1, count: test.most })}
    />
  );
  return (
    <PupilShell title={t("placement")} back="/learn" progress={progress}>
      <Loaded resource={{ ...stored, data: test }}>
        {(now) =>
          now.question ? (
            <Asking key={now.answered} test={now} question={now.question} onNext={setLatest} />
          ) : (
            <Placed test={now} onStart={setLatest} />
          )
        }
      </Loaded>
    </PupilShell>
  );
}

function Placed({ test: { place }, onStart }: { test: Test; onStart: (test: Test) => void }) {
  const start = useAction(async () => {
    const started = await api.post("/api/my/placement");
    await refreshMe();
    onStart(started);
  });
  return (
    <div className="card stack exam-cover">
      <Mascot size={96} mood={place ? "cheering" : "happy"} />
      <h2>{place ? t("placedIn", { grade: place.grade }) : t("placementTitle")}</h2>
      <p>{place ? t("placedAt", { title: place.title }) : t("placementHint")}</p>
      <div className="row">
        <Button
          kind={place ? "plain" : "go"}
          size="large"
          busy={start.busy}
          onClick={() => start.run()}
        >
          {t(place ? "placeAgain" : "start")}
        </Button>
        {place && (
          <ButtonLink kind="go" size="large" icon={Play} href={`/learn/${place.lesson}`}>
            {t("startThere")}
          </ButtonLink>
        )}
      </div>
      {start.error && <Notice tone="bad">{start.error.message}</Notice>}
    </div>
  );
}

function Asking(props: {
  test: Test;
  question: NonNullable<Test["question"]>;
  onNext: (test: Test) => void;
}) {
  const [chosen, setChosen] = useState<string>();
  const reply = useAction(async (choice?: string) => {
    const params = { number: props.test.answered + 1 };
    props.onNext(await api.put("/api/my/placement/reply", { params, body: { choice } }));
  });
  return (
    <>
      <SpeechBubble leads text={props.question.prompt} />
      <TapQuestion
        question={props.question}
        chosen={chosen}
        disabled={reply.busy}
        onChoose={setChosen}
      />
      {reply.error && <Notice tone="bad">{reply.error.message}</Notice>}
      <div className="row row-between exam-turns">
        <Button icon={CircleHelp} disabled={reply.busy} onClick={() => reply.run(undefined)}>
          {t("notLearned")}
        </Button>
        <Button
          kind="go"
          size="large"
          icon={ArrowRight}
          disabled={!chosen}
          busy={reply.busy}
          onClick={() => reply.run(chosen)}
        >
          {t("next")}
        </Button>
      </div>
    </>
  );
}
