import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  CircleHelp,
  Eraser,
  Pencil,
  Redo2,
  Rows2,
  Undo2,
} from "lucide-react";
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
} from "react";
import { IconButton } from "../design";
import { rescueFocus } from "../design/focus";
import { useTextScale } from "../design/textScale";
import { noteNaming } from "../i18n/locale";
import type { Box } from "../ink/drawing";
import type { Entry } from "../ink/entry";
import { scoreOfItems } from "../ink/meaning";
import { usePreferences } from "../settings/preferences";
import { PlayButton } from "../sound/PlayButton";
import { tonesOf } from "../sound/tune";
import { tellItems } from "../telling/tellItems";
import { back, forward, itemsOf, movedTo, type Setting, toStave } from "./editing";
import "./entry.css";
import { KeysHelp } from "./KeysHelp";
import { editOfKey } from "./keys";
import { t } from "./messages";
import { Palette } from "./Palette";
import { Paper } from "./Paper";
import { Roving } from "./Roving";
import { erase, raise } from "./symbols";
import { goTo, tapAt } from "./taps";
import { useEditing } from "./useEditing";

interface Props {
  setting: Setting;
  /** As it was left earlier. */
  entry?: Entry;
  /** Whether the notes' names are the question. No key then enters one, and none is said. */
  hidesNames?: boolean;
  /** A test does not play the answer back, since a pen would not. */
  silent?: boolean;
  /** Given nothing once all that was added is gone. */
  onChange: (entry: Entry | undefined) => void;
  /** Goes back to handwriting. */
  onWrite: () => void;
  /** SVG under the music, in the drawing's units. */
  under?: ReactNode;
  /** The tip on show. As each one comes, the cursor goes to what it is about. */
  tip?: { id: string; box?: Box };
  /** Stands beside the buttons. */
  note?: ReactNode;
  /** Buttons away from the tools. */
  children?: ReactNode;
}

/** The keys that a button needs for itself. */
const OF_BUTTONS = ["Enter", " ", "ArrowLeft", "ArrowRight"];

/** Staves on which an answer is entered by tapping or by keyboard, with each change put into words. */
export default function EntryPad(props: Props) {
  const { setting, hidesNames, silent = false, tip } = props;
  const manner = { hidesNames };
  const editing = useEditing({ ...props, manner, sounds: !silent });
  const { now, news, apply } = editing;
  const [{ staveScale }] = usePreferences();
  const enlarged = Math.max(staveScale, useTextScale());
  const [helps, setHelps] = useState(false);
  const stave = useRef<HTMLDivElement>(null);
  const foot = useRef<HTMLDivElement>(null);
  const player = useRef<HTMLButtonElement>(null);
  const [about, how] = [useId(), useId()];
  const items = itemsOf(now);
  const whole = tellItems(setting.staves, items, manner);
  const answer = items.filter((item) => item.stave >= setting.stave);

  // Check goes out of use as it is pressed, and Write by hand goes with the other pad.
  useEffect(() => rescueFocus(stave.current));
  const point = useEffectEvent(() => {
    if (tip?.box) editing.move(goTo(tip.box));
    foot.current?.scrollIntoView({ block: "nearest" });
  });
  const pointed = tip?.id;
  useEffect(() => void (pointed && point()), [pointed]);

  function press(event: KeyboardEvent) {
    const { key, target, shiftKey } = event;
    if (event.altKey) return;
    if (event.ctrlKey || event.metaKey) {
      if (!/^[yz]$/i.test(key)) return;
      event.preventDefault();
      return key.toLowerCase() === "y" || shiftKey ? editing.redo() : editing.undo();
    }
    if (target instanceof HTMLButtonElement && OF_BUTTONS.includes(key)) return;
    const edit = editOfKey(key, shiftKey, hidesNames ? undefined : noteNaming.get());
    if (edit) apply(edit);
    else if (key === " ") player.current?.click();
    else if (key === "?") setHelps(true);
    else if (key === "Escape" && now.open)
      apply((it) => movedTo({ ...it, open: undefined }, it.stave, it.at));
    else if (key.toLowerCase() === "w") editing.say(whole);
    else if (editOfKey(key, shiftKey, noteNaming.get())) editing.say(t("findIt"), true);
    else return;
    event.preventDefault();
  }

  return (
    <div className="entry">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys work wherever in it the focus is */}
      <div className="entry-editor" onKeyDown={press}>
        <Paper
          ref={stave}
          {...{ now, enlarged }}
          describedBy={`${about} ${how}`}
          onTap={(at) => apply(tapAt(at))}
        >
          {props.under}
        </Paper>
        <p id={about} hidden>
          {whole}
        </p>
        <p id={how} hidden>
          {t("how")}
        </p>
        <p className="entry-news" role="status" data-refusal={news.isRefusal}>
          <span key={news.count}>
            {news.text ||
              t(
                setting.given.length > 0 && !setting.from && !setting.stave
                  ? "beginGiven"
                  : "begin",
              )}
          </span>
        </p>
        <Palette now={now} onEdit={apply} />
        <Roving role="toolbar" className="entry-moves" aria-label={t("moves")}>
          <IconButton icon={ArrowLeft} label={t("back")} onClick={() => apply(back)} />
          <IconButton icon={ArrowUp} label={t("higher")} onClick={() => apply(raise(1))} />
          <IconButton icon={ArrowDown} label={t("lower")} onClick={() => apply(raise(-1))} />
          <IconButton icon={ArrowRight} label={t("forward")} onClick={() => apply(forward)} />
          <IconButton icon={Eraser} label={t("erase")} onClick={() => apply(erase)} />
          <IconButton
            icon={Undo2}
            label={t("undo")}
            aria-disabled={!editing.canUndo}
            onClick={editing.undo}
          />
          <IconButton
            icon={Redo2}
            label={t("redo")}
            aria-disabled={!editing.canRedo}
            onClick={editing.redo}
          />
          {setting.staves.length > 1 && (
            <IconButton icon={Rows2} label={t("otherStave")} onClick={() => apply(toStave(1))} />
          )}
          {!silent && (
            <PlayButton
              ref={player}
              className="button-icon"
              aria-label={t("play")}
              tones={tonesOf(scoreOfItems(setting.staves, answer, setting.braced))}
            />
          )}
          <IconButton
            className="entry-help"
            icon={CircleHelp}
            label={t("keys")}
            onClick={() => setHelps(true)}
          />
          <IconButton icon={Pencil} label={t("write")} onClick={props.onWrite} />
        </Roving>
      </div>
      <div ref={foot} className="entry-foot">
        {props.note && <div className="pad-note">{props.note}</div>}
        <div className="pad-actions">{props.children}</div>
      </div>
      {helps && <KeysHelp hidesNames={hidesNames} onClose={() => setHelps(false)} />}
    </div>
  );
}
