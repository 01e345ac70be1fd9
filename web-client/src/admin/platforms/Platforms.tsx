import { useState } from "react";
import { CopyLinkDialog } from "../../accounts/CopyLinkDialog";
import { api } from "../../api/http";
import { usePaged } from "../../api/paged";
import { Registrations } from "../Registrations";
import { t } from "./messages";
import { PlatformDialog } from "./PlatformDialog";

/** The learning platforms that can launch Inkstave. */
export function Platforms() {
  const list = usePaged("/api/admin/platforms");
  const [link, setLink] = useState<string>();
  function closeLink() {
    setLink(undefined);
    list.reload();
  }
  return (
    <>
      <Registrations
        words={{ title: t("title"), hint: t("hint"), add: t("add"), removeHint: t("removeHint") }}
        list={list}
        addressOf={({ sites }) => sites.join(" ")}
        dialog={(known, close) => (
          <PlatformDialog known={known} onSaved={list.reload} onLink={setLink} onClose={close} />
        )}
        onRemove={(id) => api.delete("/api/admin/platforms/{id}", { params: { id } })}
      />
      {link && (
        <CopyLinkDialog
          title={t("linkTitle")}
          hint={t("linkHint")}
          link={link}
          onClose={closeLink}
        />
      )}
    </>
  );
}
