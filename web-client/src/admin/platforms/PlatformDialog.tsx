import { useState } from "react";
import { useSharedAddress } from "../../accounts/address";
import type { Body } from "../../api/contract";
import { api } from "../../api/http";
import { Choice, Notice, TextArea, TextField, Toggle } from "../../design";
import { FormDialog } from "../../design/FormDialog";
import { t } from "./messages";
import {
  canvasConfiguration,
  ENDPOINTS,
  type Endpoints,
  KINDS,
  type Kind,
  toolAddresses,
  usualEndpoints,
} from "./presets";

type Details = Body<"put", "/api/admin/platforms">;

const USUAL_NAMES = { moodle: "Moodle", canvas: "Canvas", other: "" };
const listIn = (text: string) => text.split(/[\s,]+/).filter(Boolean);
const selectAll = ({ target }: { target: { select(): void } }) => target.select();

function kindOf(known?: Details): Kind {
  if (!known || known.keysUrl.endsWith("/certs.php")) return "moodle";
  return known.keysUrl.endsWith("/security/jwks") ? "canvas" : "other";
}

export function PlatformDialog(props: {
  known?: Details;
  onSaved: () => void;
  /** Given the link by which the platform is to register itself. */
  onLink: (link: string) => void;
  onClose: () => void;
}) {
  const { known } = props;
  const [kind, setKind] = useState(kindOf(known));
  const [admitsTeachers, setAdmitsTeachers] = useState(known?.admitsTeachers ?? true);
  const [typed, setTyped] = useState<
    Partial<Endpoints & Record<"name" | "clientId" | "sites" | "deployments", string>>
  >(
    known
      ? { ...known, sites: known.sites.join(" "), deployments: known.deployments.join(" ") }
      : {},
  );
  const [wantsLink, setWantsLink] = useState(true);
  const offersLink = !known && kind !== "canvas";
  const byLink = offersLink && wantsLink;
  const origin = useSharedAddress();
  const sites = listIn(typed.sites ?? "");
  // What has not been typed follows the kind and the site.
  const shown = { name: USUAL_NAMES[kind], ...usualEndpoints(kind, sites[0] ?? ""), ...typed };
  const bound = (field: keyof typeof typed) => ({
    label: t(field),
    value: shown[field] ?? "",
    autoComplete: "off",
    autoCapitalize: "none",
    onChange: ({ target }: { target: { value: string } }) =>
      setTyped({ ...typed, [field]: target.value }),
  });

  async function makeLink() {
    const body = { name: shown.name, sites, admitsTeachers };
    props.onLink((await api.post("/api/admin/registration-links", { body })).link);
  }

  async function save() {
    const { issuer = "", authorizationUrl = "", tokenUrl = "", keysUrl = "" } = shown;
    const { name, clientId = "", deployments = "" } = shown;
    await api.put("/api/admin/platforms", {
      body: {
        ...{ name, issuer, clientId, sites, authorizationUrl, tokenUrl, keysUrl, admitsTeachers },
        deployments: listIn(deployments),
      },
    });
    props.onSaved();
  }

  return (
    <FormDialog
      wide
      title={t("platform")}
      submit={t(byLink ? "makeLink" : "save")}
      onSubmit={byLink ? makeLink : save}
      onClose={props.onClose}
    >
      <Choice
        label={t("kind")}
        hideLabel
        value={kind}
        options={KINDS.map((value) => ({ value, label: USUAL_NAMES[value] || t("other") }))}
        onChange={setKind}
      />
      {!origin.startsWith("https:") && <Notice tone="warn">{t("needsHttps")}</Notice>}
      {offersLink && <Toggle label={t("byLink")} checked={wantsLink} onChange={setWantsLink} />}
      {!byLink && (
        <>
          <ForThePlatform {...{ kind, origin }} />
          <h3>{t("fromThere")}</h3>
        </>
      )}
      <div className="grid admin-platform-fields">
        <TextField {...bound("sites")} hint={t("sitesHint")} required />
        <TextField {...bound("name")} hint={t("nameHint")} maxLength={80} required />
        {!byLink && (
          <>
            <TextField {...bound("clientId")} readOnly={Boolean(known)} required />
            <TextField {...bound("deployments")} hint={t("deploymentsHint")} />
            {ENDPOINTS.map((field) => (
              <TextField
                key={field}
                {...bound(field)}
                readOnly={field === "issuer" && Boolean(known)}
                required
              />
            ))}
          </>
        )}
      </div>
      <Toggle label={t("admitsTeachers")} checked={admitsTeachers} onChange={setAdmitsTeachers} />
    </FormDialog>
  );
}

function ForThePlatform({ kind, origin }: { kind: Kind; origin: string }) {
  const addresses = toolAddresses(origin);
  const fields = ["launchUrl", "loginUrl", "toolKeysUrl"] as const;
  return (
    <>
      <h3>{t("forThere")}</h3>
      <p className="muted">{t(`${kind}Steps`)}</p>
      {kind === "canvas" ? (
        <TextArea
          label={t("canvasJson")}
          rows={5}
          readOnly
          value={canvasConfiguration(origin, t("description"))}
          onFocus={selectAll}
        />
      ) : (
        <div className="grid admin-platform-fields">
          {fields.map((field) => (
            <TextField
              key={field}
              label={t(field)}
              readOnly
              value={addresses[field]}
              onFocus={selectAll}
            />
          ))}
        </div>
      )}
    </>
  );
}
