import { RotateCw } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { Button } from "../design";
import { useTextScale } from "../design/textScale";
import { useSize } from "../design/useSize";
import type { Score } from "../music/score";
import "./engraving.css";
import { type Layout, UNITS_PER_SPACE } from "./layout";
import { t } from "./messages";

interface Props {
  score: Score;
  label: string;
  /** Pixels between two lines of a stave, at the usual size of text. */
  space?: number;
  /** In stave spaces. Given less room, the music is set this wide and shrunk, not wrapped. */
  leastWidth?: number;
  /** False gives every note its own tail. */
  beamed?: boolean;
  /** Told where everything went, or nothing if it could not be engraved. */
  onLayout?: (layout: Layout | undefined) => void;
  /** SVG to lay over the music, in the layout's units. */
  children?: ReactNode;
}

/** The engraver measures its font, so it must not start before the font has come. */
export async function loadEngraver() {
  const font = document.fonts.load("30pt Bravura", "\ue050");
  return (await Promise.all([import("./engrave"), font]))[0].engrave;
}

/** A score in print, wrapped to the width that it is given. */
export function Engraving(props: Props) {
  const { score, label, space = 10, leastWidth = 0, beamed = true, onLayout, children } = props;
  const [frame, size] = useSize<HTMLDivElement>();
  const host = useRef<HTMLDivElement>(null);
  const [layout, setLayout] = useState<Layout | "failed">();
  const enlarged = useTextScale();
  const scale = (space * enlarged) / UNITS_PER_SPACE;
  const leastUnits = (leastWidth * UNITS_PER_SPACE) / enlarged;
  const width = size.width && Math.floor(Math.max(size.width / scale, leastUnits));
  const laidOut = useEffectEvent((result?: Layout) => onLayout?.(result));
  // By content, so that a caller need not keep one object from render to render.
  const content = JSON.stringify(score);

  useEffect(() => {
    if (width === 0) return;
    let wanted = true;
    loadEngraver()
      .then((engrave) => {
        if (!wanted || !host.current) return;
        host.current.replaceChildren();
        const result = engrave(host.current, JSON.parse(content), width, beamed);
        setLayout(result);
        laidOut(result);
      })
      .catch((error: unknown) => {
        console.error(error);
        host.current?.replaceChildren();
        setLayout("failed");
        laidOut();
      });
    return () => {
      wanted = false;
    };
  }, [content, width, beamed]);

  const ready = layout === "failed" ? undefined : layout;
  return (
    <div ref={frame} className="engraving" aria-busy={layout === undefined}>
      <div style={{ width: ready ? ready.width * scale : 0 }}>
        <div ref={host} role="img" aria-label={label} />
        {ready && children && (
          // biome-ignore lint/a11y/noSvgWithoutTitle: the caller names what it lays over the music
          <svg className="engraving-overlay" viewBox={`0 0 ${ready.width} ${ready.height}`}>
            {children}
          </svg>
        )}
      </div>
      {layout === "failed" && (
        <p className="row muted">
          {t("failed")}
          {/* A browser does not ask again for a script or a font that failed to come. */}
          <Button icon={RotateCw} onClick={() => location.reload()}>
            {t("reload")}
          </Button>
        </p>
      )}
    </div>
  );
}
