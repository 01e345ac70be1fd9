import { ArrowLeft, ArrowRight, Clock, LayoutGrid, Send } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { useSearchParams } from "wouter";
import { type ApiError, asApiError } from "../../api/http";
import { Badge, Button, IconButton, Loaded, toast } from "../../design";
import { useAuthor } from "../../outbox/author";
import { PupilShell } from "../../shell/PupilShell";
import { SpeechBubble } from "../../shell/SpeechBubble";
import { useStore } from "../../store/store";
import { t } from "../messages";
import { TapQuestion } from "../TapQuestion";
import type { MyExam, SetQuestion } from "../types";
import { WriteQuestion } from "../WriteQuestion";
import { AnswerBook } from "./AnswerBook";
import { Overview } from "./Overview";

const SOON_MINUTES = 5;

interface Props {
  exam: MyExam;
  /** In seconds. */
  left: number;
  onHandIn: () => void;
}

/** A paper while its clock runs. */
export function OpenPaper(props: Props) {
  const author = useAuthor();
  const { id, title } = props.exam;
  const [opened, setOpened] = useState<{ data?: AnswerBook; error?: ApiError }>({});
  const open = useEffectEvent(() => reload());
  function reload() {
    AnswerBook.open(author, id).then(
      (data) => setOpened({ data }),
      (error: unknown) => setOpened({ error: asApiError(error) }),
    );
  }
  useEffect(() => open(), []);
  return opened.data ? (
    <Questions {...props} book={opened.data} />
  ) : (
    <PupilShell title={title} back="/exams">
      <Loaded resource={{ data: undefined, error: opened.error, reload }}>{() => null}</Loaded>
    </PupilShell>
  );
}

function Questions({ exam, left, onHandIn, book }: Props & { book: AnswerBook }) {
  const [query, setQuery] = useSearchParams();
  const count = book.questions.length;
  const number = Math.max(1, Math.min(count, Math.floor(Number(query.get("question"))) || 1));
  const { question, section, marks } = book.questions[number - 1] as SetQuestion;
  const { answers, unclear, refusal } = useStore(book.state);
  const [overview, setOverview] = useState(false);
  useSending(book);
  useQueries(unclear, number);
  useEffect(() => (refusal ? toast(refusal) : undefined), [refusal]);

  function turnTo(next: number) {
    void book.flush();
    setQuery({ question: String(next) }, { replace: true });
    setOverview(false);
  }
  function showOverview() {
    void book.flush();
    setOverview(true);
  }
  const minutes = Math.ceil(left / 60);
  const bar = (
    <div className="exam-bar">
      <Badge tone={minutes > SOON_MINUTES ? "info" : "warn"}>
        <Clock aria-hidden />
        <span role="timer">{t("minutesLeft", { minutes })}</span>
      </Badge>
      <Button size="small" icon={LayoutGrid} onClick={showOverview}>
        <span className="wide-only">{t("allQuestions")}</span>
      </Button>
    </div>
  );
  const turns = (
    <>
      <IconButton
        icon={ArrowLeft}
        label={t("previous")}
        disabled={number === 1}
        onClick={() => turnTo(number - 1)}
      />
      <Button
        kind="go"
        size="large"
        icon={number < count ? ArrowRight : Send}
        onClick={number < count ? () => turnTo(number + 1) : showOverview}
      >
        <span className={question.sheet && "wide-only"}>
          {t(number < count ? "next" : "finish")}
        </span>
      </Button>
    </>
  );
  const chosen = answers[number - 1]?.choice;
  return (
    <PupilShell title={t("questionOf", { number, count })} back="/exams" progress={bar}>
      <SpeechBubble
        key={-number}
        leads
        text={question.prompt}
        aside={t("worth", { section, marks })}
      />
      {question.sheet ? (
        <WriteQuestion
          key={number}
          show={question.show}
          hidesNames={question.hidesNames}
          sheet={question.sheet}
          drawing={answers[number - 1]?.drawing}
          unclear={unclear[number]}
          onChange={(drawing) => book.write(number, drawing)}
        >
          {turns}
        </WriteQuestion>
      ) : (
        <>
          <TapQuestion
            key={number}
            {...{ question, chosen }}
            onChoose={(choice) => book.choose(number, choice)}
          />
          <div className="row row-end exam-turns">{turns}</div>
        </>
      )}
      {overview && (
        <Overview
          book={book}
          title={exam.title}
          onTurn={turnTo}
          onClose={() => setOverview(false)}
          onHandIn={() => book.flush().then(onHandIn)}
        />
      )}
    </PupilShell>
  );
}

/** Ink that is still resting goes when the page is hidden, and when the paper closes. */
function useSending(book: AnswerBook) {
  useEffect(() => {
    const flush = () => void book.flush();
    document.addEventListener("visibilitychange", flush);
    return () => {
      document.removeEventListener("visibilitychange", flush);
      flush();
    };
  }, [book]);
}

/** Tells of ink that is hard to read on a question which the pupil has already left. */
function useQueries(unclear: Record<number, number[]>, current: number) {
  const [told] = useState(() => new WeakSet<number[]>());
  useEffect(() => {
    for (const [number, strokes] of Object.entries(unclear)) {
      if (strokes.length > 0 && !told.has(strokes) && Number(number) !== current)
        toast(t("unclearOn", { number }));
      told.add(strokes);
    }
  }, [unclear, current, told]);
}
