import { FilePlus2 } from "lucide-react";
import { useState } from "react";
import { Button, ConfirmDialog } from "../design";
import { Desk } from "../feedback/Desk";
import type { Try } from "../feedback/useTries";
import { useKept } from "../outbox/kept";
import { KeepAsScore } from "../scan/KeepAsScore";
import { PupilShell } from "../shell/PupilShell";
import { HowToDraw } from "../symbols/HowToDraw";
import { t } from "./messages";
import { Says } from "./Says";

/** Once a page has been checked, it can be kept. */
function keepButton(tries: Try[], changed: boolean) {
  const latest = tries.at(-1);
  return latest?.attempt && !changed && <KeepAsScore drawing={latest.drawing} />;
}

export function FreeWriting() {
  const kept = useKept<number>("page");
  const [turned, setTurned] = useState(0);
  const [asking, setAsking] = useState(false);
  const page = (kept.found ?? 0) + turned;
  function turn() {
    kept.save(page + 1);
    setTurned(turned + 1);
  }
  return (
    <PupilShell title={t("write")}>
      <Says text={t("invitation")}>
        <HowToDraw />
        <Button icon={FilePlus2} onClick={() => setAsking(true)}>
          <span className="wide-only">{t("newPage")}</span>
        </Button>
      </Says>
      {kept.ready && <Desk key={page} slot="free" task={`page ${page}`} actions={keepButton} />}
      {asking && (
        <ConfirmDialog
          title={t("newPageQuestion")}
          confirm={t("newPage")}
          onConfirm={turn}
          onClose={() => setAsking(false)}
        >
          {t("newPageNote")}
        </ConfirmDialog>
      )}
    </PupilShell>
  );
}
