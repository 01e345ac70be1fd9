import type { LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, Dialog, IconButton } from "../design";
import { t } from "./messages";

interface Props {
  icon: LucideIcon;
  title: string;
  /** The button's name, where it is not the title. */
  label?: string;
  /** Whether the name stands beside the icon. */
  named?: boolean;
  children: ReactNode;
}

/** Opens a dialog of choices, each of which holds as soon as it is made. */
export function ChoicesButton({ icon, title, label = title, named, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  const [open, close] = [() => setOpen(true), () => setOpen(false)];
  const done = (
    <Button kind="go" onClick={close}>
      {t("done")}
    </Button>
  );
  return (
    <>
      {named ? (
        <Button kind="quiet" icon={icon} onClick={open}>
          {label}
        </Button>
      ) : (
        <IconButton kind="quiet" icon={icon} label={label} onClick={open} />
      )}
      {isOpen && (
        <Dialog title={title} onClose={close} actions={done}>
          {children}
        </Dialog>
      )}
    </>
  );
}
