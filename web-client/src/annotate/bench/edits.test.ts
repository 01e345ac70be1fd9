import { expect, test } from "vitest";
import type { Reading } from "../../feedback/reading";
import type { Drawing, Point } from "../../ink/drawing";
import type { Annotation, Opinions } from "../types";
import { agree, clear, confirm, correct, label, tag, uncorrect, untagged } from "./edits";
import { beside, foundIn, leastCertain, unitsOf } from "./units";

const upright = (x: number): Point[] => [
  [x, 0],
  [x, 30],
];

/** Strokes 0 and 1 touch, stroke 3 is the leftmost, and stroke 4 was erased. */
const drawing: Drawing = {
  version: 1,
  staves: [{ left: 0, right: 400, top: 0, space: 10 }],
  strokes: [
    ...[50, 51, 100, 10].map((x) => ({ points: upright(x) })),
    { points: upright(200), erasedAt: 5 },
  ],
};
const found: Opinions["symbols"] = [
  { strokes: [0, 1], symbol: "crotchet-up", confidence: 0.9 },
  { strokes: [2], symbol: "barline", confidence: 0.4 },
  { strokes: [3], symbol: "flat", confidence: 1 },
];
const blank: Annotation = { labels: [], entities: [], tags: [], finished: false };
const units = unitsOf(drawing, found, []);

const shown = ({ labels }: Annotation, by = found) =>
  unitsOf(drawing, by, labels).map(({ strokes, symbol }) => `${strokes} ${symbol ?? "?"}`);

test("with no opinion, visible strokes are grouped only by touch, from left to right", () => {
  expect(shown(blank, [])).toEqual(["3 ?", "0,1 ?", "2 ?"]);
});

test("a split leaves the rest of the symbol unnamed", () => {
  expect(shown(label(units, { strokes: [0], symbol: "dot" })(blank))).toEqual([
    "3 flat",
    "0 dot",
    "1 ?",
    "2 barline",
  ]);
});

test("a merge replaces the labels of its parts, and clearing it brings the tutor's back", () => {
  const merged = label(units, { strokes: [0, 1, 3], symbol: "sharp" })(confirm(units)(blank));

  expect(shown(merged)).toEqual(["0,1,3 sharp", "2 barline"]);
  expect(shown(clear([0])(merged))).toEqual(shown(blank));
});

test("confirming one symbol keeps another that shares its stroke", () => {
  const sharing = [...found, { strokes: [1], symbol: "beam", confidence: 1 }];
  const note = unitsOf(drawing, sharing, []).filter((it) => it.symbol === "crotchet-up");

  expect(shown(confirm(note)(blank), sharing)).toContain("1 beam");
});

test("a corrected value relabels its note, unless a beam gives the value", () => {
  const minim = { strokes: [0, 1], type: "note" as const, pitches: ["C4"], value: 2 };

  expect(shown(correct(minim, units[1], false)(blank))).toContain("0,1 minim-up");
  expect(correct({ ...minim, value: 16 }, units[1], true)(blank).labels).toEqual([]);
});

test("the same tag is kept once", () => {
  const add = tag({ code: "head-messy", strokes: [0] });

  expect(add(add(blank)).tags).toHaveLength(1);
});

test("a mistake that is tagged and also agreed with has one tag, in either order", () => {
  const onNote = { code: "stem-slanted", strokes: [0, 1] };
  const onStem = { code: "stem-slanted", strokes: [1] };
  const agreeing = agree([onStem], [0, 1]);

  expect(agreeing(tag(onNote)(blank)).tags).toEqual([onNote]);
  expect(tag(onNote)(agreeing(blank)).tags).toEqual([onStem]);
  expect(agreeing(tag({ ...onNote, strokes: [] })(blank)).tags).toHaveLength(1);
});

test("two mistakes that share a note each need a tag", () => {
  const cramped = (...strokes: number[]) => ({ code: "spacing-cramped", strokes });
  const both = [cramped(0, 1), cramped(1, 2)];

  expect(untagged(both, [cramped(1, 2)])).toEqual([cramped(0, 1)]);
  expect(agree(both, [1])(blank).tags).toEqual(both);
});

test("clearing a note leaves the tags of its bar and of the whole drawing", () => {
  const wider = [
    { code: "bar-too-long", strokes: [0, 1, 3] },
    { code: "clef-missing", strokes: [] },
  ];
  const tags = [...wider, { code: "head-messy", strokes: [0] }];

  expect(clear([0, 1])({ ...blank, tags }).tags).toEqual(wider);
});

test("removing a correction puts the label back as it was", () => {
  const remove = (it: Annotation) => it.entities.reduce((all, old) => uncorrect(old)(all), it);
  for (const before of [blank, confirm(units.slice(1, 2))(blank)]) {
    for (const values of [[2], [4], [0], [2, 8]]) {
      const corrected = values.reduce((it, value) => {
        const note = { strokes: [0, 1], type: "note" as const, pitches: ["C4"], value };
        return correct(note, unitsOf(drawing, found, it.labels)[1], false)(it);
      }, before);

      expect(remove(corrected)).toEqual(before);
    }
  }
});

test("a word is one unit, and so is a blank's ink, with or without an opinion", () => {
  const reading = {
    staves: [{ entities: [{ type: "text", text: "Bb", strokes: [2, 0, 1], confidence: 0.8 }] }],
    blanks: [{ text: "", strokes: [], confidence: 1 }],
  } as unknown as Reading;
  const read = unitsOf(drawing, foundIn({ symbols: found, reading }), []);
  const boxed: Drawing = { ...drawing, blanks: [{ box: [40, 0, 80, 30], expects: "word" }] };

  expect(confirm(read)(blank).labels).toEqual([
    { strokes: [3], symbol: "flat" },
    { strokes: [0, 1, 2], symbol: "writing", text: "Bb" },
  ]);
  expect(unitsOf(boxed, [], []).map((it) => it.strokes)).toEqual([[3], [0, 1, 2]]);
});

test("moving goes past all that is selected, and stops at the ends", () => {
  expect(beside(units, [0, 3], 1)?.strokes).toEqual([2]);
  expect(beside(units, [], 1)?.strokes).toEqual([3]);
  expect(beside(units, [2], 1)).toBeUndefined();
  expect(leastCertain(units)?.symbol).toBe("barline");
});
