import {
  accidentalGlyph,
  CLEFS,
  dynamicGlyphs,
  figureGlyphs,
  GLYPHS,
  noteGlyph,
  restGlyph,
  tupletGlyphs,
} from "../engraving/glyphs";
import { timeOf } from "../ink/meaning";
import { valueName } from "../music/names";
import { BREVE, DYNAMICS } from "../music/score";
import {
  accidentalWords,
  barlineWords,
  clefWords,
  markWords,
  restWords,
  timeWords,
} from "../telling/words";
import type { Edit, Setting } from "./editing";
import { beam, mark, span, tie } from "./joins";
import { t } from "./messages";
import {
  accidental,
  addBarline,
  addClef,
  addHead,
  addKeySign,
  addNote,
  addRest,
  addTime,
  dot,
  stem,
} from "./symbols";

/** What a button shows, in stave spaces about its middle: glyphs, and a line to draw. */
export interface Face {
  glyphs?: [text: string, x: number, y: number][];
  path?: string;
  /** The height of the stave's top line, where the lines are needed to tell it from others. */
  stave?: number;
  /** How many spaces fill the button. */
  size?: number;
}

export interface Tool {
  label: string;
  face: Face;
  edit: Edit;
  /** The span whose other end it is waiting for, after a first press. */
  span?: string;
}

export type Group = Setting["tools"];

const VALUES = [1, 2, 4, 8, 16, 32, 64, BREVE];
const TIMES = ["2/4", "3/4", "4/4", "2/2", "3/8", "6/8", "6/16", "common", "cut"];
const HEAD = "\ue0a4";

const one = (text: string, y = 0, size = 5): Face => ({ glyphs: [[text, 0, y]], size });
const note = (value: number) =>
  one(
    noteGlyph(value),
    value < 2 ? 0 : Math.max(1.4, Math.log2(value) / 3),
    Math.max(5, Math.log2(value) + 1),
  );
const heads = (...places: [number, number][]) =>
  places.map(([x, y]): [string, number, number] => [HEAD, x, y]);

function rest(value: number): Face {
  if (value > 2) return one(restGlyph(value));
  return {
    ...one(restGlyph(value), value === 1 ? -0.5 : 0.5, 3),
    path: "M-1.3 -0.5h2.6M-1.3 0.5h2.6",
  };
}

function time(text: string): Face {
  const { beats, unit, sign } = timeOf(text);
  if (sign) return one(GLYPHS[sign]);
  return {
    glyphs: [
      [figureGlyphs(beats), 0, -1.05],
      [figureGlyphs(unit), 0, 1.05],
    ],
  };
}

const FACES = {
  dot: { glyphs: [...heads([-0.5, 0]), [GLYPHS.dot, 0.9, 0]], size: 3.6 },
  chord: { glyphs: heads([0, 1.7], [0, 0.7], [0, -0.3]), path: "M0.54 1.6V-2.4" },
  up: { glyphs: heads([0, 1.5]), path: "M0.54 1.4V-2" },
  down: { glyphs: heads([0, -1.5]), path: "M-0.54 -1.4V2" },
  beam: {
    glyphs: heads([-1.5, 1.5], [1, 1.5]),
    path: "M-0.96 1.4V-1.8h2.5V1.4M-0.96 -1.65h2.5M-0.96 -1.5h2.5",
  },
  tie: { glyphs: heads([-1.4, -0.4], [1.4, -0.4]), path: "M-1.2 0.4Q0 1.5 1.2 0.4" },
  slur: { glyphs: heads([-1.6, 0.4], [0, -0.4], [1.6, -1.2]), path: "M-1.6 1.2Q1 2 1.7 -0.3" },
  crescendo: { path: "M2 -0.7L-2 0L2 0.7" },
  diminuendo: { path: "M-2 -0.7L2 0L-2 0.7" },
  staccato: { glyphs: [...heads([0, 0.5]), [GLYPHS.staccato, 0, -0.6]], size: 3.6 },
  tenuto: { glyphs: [...heads([0, 0.5]), [GLYPHS.tenuto, 0, -0.6]], size: 3.6 },
} satisfies Record<string, Face>;

const spanning = (kind: Parameters<typeof span>[0], label: string, face: Face): Tool => ({
  label,
  face,
  edit: span(kind),
  span: String(kind),
});

const dotting = (): Tool => ({ label: t("dot"), face: FACES.dot, edit: dot });

/** Each group of tools, and the face of its tab. Call them while rendering: they have words. */
export const GROUPS: Record<Group, { face: Face; tools: () => Tool[] }> = {
  notes: {
    face: note(4),
    tools: () => [
      ...VALUES.map((value) => ({
        label: valueName(value),
        face: note(value),
        edit: addNote(value),
      })),
      dotting(),
      { label: t("chord"), face: FACES.chord, edit: addHead() },
    ],
  },
  rests: {
    face: rest(4),
    tools: () => [
      ...VALUES.map((value) => ({
        label: restWords(value),
        face: rest(value),
        edit: addRest(value),
      })),
      dotting(),
    ],
  },
  accidentals: {
    face: {
      glyphs: [
        [accidentalGlyph(1), -0.8, 0],
        [accidentalGlyph(-1), 0.9, 0.5],
      ],
      size: 4.4,
    },
    tools: () =>
      [1, -1, 0, 2, -2].map((alter) => ({
        label: accidentalWords(alter),
        face: one(accidentalGlyph(alter), alter < 0 ? 0.5 : 0, 4),
        edit: accidental(alter),
      })),
  },
  joins: {
    face: FACES.beam,
    tools: () => [
      { label: t("stemUp"), face: FACES.up, edit: stem("up") },
      { label: t("stemDown"), face: FACES.down, edit: stem("down") },
      { label: t("beam"), face: FACES.beam, edit: beam },
      { label: t("tie"), face: FACES.tie, edit: tie },
      spanning("slur", t("slur"), FACES.slur),
    ],
  },
  bars: {
    face: { ...one(GLYPHS.single, 2, 5.4), stave: -2 },
    tools: () =>
      (["single", "double", "final", "repeat"] as const).map((barline) => ({
        label: barlineWords(barline),
        face: { ...one(GLYPHS[barline], 2, 5.4), stave: -2 },
        edit: addBarline(barline),
      })),
  },
  clefs: {
    face: one(CLEFS.treble.glyph, 0.9, 7.4),
    tools: () => [
      ...(["treble", "bass", "alto", "tenor"] as const).map((clef) => ({
        label: clefWords(clef),
        face: { ...one(CLEFS[clef].glyph, -CLEFS[clef].step / 2, 7.4), stave: -2 },
        edit: addClef(clef),
      })),
      ...[1, -1].map((alter) => ({
        label: t("keySign", { sign: accidentalWords(alter) }),
        face: one(accidentalGlyph(alter), alter < 0 ? 0.5 : 0, 4),
        edit: addKeySign(alter),
      })),
    ],
  },
  time: {
    face: time("3/4"),
    tools: () =>
      TIMES.map((it) => ({ label: timeWords(timeOf(it)), face: time(it), edit: addTime(it) })),
  },
  tuplets: {
    face: { ...one(tupletGlyphs(3), 0.7), path: "M-2.2 0.7V0h1.2M1 0h1.2v0.7" },
    tools: () =>
      [3, 2, 4, 5, 6, 7, 9].map((figure) =>
        spanning(figure, t("tuplet", { figure }), one(tupletGlyphs(figure), 0.7, 3)),
      ),
  },
  marks: {
    face: one(GLYPHS.pause, 0.6, 4),
    tools: () =>
      (
        [
          "staccato",
          "accent",
          "tenuto",
          "pause",
          "trill",
          "turn",
          "mordent",
          "lower-mordent",
        ] as const
      ).map((sign) => ({
        label: markWords(sign),
        face: sign === "staccato" || sign === "tenuto" ? FACES[sign] : one(GLYPHS[sign], 0.6, 3.8),
        edit: mark(sign),
      })),
  },
  dynamics: {
    face: one(dynamicGlyphs("f"), 0.5, 4),
    tools: () => [
      ...DYNAMICS.map((sign) => ({
        label: markWords(sign),
        face: one(dynamicGlyphs(sign), 0.5, 4.4),
        edit: mark(sign),
      })),
      spanning("crescendo", t("crescendo"), FACES.crescendo),
      spanning("diminuendo", t("diminuendo"), FACES.diminuendo),
    ],
  },
};
