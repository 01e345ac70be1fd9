import { useState } from "react";
import { useSharedAddress } from "../accounts/address";
import type { Body, Item } from "../api/contract";
import { api } from "../api/http";
import { usePaged } from "../api/paged";
import { TextField } from "../design";
import { FormDialog } from "../design/FormDialog";
import { t } from "./messages";
import { Registrations } from "./Registrations";

type Provider = Item<"/api/admin/providers">;

/** The OpenID providers that the school signs in with. */
export function Providers() {
  const list = usePaged("/api/admin/providers");
  return (
    <Registrations
      words={{
        title: t("providers"),
        hint: t("providersHint"),
        add: t("addProvider"),
        removeHint: t("removeProviderHint"),
      }}
      list={list}
      addressOf={({ issuer }) => issuer}
      dialog={(known, close) => (
        <ProviderDialog known={known} onSaved={list.reload} onClose={close} />
      )}
      onRemove={(id) => api.delete("/api/admin/providers/{id}", { params: { id } })}
    />
  );
}

function ProviderDialog(props: { known?: Provider; onSaved: () => void; onClose: () => void }) {
  const { name = "", issuer = "", clientId = "" } = props.known ?? {};
  const [form, setForm] = useState<Body<"put", "/api/admin/providers">>({ name, issuer, clientId });
  const bound = (field: keyof typeof form) => ({
    value: form[field] ?? "",
    onChange: (event: { target: { value: string } }) =>
      setForm({ ...form, [field]: event.target.value }),
  });
  return (
    <FormDialog
      title={t("provider")}
      submit={t("saveProvider")}
      onSubmit={() => api.put("/api/admin/providers", { body: form }).then(props.onSaved)}
      onClose={props.onClose}
    >
      <TextField
        label={t("returnAddress")}
        hint={t("returnAddressHint")}
        readOnly
        value={`${useSharedAddress()}/sign-in/return`}
      />
      <TextField label={t("providerName")} required maxLength={80} {...bound("name")} />
      <TextField
        label={t("issuer")}
        hint={t("issuerHint")}
        type="url"
        required
        readOnly={Boolean(props.known)}
        {...bound("issuer")}
      />
      <TextField label={t("clientId")} required autoComplete="off" {...bound("clientId")} />
      <TextField
        label={t("clientSecret")}
        hint={props.known && t("secretKept")}
        type="password"
        autoComplete="new-password"
        required={!props.known}
        {...bound("clientSecret")}
      />
    </FormDialog>
  );
}
