import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { Dialog, TextField } from "../../design";
import { t } from "./messages";

interface Option {
  id: string;
  name: string;
  picture?: ReactNode;
}

const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);

/** Those in which each typed word begins some word, the shortest name first: "qu d" will do. */
function matching(options: Option[], typed: string): Option[] {
  const starts = wordsOf(typed);
  if (starts.length === 0) return options;
  return options
    .filter(({ id, name }) => {
      const words = wordsOf(`${name} ${id}`);
      return starts.every((start) => words.some((word) => word.startsWith(start)));
    })
    .sort((a, b) => a.id.length - b.id.length);
}

/** Picks one of many, by a tap, or by a few letters and Enter. */
export function Picker(props: {
  title: string;
  options: Option[];
  onPick: (id: string) => void;
  onClose: () => void;
}) {
  const [typed, setTyped] = useState("");
  const [place, setPlace] = useState(0);
  const list = useRef<HTMLDivElement>(null);
  const shown = matching(props.options, typed);
  const current = typed || place > 0 ? shown[place] : undefined;

  // With a finger, a focused field would bring up a keyboard over the choices.
  useEffect(() => {
    if (!matchMedia("(pointer: coarse)").matches) return;
    list.current?.querySelector("button")?.focus();
  }, []);

  function pick(id: string) {
    props.onPick(id);
    props.onClose();
  }

  function steer(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined && event.key !== "Enter") return;
    event.preventDefault();
    if (step === undefined) return current && pick(current.id);
    const next = Math.max(0, Math.min(shown.length - 1, place + step));
    setPlace(next);
    list.current?.children[next]?.scrollIntoView({ block: "nearest" });
  }

  return (
    <Dialog title={props.title} onClose={props.onClose} wide>
      <TextField
        label={t("search")}
        autoComplete="off"
        value={typed}
        onKeyDown={steer}
        onChange={(event) => {
          setTyped(event.target.value);
          setPlace(0);
        }}
      />
      <div ref={list} className="bench-options">
        {shown.map((option) => (
          <button
            key={option.id}
            type="button"
            aria-current={option === current}
            onClick={() => pick(option.id)}
          >
            {option.picture}
            {option.name}
          </button>
        ))}
        {shown.length === 0 && <p className="muted">{t("noMatch")}</p>}
      </div>
      <p className="visually-hidden" role="status">
        {current?.name}
      </p>
    </Dialog>
  );
}
