import { Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Paged } from "../api/paged";
import { Button, ConfirmDialog, IconButton } from "../design";
import { Pager } from "../design/Pager";
import { t } from "./messages";

/** A card of the outside services of one kind, which the admin adds, changes and removes. */
export function Registrations<T extends { id: string; name: string }>(props: {
  words: { title: string; hint: string; add: string; removeHint: string };
  list: Paged<T>;
  addressOf: (item: T) => string;
  /** The form for a new one, or for one that is known. */
  dialog: (known: T | undefined, close: () => void) => ReactNode;
  onRemove: (id: string) => Promise<unknown>;
}) {
  const { words, list } = props;
  const [editing, setEditing] = useState<T | "new">();
  const [removing, setRemoving] = useState<T>();
  return (
    <section className="card stack">
      <div className="row row-between">
        <h2>{words.title}</h2>
        <Button icon={Plus} onClick={() => setEditing("new")}>
          {words.add}
        </Button>
      </div>
      <p className="muted">{words.hint}</p>
      {list.data?.items.map((item) => (
        <div key={item.id} className="row">
          <span className="admin-provider">
            <strong>{item.name}</strong> <span className="muted">{props.addressOf(item)}</span>
          </span>
          <IconButton
            icon={Pencil}
            label={t("changeProvider", { name: item.name })}
            onClick={() => setEditing(item)}
          />
          <IconButton
            icon={Trash2}
            label={t("removeProvider", { name: item.name })}
            onClick={() => setRemoving(item)}
          />
        </div>
      ))}
      <Pager list={list} />
      {editing &&
        props.dialog(editing === "new" ? undefined : editing, () => setEditing(undefined))}
      {removing && (
        <ConfirmDialog
          title={t("removeProvider", { name: removing.name })}
          confirm={t("removeIt")}
          onConfirm={() => props.onRemove(removing.id).then(list.reload)}
          onClose={() => setRemoving(undefined)}
        >
          <p>{words.removeHint}</p>
        </ConfirmDialog>
      )}
    </section>
  );
}
