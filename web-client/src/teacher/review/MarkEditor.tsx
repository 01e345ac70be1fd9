import { X } from "lucide-react";
import type { replacing } from "../../api/edits";
import { useAction } from "../../api/hooks";
import { api } from "../../api/http";
import { Badge, Button, Choice, IconButton, Notice, SelectField, toast } from "../../design";
import type { Mistake } from "../../feedback/reading";
import { DiscardButton } from "../DiscardButton";
import { Result } from "../Result";
import { t } from "./messages";
import type { Overruling, Review } from "./types";

interface Props {
  attemptId: string;
  review: Review;
  /** Paper has no strokes to tap, and ticks have no mistakes of notation. */
  medium: "pen" | "paper" | "entered" | "ticks";
  mistakes: readonly Mistake[];
  mark: Overruling;
  edit: ReturnType<typeof replacing<Overruling | undefined>>;
  /** The strokes that a new mistake would lie on. */
  picked: number[];
  onPoint: (position?: number) => void;
  onChange: (mark: Overruling) => void;
}

export function MarkEditor(props: Props) {
  const { attemptId, review, mark, edit, onChange } = props;
  const save = useAction(async () => {
    await edit.save((_, version) =>
      api.put("/api/attempts/{id}/overruling", { params: { id: attemptId, version }, body: mark }),
    );
    toast(t("overruled"));
  });
  const restore = useAction(() =>
    edit.save((_, version) =>
      api.delete("/api/attempts/{id}/overruling", { params: { id: attemptId, version } }),
    ),
  );
  const error = save.error ?? restore.error;
  return (
    <form className="card stack" onSubmit={save.submit}>
      <h2>{t("mark")}</h2>
      {review.overruling && (
        <Notice>
          {t("overruledBy", { name: review.overruledBy ?? t("aTeacher") })} {t("tutorGave")}{" "}
          <Result {...review.tutor} />
        </Notice>
      )}
      <div className="row">
        <Choice
          label={t("stars")}
          value={mark.stars}
          options={[1, 2, 3].map((count) => ({
            value: count,
            label: (
              <span role="img" aria-label={t("starCount", { count })}>
                {count} ★
              </span>
            ),
          }))}
          onChange={(stars) => onChange({ ...mark, stars })}
        />
        {review.isExercise && (
          <Choice
            label={t("answerIs")}
            value={mark.right === undefined ? "" : mark.right ? "right" : "wrong"}
            options={(["right", "wrong"] as const).map((value) => ({ value, label: t(value) }))}
            onChange={(answer) => onChange({ ...mark, right: answer === "right" })}
          />
        )}
      </div>
      {props.medium !== "ticks" && (
        <>
          <MistakeList {...props} />
          <SelectField
            label={t("addMistake")}
            hint={props.medium === "pen" ? t("addHint") : undefined}
            value=""
            onChange={({ target }) =>
              onChange({
                ...mark,
                added: [...mark.added, { code: target.value, strokes: props.picked }],
              })
            }
          >
            <option value="">{t("choose")}</option>
            {Object.entries(review.titles).map(([code, title]) => (
              <option key={code} value={code}>
                {title}
              </option>
            ))}
          </SelectField>
        </>
      )}
      {error && <Notice tone="bad">{error.message}</Notice>}
      <div className="row">
        <Button
          type="submit"
          kind="primary"
          busy={save.busy}
          disabled={!edit.changed || !mark.stars}
        >
          {t("overrule")}{" "}
        </Button>
        <DiscardButton edit={edit} />
        {review.overruling && (
          <Button kind="quiet" busy={restore.busy} onClick={() => restore.run()}>
            {t("restore")}
          </Button>
        )}
      </div>
    </form>
  );
}

function MistakeList({ review: { titles }, mistakes, mark, onChange, onPoint }: Props) {
  function keep(position: number, kept: boolean) {
    const others = mark.dismissed.filter((it) => it !== position);
    onChange({ ...mark, dismissed: kept ? others : [...others, position] });
  }
  return (
    <fieldset className="teach-group">
      <legend>{t("mistakes")}</legend>
      <small className="muted">{t(mistakes.length ? "mistakesHint" : "noMistakes")}</small>
      {[...mistakes.entries()].map(([position, { code, detail, severity }]) => (
        <label
          key={position}
          className="teach-check review-check"
          onPointerEnter={() => onPoint(position)}
          onPointerLeave={() => onPoint(undefined)}
        >
          <input
            type="checkbox"
            checked={!mark.dismissed.includes(position)}
            onChange={(event) => keep(position, event.target.checked)}
          />
          <span className="teach-grow">
            <strong>
              {position + 1}. {titles[code] ?? code}
            </strong>{" "}
            {severity === "major" && <Badge tone="bad">{t("major")}</Badge>}
            <small className="muted">{detail}</small>
          </span>
        </label>
      ))}
      {[...mark.added.entries()].map(([index, { code }]) => (
        <div key={index} className="teach-check">
          <Badge>{t("yours")}</Badge>
          <strong className="teach-grow">{titles[code] ?? code}</strong>
          <IconButton
            kind="quiet"
            icon={X}
            label={t("removeAdded", { title: titles[code] ?? code })}
            onClick={() => onChange({ ...mark, added: mark.added.filter((_, at) => at !== index) })}
          />
        </div>
      ))}
    </fieldset>
  );
}
