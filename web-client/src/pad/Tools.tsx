import { Eraser, Pencil, Redo2, Trash2, Undo2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { IconButton } from "../design";
import { useStore } from "../store/store";
import { t } from "./messages";
import { hasWork, type Sheet } from "./sheet";
import type { Tool } from "./Writer";

interface Props {
  sheet: Sheet;
  tool: Tool;
  onTool: (tool: Tool) => void;
  children?: ReactNode;
}

export function Tools({ sheet, tool, onTool, children }: Props) {
  const { strokes, blanks, canUndo, canRedo } = useStore(sheet.state);
  const hasInk = hasWork({ strokes, blanks });
  useUndoKeys(sheet);
  // A child who has rubbed everything out wants to write, and would think the pen broken.
  useEffect(() => {
    if (!hasInk) onTool("pen");
  }, [hasInk, onTool]);
  return (
    <div className="pad-tools" role="toolbar" aria-label={t("tools")}>
      <IconButton
        icon={Pencil}
        label={t("pen")}
        aria-pressed={tool === "pen"}
        onClick={() => onTool("pen")}
      />
      <IconButton
        icon={Eraser}
        label={t("rubber")}
        aria-pressed={tool === "rubber"}
        disabled={!hasInk}
        onClick={() => onTool("rubber")}
      />
      <IconButton icon={Undo2} label={t("undo")} disabled={!canUndo} onClick={() => sheet.undo()} />
      <IconButton icon={Redo2} label={t("redo")} disabled={!canRedo} onClick={() => sheet.redo()} />
      <IconButton
        icon={Trash2}
        label={t("clear")}
        disabled={!hasInk}
        onClick={() => sheet.clear()}
      />
      {children}
    </div>
  );
}

function useUndoKeys(sheet: Sheet): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      const key = event.key?.toLowerCase();
      const typing = (event.target as Element).matches?.("input, textarea");
      if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) sheet.redo();
      else sheet.undo();
    }
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [sheet]);
}
