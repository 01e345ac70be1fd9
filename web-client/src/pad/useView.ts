import { useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { Size } from "../design/useSize";
import { type Box, spaceOf } from "../ink/drawing";
import { grown, overlap, staveBox, union } from "../ink/geometry";
import { useStore } from "../store/store";
import { manuscript } from "./manuscript";
import type { Sheet } from "./sheet";
import { comfortableSpace, cornerShowing, paperOf, SIDE_MARGIN, scaleFor, viewAt } from "./view";

interface Options {
  grows?: boolean;
  enlarged?: number;
  reveal?: (Box | undefined)[];
}

/** Keeps which part of a sheet is on screen, and lays out growing manuscript to suit the pad. */
export function useView(
  sheet: Sheet,
  size: Size,
  { grows = false, enlarged = 1, reveal = [] }: Options,
  isWriting: () => boolean,
) {
  const { staves, strokes } = useStore(sheet.state);
  const [corner, setCorner] = useState<[number, number]>();
  const paper = paperOf(staves);
  const scale = scaleFor(staves, size, enlarged, grows);
  const view = viewAt(staves, size, scale, corner);

  useLayoutEffect(() => {
    if (!grows || size.width === 0) return;
    const space = comfortableSpace(size, enlarged);
    const wanted = manuscript(strokes, size.width / space - 2 * SIDE_MARGIN, size.height / space);
    if (JSON.stringify(wanted) !== JSON.stringify(staves)) sheet.setStaves(wanted);
  }, [grows, size, enlarged, sheet, staves, strokes]);

  const before = useRef<string[]>([]);
  const show = useEffectEvent(() => {
    const isNew = (box: Box | undefined, at: number) => box && String(box) !== before.current[at];
    const wanted = reveal.find(isNew) ?? reveal.find(Boolean);
    before.current = reveal.map(String);
    if (!wanted || isWriting()) return;
    const space = spaceOf(staves);
    const near = grown(wanted, 0, 3 * space);
    const stave = staves.map(staveBox).find((box) => overlap(box, near));
    const lines: Box[] = stave ? [[wanted[0], stave[1], 0, stave[3]]] : [];
    setCorner(cornerShowing(view, grown(union([wanted, ...lines]), 3 * space, 2.5 * space)));
  });
  const revealed = size.width > 0 ? String([reveal, size.width, size.height]) : "";
  useLayoutEffect(() => {
    if (revealed) show();
  }, [revealed]);

  /** Drags the paper by some CSS pixels. */
  function pan(dx: number, dy: number) {
    setCorner((from) => {
      const [x, y] = viewAt(staves, size, scale, from).box;
      return [x - dx / scale, y - dy / scale];
    });
  }

  return { view, paper, pan };
}
