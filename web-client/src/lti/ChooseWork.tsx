import { ArrowLeft, BookOpen, Dumbbell, GraduationCap } from "lucide-react";
import { useRef, useState } from "react";
import { useAction, useResource } from "../api/hooks";
import { usePaged } from "../api/paged";
import { Button, Loaded, Notice } from "../design";
import { Pager } from "../design/Pager";
import { dayName } from "../i18n/dates";
import { PlainShell } from "../shell/PlainShell";
import { SetLessonsDialog } from "../teacher/assignments/SetLessonsDialog";
import { PaperBuilder } from "../teacher/exams/NewExam";
import { t } from "./messages";

const NEW_WORK = [
  { kind: "lesson", icon: BookOpen },
  { kind: "drill", icon: Dumbbell },
  { kind: "paper", icon: GraduationCap },
] as const;

/** Chooses what a link is to open: work that is set here and now, or was set before. */
export function ChooseWork(props: {
  classId: string;
  platform: string;
  onChosen: (id: string) => Promise<void>;
}) {
  const { classId: id, platform } = props;
  const room = useResource("/api/classes/{id}", { id });
  const work = usePaged("/api/classes/{id}/assignments", { id });
  const [making, setMaking] = useState<(typeof NEW_WORK)[number]["kind"]>();
  const choose = useAction(props.onChosen);
  const justSet = useRef<string[]>([]);

  /** A link opens one piece, so several lessons are left in the list to choose from. */
  function stopMaking() {
    const [only, ...others] = justSet.current.splice(0);
    setMaking(undefined);
    work.reload();
    if (only && others.length === 0) void choose.run(only);
  }

  return (
    <PlainShell wide title={t("whichWork", { platform })}>
      <Loaded resource={room}>
        {(found) =>
          making === "drill" || making === "paper" ? (
            <>
              <div className="row">
                <Button icon={ArrowLeft} onClick={stopMaking}>
                  {t("back")}
                </Button>
              </div>
              <PaperBuilder
                room={found}
                drill={making === "drill"}
                onSet={(set) => {
                  justSet.current.push(set);
                  stopMaking();
                }}
              />
            </>
          ) : (
            <>
              <p>{t("whichWorkHint", { name: found.details.name, platform })}</p>
              <div className="row">
                {NEW_WORK.map(({ kind, icon }) => (
                  <Button key={kind} kind="primary" icon={icon} onClick={() => setMaking(kind)}>
                    {t(kind)}
                  </Button>
                ))}
              </div>
              {choose.error && <Notice tone="bad">{choose.error.message}</Notice>}
              {Boolean(work.data?.items.length) && <h2>{t("setAlready")}</h2>}
              <ul className="plain-list teach-rows">
                {work.data?.items.map(({ id: piece, title, due }) => (
                  <li key={piece}>
                    <div className="teach-grow">
                      {title}
                      {due && <small className="muted">{t("due", { day: dayName(due) })}</small>}
                    </div>
                    <Button
                      aria-label={t("chooseThis", { title })}
                      disabled={choose.busy}
                      onClick={() => choose.run(piece)}
                    >
                      {t("choose")}
                    </Button>
                  </li>
                ))}
              </ul>
              <Pager list={work} />
              {making === "lesson" && (
                <SetLessonsDialog
                  room={found}
                  onSet={(set) => justSet.current.push(set)}
                  onClose={stopMaking}
                />
              )}
            </>
          )
        }
      </Loaded>
    </PlainShell>
  );
}
