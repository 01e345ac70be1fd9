import {
  Download,
  GraduationCap,
  Keyboard,
  MessageCircleQuestion,
  Pencil,
  TriangleAlert,
} from "lucide-react";
import { Suspense, useState } from "react";
import { api, asApiError } from "../api/http";
import { useMe } from "../api/me";
import { Button, Dialog, IconButton, Notice, toast } from "../design";
import { lazyFeature } from "../i18n/lazyFeature";
import type { Kept } from "../outbox/kept";
import { Transport } from "../player/Transport";
import { usePlayer } from "../player/usePlayer";
import { StaffShell } from "../shell/StaffShell";
import { DetailsDialog } from "./dialogs/DetailsDialog";
import { ExportDialog } from "./dialogs/ExportDialog";
import { KeysDialog } from "./dialogs/KeysDialog";
import { MarksDialog } from "./dialogs/MarksDialog";
import { QuestionsDialog } from "./dialogs/QuestionsDialog";
import { SignsDialog } from "./dialogs/SignsDialog";
import { type Address, barCount, onsetOf, soundingAt, startOf, stavesOf } from "./editing/address";
import { barsOf, setSigns, signsAt } from "./editing/bars";
import type { Unsaved } from "./editing/Saver";
import { useEditor } from "./editing/useEditor";
import { useKeys } from "./keys";
import { t } from "./messages";
import { NoteTools } from "./NoteTools";
import { Original } from "./panes/Original";
import { Print } from "./panes/Print";
import { SelectionBar } from "./SelectionBar";
import type { Draft, Opened } from "./types";

const SetExerciseDialog = lazyFeature(async () => ({
  default: (await import("../teacher/assignments/SetExerciseDialog")).SetExerciseDialog,
}));

type Open =
  "details" | "export" | "signs" | "marks" | "keys" | "warnings" | "exercise" | "questions";

/** With no bars chosen, an exercise takes so many from the selected note on. */
const USUAL_EXERCISE_BARS = 4;

interface Props {
  opened: Opened;
  first: Draft;
  kept: Kept<Unsaved>;
}

/** A score that has been read: to compare with its original, hear, correct and take away. */
export function Workbench({ opened, first, kept }: Props) {
  const { entry, sheet, warnings } = opened;
  const { role } = useMe();
  const teaches = role === "teacher" || role === "admin";
  const editor = useEditor(opened, first, kept);
  const { score, at, firstBar, saveState } = editor;
  const [open, setOpen] = useState<Open>();
  const close = () => setOpen(undefined);
  const player = usePlayer(async () => {
    await editor.flush();
    return api.get("/api/scores/{id}/performance", { params: { id: entry.id } });
  });
  const sounding = player.moment ? soundingAt(score, player.moment.bar, player.moment.onset) : [];
  const hasPictures = sheet.pages.length > 0;
  const signs = at && signsAt(score, at);
  const togglePlay = () => player.toggle(at && { bar: at.bar, onset: onsetOf(score, at) });
  useKeys({ editor, player, togglePlay, open: setOpen });

  function pick(picked: Address, extend: boolean) {
    if (!extend || !at) return editor.select(picked);
    player.choose({ from: Math.min(at.bar, picked.bar), to: Math.max(at.bar, picked.bar) });
  }

  const openExport = () =>
    editor.flush().then(
      () => setOpen("export"),
      (error: unknown) => toast(asApiError(error).message),
    );

  const from = player.range?.from ?? at?.bar ?? 0;
  const to = Math.min(barCount(score) - 1, player.range?.to ?? from + USUAL_EXERCISE_BARS - 1);
  // An upbeat goes with the bar that it leads to.
  const named = { from: Math.max(Math.min(1, firstBar + to), firstBar + from), to: firstBar + to };

  const actions = (
    <>
      {typeof saveState === "string" && <span className="muted scan-saved">{t(saveState)}</span>}
      {warnings.length > 0 && (
        <IconButton
          className="scan-next"
          icon={TriangleAlert}
          label={t("warnings", { count: warnings.length })}
          onClick={() => setOpen("warnings")}
        />
      )}
      <IconButton icon={Pencil} label={t("details")} onClick={() => setOpen("details")} />
      <IconButton
        className="scan-keys-button"
        icon={Keyboard}
        label={t("keys")}
        onClick={() => setOpen("keys")}
      />
      {teaches && (
        <Button icon={GraduationCap} onClick={() => setOpen("exercise")}>
          {t("setBars", { count: named.to - named.from + 1, from: named.from, to: named.to })}
        </Button>
      )}
      <Button icon={MessageCircleQuestion} onClick={() => setOpen("questions")}>
        <span className="wide-only">{t("questions")}</span>
      </Button>
      <Button icon={Download} onClick={openExport}>
        {t("export")}
      </Button>
    </>
  );

  return (
    <StaffShell title={score.title || t("untitled")} back="/scores" actions={actions} wide>
      <div className="scan-bench">
        {typeof saveState !== "string" && (
          <Notice tone="bad">{t("notSaved", { cause: saveState.message })}</Notice>
        )}
        <Transport
          player={player}
          tempo={score.tempo}
          bars={barCount(score)}
          firstBar={firstBar}
          staves={stavesOf(score).length}
          onToggle={togglePlay}
        />
        <div className="scan-panes">
          {hasPictures && <Original id={entry.id} {...{ sheet, editor, sounding }} onPick={pick} />}
          <Print
            {...{ editor, sounding }}
            range={player.range}
            alone={!hasPictures}
            onPick={pick}
          />
        </div>
        <SelectionBar editor={editor} />
        <NoteTools editor={editor} onOpen={setOpen} />
      </div>
      {open === "details" && <DetailsDialog editor={editor} onClose={close} />}
      {open === "export" && (
        <ExportDialog id={entry.id} hasPictures={hasPictures} onClose={close} />
      )}
      {open === "marks" && <MarksDialog editor={editor} range={player.range} onClose={close} />}
      {open === "keys" && <KeysDialog onClose={close} />}
      {open === "signs" && at && signs && (
        <SignsDialog
          first={signs}
          number={firstBar + at.bar}
          barsBefore={at.bar}
          wasRead={hasPictures}
          onApply={(changed, headsStay) => editor.apply(setSigns(changed, headsStay))}
          onClose={close}
        />
      )}
      {open === "warnings" && (
        <Dialog title={t("warnings", { count: warnings.length })} onClose={close}>
          <ul>
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </Dialog>
      )}
      {open === "questions" && (
        <QuestionsDialog {...{ score, teaches }} doubts={editor.doubts} onClose={close} />
      )}
      {open === "exercise" && (
        <Suspense>
          <SetExerciseDialog
            score={barsOf(score, at ?? startOf(0, 0), from, to)}
            title={t("exerciseTitle", {
              title: score.title.slice(0, 60),
              ...named,
            })}
            onClose={close}
          />
        </Suspense>
      )}
    </StaffShell>
  );
}
