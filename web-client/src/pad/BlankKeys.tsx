import { ChevronLeft, ChevronRight, Delete } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button, IconButton } from "../design";
import { inPrint, inReadersNames } from "../ink/blanks";
import type { Blank } from "../ink/drawing";
import { useStore } from "../store/store";
import "./keys.css";
import { t } from "./messages";
import type { Sheet } from "./sheet";
import { afterTap, fromKeyboard, keysFor } from "./typing";

/** A blank as an exercise sets it. */
export interface AskedBlank extends Blank {
  label: string;
  /** A test does not send it. */
  answer?: string;
  choices?: string[];
}

interface Props {
  sheet: Sheet;
  asked: readonly AskedBlank[];
  current: number;
  onMove: (blank: number) => void;
  /** Whether the last hint has been taken. */
  answersShown?: boolean;
  /** Whether the keys take the place of a button that had the focus. */
  takesFocus?: boolean;
  children?: ReactNode;
}

/** Answers a sheet's blanks without handwriting: by tapping keys, or on a keyboard. */
export function BlankKeys(props: Props) {
  const { sheet, asked, current, onMove, takesFocus } = props;
  const { expects, label, answer = "", choices } = asked[current] as AskedBlank;
  const typed = useStore(sheet.state).blanks[current]?.typed ?? "";
  const isInked = sheet.strokesIn(current).length > 0;
  const keys = choices?.length ? choices : keysFor(expects);
  const field = useRef<HTMLInputElement>(null);
  const id = useId();
  useEffect(() => void (takesFocus && field.current?.focus({ preventScroll: true })), [takesFocus]);
  const move = (by: number) => onMove((current + by + asked.length) % asked.length);
  const type = (text: string) => {
    onMove(current);
    sheet.type(current, text);
  };
  const standIn = props.answersShown
    ? t("answerIs", { answer: inReadersNames(expects, answer) })
    : t(isInked ? "byHand" : "writeOrType");

  return (
    <fieldset className="blank-keys" aria-label={t("keys")}>
      <div>
        {asked.length > 1 && (
          <IconButton icon={ChevronLeft} label={t("previousBlank")} onClick={() => move(-1)} />
        )}
        <label htmlFor={id} aria-live="polite">
          {label}
        </label>
        <input
          ref={field}
          id={id}
          value={inPrint(expects, typed)}
          placeholder={standIn}
          // The device's own keyboard would hide the paper.
          inputMode={keys.length > 0 ? "none" : "text"}
          autoComplete="off"
          autoCorrect="off"
          autoCapitalize="none"
          spellCheck={false}
          onChange={({ target }) => {
            const text = fromKeyboard(expects, target.value);
            if (text !== typed) type(text);
          }}
          onKeyDown={({ key }) => key === "Enter" && move(1)}
        />
        <IconButton
          icon={Delete}
          label={t("emptyBlank")}
          disabled={!typed && !isInked}
          onClick={() => type("")}
        />
        {asked.length > 1 && (
          <IconButton
            kind={typed && current < asked.length - 1 ? "go" : "plain"}
            icon={ChevronRight}
            label={t("nextBlank")}
            onClick={() => move(1)}
          />
        )}
        {props.children}
      </div>
      <div className={`blank-keys-${expects}`}>
        {keys.map((key) => (
          <Button
            key={key}
            aria-label={key === "♯" ? t("sharp") : key === "♭" ? t("flat") : undefined}
            onClick={() => type(afterTap(expects, typed, key))}
          >
            {key}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
