import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { useSize } from "../design/useSize";
import { StaveLines } from "../engraving/StaveLines";
import { type Box, spaceOf } from "../ink/drawing";
import { overlap, staveBox } from "../ink/geometry";
import { BlankBoxes } from "../ink-view/BlankBoxes";
import { useStore } from "../store/store";
import { captioned } from "../telling/tellScore";
import { Gestures } from "./gestures";
import { hold } from "./hold";
import { InkCanvas } from "./InkCanvas";
import { t } from "./messages";
import "./pad.css";
import { followPointers } from "./pointers";
import { ScrollButtons } from "./ScrollButtons";
import { hasWork, type Sheet } from "./sheet";
import { Tools } from "./Tools";
import { useView } from "./useView";
import { mustScroll, type View } from "./view";
import { type PadControls, type Tool, Writer } from "./Writer";

/** Paper that is so many times the pad's width is easier to work on with the device turned. */
const MUCH_WIDER = 1.3;

interface Props {
  sheet: Sheet;
  /** Manuscript that fills the pad and gains staves as they are used. */
  grows?: boolean;
  /** From one such stave to the next, in spaces. */
  stavePitch?: number;
  /** 1 is the usual size of stave. */
  enlarged?: number;
  /** SVG under the ink, and over it, in the drawing's units. Neither can take a stroke. */
  under?: (view: View) => ReactNode;
  over?: ReactNode;
  /** The position of the blank that keys type into. */
  currentBlank?: number;
  hiddenStrokes?: number[];
  /** Each is scrolled into view when it changes, and the first when the pad's size does. */
  reveal?: (Box | undefined)[];
  onTap?: PadControls["onTap"];
  /** Stands under the paper, in a place of fixed size, so that the paper never moves for it. */
  note?: ReactNode;
  /** What is on the paper already, in words. */
  told?: string;
  /** Stands after the tools. */
  tool?: ReactNode;
  /** Buttons away from the tools. */
  children?: ReactNode;
}

/** Staves to write on with a pen, a finger or a mouse, and the tools for it. */
export function Pad(props: Props) {
  const { sheet, onTap, hiddenStrokes: hidden = [] } = props;
  const { staves, strokes, blanks } = useStore(sheet.state);
  const [tool, setTool] = useState<Tool>("pen");
  const [surface, size] = useSize<HTMLDivElement>();
  const [frame, room] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const hands = useRef<{ ink: InkCanvas; gestures: Gestures }>(undefined);
  const isWriting = () => hands.current?.gestures.isWriting ?? false;
  const { view, paper, pan } = useView(sheet, size, props, isWriting);
  const holdStill = () =>
    hold(surface.current as HTMLElement, size, () => hands.current?.gestures.interrupt());
  const now: PadControls = { view, tool, pan, onTap, hold: holdStill };
  const controls = useRef(now);

  useLayoutEffect(() => {
    if (!canvas.current) return;
    const ink = new InkCanvas(canvas.current);
    const gestures = new Gestures(new Writer(sheet, ink, () => controls.current));
    hands.current = { ink, gestures };
    return followPointers(canvas.current, gestures);
  }, [sheet]);

  useLayoutEffect(() => {
    controls.current = now;
    hands.current?.ink.show(view, spaceOf(staves), strokes, hidden);
  });

  // When the paper is scrolled, a stroke that carried on would jump across it.
  const placing = String([view.scale, view.box[0], view.box[1]]);
  useLayoutEffect(() => {
    if (placing) hands.current?.gestures.interrupt();
  }, [placing]);

  // By the whole frame, so that the room which the arrows take cannot itself call for them.
  const scrolls = props.grows || mustScroll({ staves, blanks }, room, props.enlarged ?? 1);
  const viewBox = view.box.join(" ");
  return (
    <div className={props.note ? "pad pad-noted" : "pad"}>
      <div
        ref={frame}
        className="pad-paper"
        data-tool={tool}
        onWheel={(event) => pan(-event.deltaX, -event.deltaY)}
      >
        <div className="pad-window">
          <div ref={surface} className="pad-surface">
            <svg className="pad-under" viewBox={viewBox} aria-hidden="true">
              {staves
                .filter((stave) => overlap(staveBox(stave), view.box))
                .map((stave) => (
                  <StaveLines key={stave.top} stave={stave} />
                ))}
              <BlankBoxes blanks={blanks} space={spaceOf(staves)} current={props.currentBlank} />
              {props.under?.(view)}
            </svg>
            <canvas ref={canvas} role="img" aria-label={captioned(t("paper"), props.told ?? "")} />
            <svg className="pad-over" viewBox={viewBox} aria-hidden="true">
              {props.over}
            </svg>
          </div>
        </div>
        {scrolls && (
          <ScrollButtons
            {...{ view, paper, pan }}
            space={spaceOf(staves)}
            hasStaveBelow={
              !props.grows &&
              staves.some(({ top, space }) => top + 4 * space > view.box[1] + view.box[3])
            }
            suggestsTurning={
              !props.grows &&
              staves.length === 1 &&
              paper[2] > MUCH_WIDER * view.box[2] &&
              !hasWork({ strokes, blanks })
            }
          />
        )}
      </div>
      {props.note && <div className="pad-note">{props.note}</div>}
      <Tools sheet={sheet} tool={tool} onTool={setTool}>
        {props.tool}
      </Tools>
      <div className="pad-actions">{props.children}</div>
    </div>
  );
}
