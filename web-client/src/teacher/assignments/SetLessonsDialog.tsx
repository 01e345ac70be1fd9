import { Trash2 } from "lucide-react";
import { useState } from "react";
import type { Item } from "../../api/contract";
import { useAction, useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { type Paged, usePaged } from "../../api/paged";
import { Button, Choice, IconButton, Loaded, Notice, toast } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { Pager } from "../../design/Pager";
import { LessonTickBox, PreviewLink, TickBox } from "../TickBoxes";
import type { ClassDetail } from "../types";
import { t } from "./messages";
import { type Terms, TermsFields, usualTerms } from "./Terms";

type Titled = Item<"/api/own-exercises">;

/** The shelf of the teacher's own exercises, beside those of the grades. */
const OWN = 0;

export function SetLessonsDialog(props: {
  room: ClassDetail;
  /** What to start with chosen. */
  suggested?: { lesson: string; grade: number; pupilIds?: string[] };
  /** Told of each piece of work as it is set. */
  onSet?: (id: string) => void;
  onClose: () => void;
}) {
  const { room, suggested } = props;
  const course = useResource("/api/course");
  const own = usePaged("/api/own-exercises");
  const [shelf, setShelf] = useState(suggested?.grade ?? room.details.grade);
  const [chosen, setChosen] = useState(suggested ? [suggested.lesson] : []);
  const [terms, setTerms] = useState<Terms>({ ...usualTerms(), pupilIds: suggested?.pupilIds });

  async function set() {
    for (const id of chosen) {
      const what = id.startsWith("own.") ? { exercise: id } : { lesson: id };
      const work = await api.post("/api/classes/{id}/assignments", {
        params: { id: room.details.id },
        body: { ...terms, ...what },
      });
      // Should a later one fail, trying again must not set this one twice.
      setChosen((left) => left.filter((other) => other !== id));
      props.onSet?.(work.id);
    }
    toast(t("wasSet", { count: chosen.length }));
  }

  return (
    <FormDialog
      wide
      title={t("setLessons")}
      submit={chosen.length > 1 ? t("setSeveral", { count: chosen.length }) : t("set")}
      disabled={chosen.length === 0 || terms.pupilIds?.length === 0}
      onSubmit={set}
      onClose={props.onClose}
    >
      <Loaded resource={course}>
        {({ grades }) => (
          <>
            <Choice
              label={t("lessons")}
              hideLabel
              value={shelf}
              onChange={setShelf}
              options={[
                ...grades.map(({ grade }) => ({ value: grade, label: t("grade", { grade }) })),
                ...(shelf === OWN || own.data?.items.length
                  ? [{ value: OWN, label: t("ownExercises") }]
                  : []),
              ]}
            />
            {shelf === OWN ? (
              <OwnShelf own={own} chosen={chosen} onChange={setChosen} />
            ) : (
              <div className="teach-checks teach-scroll">
                {grades
                  .find(({ grade }) => grade === shelf)
                  ?.lessons.map((lesson) => (
                    <LessonTickBox key={lesson.id} {...{ lesson, chosen }} onChange={setChosen} />
                  ))}
              </div>
            )}
          </>
        )}
      </Loaded>
      <TermsFields terms={terms} pupils={room.pupils} onChange={setTerms} />
    </FormDialog>
  );
}

function OwnShelf(props: {
  own: Paged<Titled>;
  chosen: string[];
  onChange: (ids: string[]) => void;
}) {
  const { own, chosen, onChange } = props;
  const remove = useAction(async (id: string) => {
    await api.delete("/api/own-exercises/{id}", { params: { id } });
    onChange(chosen.filter((other) => other !== id));
    own.reload();
  });
  const [asked, setAsked] = useState<string>();
  return (
    <>
      <ul className="plain-list teach-rows teach-scroll">
        {own.data?.items.map(({ id, title }) => (
          <li key={id}>
            <div className="teach-grow">
              <TickBox id={id} chosen={chosen} onChange={onChange}>
                {title}
              </TickBox>
            </div>
            <PreviewLink href={`/learn/exercise/${id}`} title={title} />
            {asked === id ? (
              <Button size="small" icon={Trash2} busy={remove.busy} onClick={() => remove.run(id)}>
                {t("reallyRemove")}
              </Button>
            ) : (
              <IconButton
                kind="quiet"
                icon={Trash2}
                label={t("removeOwn", { title })}
                onClick={() => setAsked(id)}
              />
            )}
          </li>
        ))}
      </ul>
      {remove.error && <Notice tone="bad">{remove.error.message}</Notice>}
      <Pager list={own} />
    </>
  );
}
