import { ChevronDown, CircleCheck } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { Stars } from "../../design";
import { useLargeText } from "../../design/textScale";
import { useLook } from "../../settings/look";
import { SymbolIcon } from "../../symbols/SymbolViews";
import { useSymbols } from "../../symbols/symbols";
import type { LessonSummary } from "../course";
import { t } from "../messages";
import { partsOf } from "./parts";
import { Trail } from "./Trail";

interface Props {
  lessons: LessonSummary[];
  next?: string;
}

const isDone = ({ done, steps }: LessonSummary) => done >= steps;

/** One grade, with one part of it unfolded: at first, the part that the pupil has come to. */
export function GradeMap({ lessons, next }: Props) {
  const parts = partsOf(lessons);
  const isLarge = useLargeText();
  const Lessons = useLook() === "teen" || isLarge ? LessonList : Trail;
  const due = lessons.find(({ id }) => id === next) ?? lessons.find((it) => !isDone(it));
  const [chosen, setChosen] = useState<number>();
  const open = chosen ?? (due ? parts.findIndex((part) => part.includes(due)) : 0);
  return parts.map((part, at) => (
    <div key={part[0]?.id} className="part">
      <h2>
        <button
          type="button"
          className="part-heading one-tap"
          aria-expanded={at === open}
          onClick={() => setChosen(at === open ? -1 : at)}
        >
          <strong>{t("part", { number: at + 1 })}</strong>
          <span className="part-titles">
            {at !== open && part.map(({ title }) => title).join(" · ")}
          </span>
          {part.every(isDone) && <CircleCheck className="part-done" aria-hidden />}
          <span>{t("partDone", { done: part.filter(isDone).length, count: part.length })}</span>
          <ChevronDown className="part-arrow" aria-hidden />
        </button>
      </h2>
      {at === open && <Lessons lessons={part} next={next} />}
    </div>
  ));
}

/** What a teenager has in place of the trail. */
function LessonList({ lessons, next }: Props) {
  const symbols = useSymbols();
  return (
    <ol className="plain-list grid lesson-list">
      {lessons.map((lesson) => {
        const symbol = symbols.find(({ id }) => id === lesson.symbol);
        return (
          <li key={lesson.id}>
            <Link
              href={`/learn/${lesson.id}`}
              className="card"
              aria-current={lesson.id === next ? "step" : undefined}
            >
              <span className="lesson-list-icon">{symbol && <SymbolIcon symbol={symbol} />}</span>
              <span className="lesson-list-title">{lesson.title}</span>
              <Stars count={lesson.stars} size={18} />
            </Link>
          </li>
        );
      })}
    </ol>
  );
}
