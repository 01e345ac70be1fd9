import { useState } from "react";
import type { Answer } from "../../api/contract";
import { useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, Dialog, Loaded, Notice, SelectField, toast } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { t } from "./messages";

type Differences = Answer<"get", "/api/classes/{id}/platform/list">;

interface Props {
  classId: string;
  platform: string;
  onChanged?: () => void;
  onClose: () => void;
}

/** Stand in a newcomer's field beside the ids of the class's pupils. */
const NEW = "new";
const LEFT_OUT = "out";

/** Fetches a course's list, and adds its newcomers to the class or matches them to its pupils. */
export function ClassListDialog(props: Props) {
  const { classId, platform, onClose } = props;
  const list = useResource("/api/classes/{id}/platform/list", { id: classId });
  if (list.data?.newcomers.length) return <Newcomers {...props} list={list.data} />;
  return (
    <Dialog
      title={t("listOf", { platform })}
      onClose={onClose}
      actions={<Button onClick={onClose}>{t("close")}</Button>}
    >
      <Loaded resource={list}>
        {(found) => (
          <>
            <Notice tone="good">{t("nobodyNew", { count: found.linked })}</Notice>
            <Gone list={found} />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function Newcomers({ classId, platform, list, onChanged, onClose }: Props & { list: Differences }) {
  const { newcomers, unmatched } = list;
  const [chosen, setChosen] = useState(() => newcomers.map((it) => it.namesake ?? NEW));

  async function take() {
    const matches = newcomers.flatMap(({ subject }, at) =>
      chosen[at] === LEFT_OUT
        ? []
        : [{ subject, pupilId: chosen[at] === NEW ? undefined : chosen[at] }],
    );
    await api.put("/api/classes/{id}/platform/list", {
      params: { id: classId },
      body: { matches },
    });
    toast(t("taken", { count: matches.length, platform }));
    onChanged?.();
  }

  return (
    <FormDialog
      wide
      title={t("listOf", { platform })}
      submit={t("take")}
      onSubmit={take}
      onClose={onClose}
    >
      <p>{t(unmatched.length ? "matchThem" : "addThem", { count: newcomers.length })}</p>
      <div className="grid">
        {newcomers.map(({ subject, name }, at) => (
          <SelectField
            key={subject}
            label={name || t("unnamed", { number: at + 1 })}
            value={chosen[at]}
            onChange={({ target }) =>
              setChosen(chosen.map((it, i) => (i === at ? target.value : it)))
            }
          >
            <option value={NEW}>{t("newPupil")}</option>
            {unmatched
              .filter(({ id }) => id === chosen[at] || !chosen.includes(id))
              .map(({ id, name: own }) => (
                <option key={id} value={id}>
                  {t("isPupil", { name: own })}
                </option>
              ))}
            <option value={LEFT_OUT}>{t("notNow")}</option>
          </SelectField>
        ))}
      </div>
      <Gone list={list} />
    </FormDialog>
  );
}

function Gone({ list: { gone } }: { list: Differences }) {
  const names = gone.map(({ name }) => name).join(", ");
  return gone.length > 0 && <Notice tone="warn">{t("gone", { names })}</Notice>;
}
