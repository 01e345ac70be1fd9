import { useState } from "react";
import { TextField, Toggle } from "../design";
import { t } from "./messages";

export function NewPassword(props: { value: string; onChange: (password: string) => void }) {
  const [shown, setShown] = useState(false);
  return (
    <>
      <TextField
        label={t("newPassword")}
        hint={t("passwordHint")}
        type={shown ? "text" : "password"}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value)}
        autoComplete="new-password"
        autoCapitalize="none"
        minLength={10}
        required
      />
      <Toggle label={t("showPassword")} checked={shown} onChange={setShown} />
    </>
  );
}
