import { Download } from "lucide-react";
import { useResource } from "../../api/hooks";
import { ButtonLink, Dialog, Loaded, Notice } from "../../design";
import { pathOf } from "../api";
import { t } from "../messages";

interface Offer {
  format: "musicxml" | "mxl" | "midi" | "wav" | "overtone";
  warnings: string[];
  /** Why the score cannot be had in this format. */
  refusal?: string;
}

interface Props {
  id: string;
  hasPictures: boolean;
  onClose: () => void;
}

/** Save the draft before opening this, so that a download holds every correction. */
export function ExportDialog({ id, hasPictures, onClose }: Props) {
  const offers = useResource<Offer[]>(`${pathOf(id)}/exports`);
  return (
    <Dialog title={t("export")} onClose={onClose}>
      <Loaded resource={offers}>
        {(all) => (
          <>
            <ul className="plain-list scan-exports">
              {all.map(({ format, refusal }) => (
                <li key={format}>
                  {refusal ? (
                    <strong>{t(format)}</strong>
                  ) : (
                    <ButtonLink icon={Download} href={`${pathOf(id)}/exports/${format}`} download>
                      {t(format)}
                    </ButtonLink>
                  )}
                  <span className="muted">{refusal ?? t(`about-${format}`)}</span>
                </li>
              ))}
              {hasPictures && (
                <li>
                  <ButtonLink icon={Download} href={`${pathOf(id)}/samples`} download>
                    {t("samples")}
                  </ButtonLink>
                  <span className="muted">{t("about-samples")}</span>
                </li>
              )}
            </ul>
            {[...new Set(all.flatMap((offer) => offer.warnings))].map((warning) => (
              <Notice key={warning} tone="warn">
                {warning}
              </Notice>
            ))}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
