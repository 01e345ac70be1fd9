import { useState } from "react";
import { Button, Dialog, TextField } from "../../design";
import type { Editor } from "../editing/useEditor";
import { t } from "../messages";

export function DetailsDialog({ editor, onClose }: { editor: Editor; onClose: () => void }) {
  const [title, setTitle] = useState(editor.score.title);
  const [tempo, setTempo] = useState(String(editor.score.tempo));
  return (
    <Dialog title={t("details")} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          editor.describe(title.trim(), Number(tempo));
          onClose();
        }}
      >
        <TextField
          label={t("title")}
          required
          maxLength={200}
          value={title}
          onChange={(event) => setTitle(event.target.value)}
        />
        <TextField
          label={t("writtenTempo")}
          hint={t("tempoHint")}
          type="number"
          required
          min={1}
          max={2000}
          step="any"
          value={tempo}
          onChange={(event) => setTempo(event.target.value)}
        />
        <Button type="submit" kind="primary">
          {t("apply")}
        </Button>
      </form>
    </Dialog>
  );
}
