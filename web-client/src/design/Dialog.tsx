import { X } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { useAction } from "../api/hooks";
import { Button, IconButton } from "./Button";
import { t } from "./messages";
import { Notice } from "./status";

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, actions, children }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (dialog.current?.open) return;
    dialog.current?.showModal();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={wide ? "dialog dialog-wide" : "dialog"}
      aria-labelledby={titleId}
      onClose={(event) => event.target === dialog.current && onClose()}
    >
      <h2 id={titleId}>{title}</h2>
      <div className="stack">{children}</div>
      {actions && <div className="row row-end">{actions}</div>}
      <IconButton
        className="dialog-close"
        kind="quiet"
        icon={X}
        label={t("close")}
        onClick={() => dialog.current?.close()}
      />
    </dialog>
  );
}

/** Asks before something that cannot be undone, and closes once it is done. */
export function ConfirmDialog(
  props: Omit<DialogProps, "actions"> & { confirm: string; onConfirm: () => unknown },
) {
  const action = useAction(async () => {
    await props.onConfirm();
    props.onClose();
  });
  const actions = (
    <>
      <Button onClick={props.onClose}>{t("cancel")}</Button>
      <Button kind="danger" busy={action.busy} onClick={() => action.run()}>
        {props.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={props.title} onClose={props.onClose} actions={actions}>
      {props.children}
      {action.error && <Notice tone="bad">{action.error.message}</Notice>}
    </Dialog>
  );
}
