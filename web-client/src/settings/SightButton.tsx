import { ALargeSmall } from "lucide-react";
import { useState } from "react";
import { Button, Dialog, IconButton } from "../design";
import { SightFields } from "./aids/AidFields";
import { t } from "./aids/messages";
import { usePreferences } from "./preferences";

/** For the screens that have no settings of their own: signing in, and the staff's. */
export function SightButton({ named }: { named?: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const [preferences, choose] = usePreferences();
  const [open, close] = [() => setOpen(true), () => setOpen(false)];
  return (
    <>
      {named ? (
        <Button kind="quiet" icon={ALargeSmall} onClick={open}>
          {t("title")}
        </Button>
      ) : (
        <IconButton kind="quiet" icon={ALargeSmall} label={t("title")} onClick={open} />
      )}
      {isOpen && (
        <Dialog
          title={t("title")}
          onClose={close}
          actions={
            <Button kind="go" onClick={close}>
              {t("done")}
            </Button>
          }
        >
          <SightFields value={preferences} onChange={choose} />
        </Dialog>
      )}
    </>
  );
}
