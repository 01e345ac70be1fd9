import { Curve, type RenderContext, type StaveNote, StaveTie } from "vexflow/core";
import { DYNAMICS, type ScoreEvent } from "../music/score";
import { dynamicGlyphs } from "./glyphs";

/** An engraved event of one voice. `baseline` is where its dynamics stand. */
export interface Drawn {
  event: ScoreEvent;
  note: StaveNote;
  system: number;
  baseline: number;
}

const HAIRPIN_MOUTH = 9;
const DYNAMIC_WIDTH = 24;

/** Draws what joins or underlies one voice's events: ties, slurs, dynamics and hairpins. */
export function drawSpans(context: RenderContext, voice: Drawn[]): void {
  voice.forEach((from, index) => {
    const marks = from.event.marks ?? [];
    const until = (end: (typeof marks)[number]) => {
      const last = voice.findIndex((to, at) => at > index && to.event.marks?.includes(end));
      return bySystem(voice.slice(index, Math.max(last, index) + 1));
    };
    drawTies(context, from, voice[index + 1]);
    if (marks.includes("slur-start")) drawSlur(context, until("slur-end"));
    const dynamic = DYNAMICS.find((name) => marks.includes(name));
    if (dynamic) {
      context.setFont("Bravura", 28);
      context.fillText(dynamicGlyphs(dynamic), from.note.getAbsoluteX() - 2, from.baseline);
    }
    const opens = marks.includes("crescendo-start");
    if (opens || marks.includes("diminuendo-start")) {
      for (const piece of until("hairpin-end")) drawHairpin(context, piece, opens);
    }
  });
}

/** The first and last event of a span on each system that it crosses. */
function bySystem(span: Drawn[]): [Drawn, Drawn][] {
  const pieces = new Map<number, [Drawn, Drawn]>();
  for (const drawn of span)
    pieces.set(drawn.system, [pieces.get(drawn.system)?.[0] ?? drawn, drawn]);
  return [...pieces.values()];
}

function drawTies(context: RenderContext, from: Drawn, to: Drawn | undefined): void {
  from.event.notes.forEach(({ pitch, tied }, first) => {
    if (!tied) return;
    const last = to?.event.notes.findIndex((note) => note.pitch === pitch) ?? -1;
    const tie = (firstNote?: StaveNote, lastNote?: StaveNote, a = first, b = a) =>
      new StaveTie({ firstNote, lastNote, firstIndexes: [a], lastIndexes: [b] })
        .setContext(context)
        .draw();
    if (to?.system === from.system && last >= 0) {
      tie(from.note, to.note, first, last);
    } else {
      tie(from.note);
      if (last >= 0) tie(undefined, to?.note, last);
    }
  });
}

function drawSlur(context: RenderContext, pieces: [Drawn, Drawn][]): void {
  pieces.forEach(([from, to], index) => {
    if (pieces.length === 1 && from === to) return;
    const first = index === 0 ? from.note : undefined;
    const last = index === pieces.length - 1 ? to.note : undefined;
    if (first || last) new Curve(first, last, {}).setContext(context).draw();
  });
}

function drawHairpin(context: RenderContext, [from, to]: [Drawn, Drawn], opens: boolean): void {
  const hasDynamic = ({ event }: Drawn) => DYNAMICS.some((name) => event.marks?.includes(name));
  const left = from.note.getAbsoluteX() + (hasDynamic(from) ? DYNAMIC_WIDTH : 0);
  const right = Math.max(left + 18, to.note.getAbsoluteX() + (hasDynamic(to) ? -8 : 12));
  const [point, mouth] = opens ? [left, right] : [right, left];
  const middle = from.baseline - 4;
  context.beginPath();
  context.moveTo(mouth, middle - HAIRPIN_MOUTH / 2);
  context.lineTo(point, middle);
  context.lineTo(mouth, middle + HAIRPIN_MOUTH / 2);
  context.stroke();
}
