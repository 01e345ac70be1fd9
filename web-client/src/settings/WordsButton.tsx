import { Languages } from "lucide-react";
import { useState } from "react";
import { Button, Dialog, IconButton } from "../design";
import { locale } from "../i18n/locale";
import { WordsFields } from "./WordsFields";
import { t } from "./words/messages";
import { LOCALES } from "./words/words";

/** For the screens that have no settings of their own: signing in, and the staff's. */
export function WordsButton({ named }: { named?: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const [open, close] = [() => setOpen(true), () => setOpen(false)];
  return (
    <>
      {named ? (
        <Button kind="quiet" icon={Languages} onClick={open}>
          {LOCALES[locale.get()]}
        </Button>
      ) : (
        <IconButton kind="quiet" icon={Languages} label={t("language")} onClick={open} />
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
          <WordsFields />
        </Dialog>
      )}
    </>
  );
}
