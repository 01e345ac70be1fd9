import { useId, useState } from "react";
import { Button } from "../design";
import { Glyph } from "../engraving/StaveLines";
import type { Edit, Editing } from "./editing";
import { t } from "./messages";
import { type Face, GROUPS, type Group } from "./palette";
import { Roving } from "./Roving";

function FaceView({ glyphs = [], path, stave, size = 5 }: Face) {
  const half = size / 2;
  return (
    <svg className="entry-face" viewBox={`${-half} ${-half} ${size} ${size}`} aria-hidden="true">
      {stave !== undefined && (
        <path
          className="stave-lines"
          d={[0, 1, 2, 3, 4].map((y) => `M${-half} ${stave + y}h${size}`).join("")}
        />
      )}
      {glyphs.map(([text, x, y]) => (
        <Glyph key={`${x} ${y}`} {...{ text, x, y }} centred />
      ))}
      {path && <path d={path} fill="none" stroke="currentColor" strokeWidth={size / 30} />}
    </svg>
  );
}

/** The symbols to tap, a group at a time. They show no names, which may be the question. */
export function Palette({ now, onEdit }: { now: Editing; onEdit: (edit: Edit) => void }) {
  const [shown, setShown] = useState(now.setting.tools);
  const id = useId();
  return (
    <div className="entry-palette">
      <Roving role="tablist" className="entry-tabs" aria-label={t("groups")}>
        {(Object.keys(GROUPS) as Group[]).map((group) => (
          <button
            key={group}
            type="button"
            role="tab"
            aria-label={t("group", { group })}
            title={t("group", { group })}
            aria-selected={group === shown}
            aria-controls={id}
            onClick={() => setShown(group)}
          >
            <FaceView {...GROUPS[group].face} />
          </button>
        ))}
      </Roving>
      <div id={id} role="tabpanel" aria-label={t("group", { group: shown })}>
        <Roving key={shown} role="toolbar" className="entry-symbols" aria-label={t("symbols")}>
          {GROUPS[shown].tools().map(({ label, face, edit, span }) => (
            <Button
              key={label}
              aria-label={label}
              aria-pressed={span ? now.open?.span === span : undefined}
              onClick={() => onEdit(edit)}
            >
              <FaceView {...face} />
            </Button>
          ))}
        </Roving>
      </div>
    </div>
  );
}
