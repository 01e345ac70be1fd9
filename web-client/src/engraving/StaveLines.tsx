import type { Stave } from "../ink/drawing";
import type { Clef, Time } from "../music/score";
import "./engraving.css";
import { accidentalGlyph, CLEFS, figureGlyphs, GLYPHS, keySteps } from "./glyphs";

// The parts below draw in stave spaces, with the top line at y = 0.

const CLEF_LEFT = 0.6;
const KEY_LEFT = 4;
const TIME_WIDTH = 2.4;
const FIGURE_WIDTH = 1.5;
export const KEY_SIGN_WIDTH = 1.1;

export function yOf(step: number): number {
  return 2 - step / 2;
}

export function Glyph(props: { x: number; y: number; centred?: boolean; text: string }) {
  // Browsers enlarge or blur tiny text, so the glyph is set large and scaled down.
  return (
    <text
      className="glyph"
      transform={`translate(${props.x} ${props.y}) scale(0.1)`}
      textAnchor={props.centred ? "middle" : undefined}
    >
      {props.text}
    </text>
  );
}

function ClefSign({ x, clef }: { x: number; clef: Clef }) {
  return <Glyph x={x} y={yOf(CLEFS[clef].step)} text={CLEFS[clef].glyph} />;
}

function KeySigns({ x, fifths, clef }: { x: number; fifths: number; clef: Clef }) {
  const sign = accidentalGlyph(Math.sign(fifths));
  return keySteps(fifths, clef).map((step, index) => (
    <Glyph key={step} x={x + index * KEY_SIGN_WIDTH} y={yOf(step)} text={sign} />
  ));
}

export function timeWidth({ beats, unit }: Time): number {
  return TIME_WIDTH + (String(Math.max(beats, unit)).length - 1) * FIGURE_WIDTH;
}

function timeOf(figures: string): Time {
  const [beats = 4, unit = 4] = figures.split("/").map(Number);
  return { beats, unit };
}

export function TimeSign({ x, time }: { x: number; time: Time }) {
  const middle = x + timeWidth(time) / 2;
  if (time.sign) return <Glyph x={middle} y={2} text={GLYPHS[time.sign]} centred />;
  return (
    <>
      <Glyph x={middle} y={1} text={figureGlyphs(time.beats)} centred />
      <Glyph x={middle} y={3} text={figureGlyphs(time.unit)} centred />
    </>
  );
}

function timeLeft({ fifths = 0 }: Stave): number {
  return KEY_LEFT + (fifths ? Math.abs(fifths) * KEY_SIGN_WIDTH + 0.5 : 0);
}

/** Where a stave's printed signs end, in spaces from its left. */
export function signsEnd(stave: Stave): number {
  if (stave.time) return timeLeft(stave) + timeWidth(timeOf(stave.time));
  return stave.clef || stave.fifths ? timeLeft(stave) : 0;
}

/** SVG for a stave in a drawing's own units: its lines, and the signs printed on it. */
export function StaveLines({ stave }: { stave: Stave }) {
  const { left, right, top, space, clef, fifths = 0, time } = stave;
  const width = (right - left) / space;
  return (
    <g transform={`translate(${left} ${top}) scale(${space})`}>
      <path className="stave-lines" d={[0, 1, 2, 3, 4].map((y) => `M0 ${y}H${width}`).join("")} />
      {clef && <ClefSign x={CLEF_LEFT} clef={clef} />}
      <KeySigns x={KEY_LEFT} fifths={fifths} clef={clef ?? "treble"} />
      {time && <TimeSign x={timeLeft(stave)} time={timeOf(time)} />}
    </g>
  );
}
