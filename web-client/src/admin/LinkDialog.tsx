import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { useSharedAddress } from "../accounts/address";
import { Button, Dialog, TextField } from "../design";
import { t } from "./messages";

export function LinkDialog(props: { name: string; link: string; onClose: () => void }) {
  const field = useRef<HTMLInputElement>(null);
  const address = useSharedAddress();
  const [copied, setCopied] = useState(false);
  function copy() {
    field.current?.select();
    // The clipboard API is withheld on plain HTTP.
    setCopied(document.execCommand("copy"));
  }
  const button = (
    <Button kind="primary" icon={copied ? Check : Copy} onClick={copy}>
      {t(copied ? "copied" : "copy")}
    </Button>
  );
  return (
    <Dialog title={t("linkTitle", { name: props.name })} onClose={props.onClose} actions={button}>
      <TextField
        ref={field}
        label={t("link")}
        hint={t("linkHint")}
        value={address + props.link}
        readOnly
      />
    </Dialog>
  );
}
