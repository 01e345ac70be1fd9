import { ZoomIn, ZoomOut } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../design";
import { t } from "../messages";

interface Props {
  title: string;
  /** The zooms on offer; it starts at 1. */
  zooms: number[];
  controls?: ReactNode;
  children: (zoom: number) => ReactNode;
}

/** One side of the score's page, which scrolls and zooms by itself. */
export function Pane({ title, zooms, controls, children }: Props) {
  const [level, setLevel] = useState(zooms.indexOf(1));
  return (
    <div className="scan-pane">
      <div className="scan-pane-head">
        <h2>{title}</h2>
        {controls}
        <IconButton
          kind="quiet"
          icon={ZoomOut}
          label={t("zoomOut", { pane: title })}
          disabled={level === 0}
          onClick={() => setLevel(level - 1)}
        />
        <IconButton
          kind="quiet"
          icon={ZoomIn}
          label={t("zoomIn", { pane: title })}
          disabled={level === zooms.length - 1}
          onClick={() => setLevel(level + 1)}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className="scan-scroll" aria-label={title} tabIndex={0}>
        {children(zooms[level] ?? 1)}
      </section>
    </div>
  );
}
