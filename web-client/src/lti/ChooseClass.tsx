import { useRef, useState } from "react";
import { useAction } from "../api/hooks";
import { api } from "../api/http";
import { usePaged } from "../api/paged";
import { Button, Choice, Notice, TextField } from "../design";
import { PlainShell } from "../shell/PlainShell";
import { ClassField } from "../teacher/classes/ClassField";
import { GradeChoice } from "../teacher/classes/fields";
import { t } from "./messages";
import type { Step } from "./step";

const KINDS = ["newClass", "ownClass"] as const;

/** Says which class a platform's course is. */
export function ChooseClass(props: { step: Step; onChosen: (id: string) => Promise<void> }) {
  const { course, platform } = props.step;
  const hasClasses = Boolean(usePaged("/api/classes").data?.items.length);
  const [kind, setKind] = useState<(typeof KINDS)[number]>("newClass");
  const [name, setName] = useState(course);
  const [grade, setGrade] = useState(1);
  const [classId, setClassId] = useState("");
  const made = useRef<string>(undefined);
  const choose = useAction(async () => {
    if (kind === "ownClass") return props.onChosen(classId);
    // If only the linking failed last time, the class is there already.
    made.current ??= (await api.post("/api/classes", { body: { name, grade, pupils: [] } })).id;
    await props.onChosen(made.current);
  });
  return (
    <PlainShell title={t("whichClass")}>
      <form className="stack" onSubmit={choose.submit}>
        <p>{t("whichClassHint", { platform })}</p>
        {hasClasses && (
          <Choice
            label={t("whichClass")}
            hideLabel
            value={kind}
            options={KINDS.map((value) => ({ value, label: t(value) }))}
            onChange={setKind}
          />
        )}
        {kind === "newClass" ? (
          <>
            <TextField
              label={t("className")}
              value={name}
              onChange={(event) => setName(event.target.value)}
              maxLength={80}
              required
            />
            <GradeChoice value={grade} onChange={setGrade} />
          </>
        ) : (
          <ClassField
            label={t("theClass")}
            hint={t("ownClassHint")}
            value={classId}
            onChange={setClassId}
          />
        )}
        {choose.error && <Notice tone="bad">{choose.error.message}</Notice>}
        <Button type="submit" kind="primary" busy={choose.busy}>
          {t("goOn")}
        </Button>
      </form>
    </PlainShell>
  );
}
