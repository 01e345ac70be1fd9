import { useState } from "react";
import { useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Choice, Loaded, toast } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { Check } from "../Checks";
import type { ClassDetail } from "../types";
import { t } from "./messages";
import { type Terms, TermsFields, usualTerms } from "./Terms";

interface Titled {
  id: string;
  title: string;
}

interface Course {
  grades: { grade: number; lessons: Titled[] }[];
}

/** The shelf of the teacher's own exercises, beside those of the grades. */
const OWN = 0;

export function SetLessonsDialog(props: {
  room: ClassDetail;
  /** What to start with chosen. */
  suggested?: { lesson: string; grade: number; pupilIds?: string[] };
  onSet?: () => void;
  onClose: () => void;
}) {
  const { room, suggested } = props;
  const course = useResource<Course>("/api/course");
  const own = useResource<Titled[]>("/api/own-exercises").data ?? [];
  const [shelf, setShelf] = useState(suggested?.grade ?? room.details.grade);
  const [chosen, setChosen] = useState(suggested ? [suggested.lesson] : []);
  const [terms, setTerms] = useState<Terms>({ ...usualTerms(), pupilIds: suggested?.pupilIds });

  async function set() {
    for (const id of chosen) {
      const what = own.some((it) => it.id === id) ? { exercise: id } : { lesson: id };
      await api.post(`/api/classes/${room.details.id}/assignments`, { ...terms, ...what });
      // Should a later one fail, trying again must not set this one twice.
      setChosen((left) => left.filter((other) => other !== id));
      props.onSet?.();
    }
    toast(t("wasSet", { count: chosen.length }));
  }

  return (
    <FormDialog
      wide
      title={t("setLessons")}
      submit={chosen.length > 1 ? `${t("set")} ${chosen.length}` : t("set")}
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
                ...(own.length > 0 ? [{ value: OWN, label: t("ownExercises") }] : []),
              ]}
            />
            <div className="teach-checks teach-scroll">
              {(grades.find(({ grade }) => grade === shelf)?.lessons ?? own).map(
                ({ id, title }) => (
                  <Check key={id} id={id} chosen={chosen} onChange={setChosen}>
                    {title}
                  </Check>
                ),
              )}
            </div>
          </>
        )}
      </Loaded>
      <TermsFields terms={terms} pupils={room.pupils} onChange={setTerms} />
    </FormDialog>
  );
}
