import { expect, test } from "vitest";
import type { Item } from "../ink/entry";
import { scoreOfItems } from "../ink/meaning";
import {
  back,
  type Edit,
  type Editing,
  forward,
  hasAdded,
  itemsOf,
  opened,
  type Setting,
} from "./editing";
import { mark, span } from "./joins";
import { editOfKey } from "./keys";
import { addBarline, addClef, addKeySign, addTime, erase, stem } from "./symbols";
import { tapAt } from "./taps";

const STAVE = { left: 0, right: 600, top: 100, space: 20, clef: "treble" } as const;
const EMPTY: Setting = { staves: [STAVE], given: [], stave: 0, from: 0, tools: "notes" };
const head = (x: number): Item => ({
  kind: "event",
  stave: 0,
  x,
  value: 1,
  dots: 0,
  heads: [{ step: 1 }],
  stem: "none",
});
const GIVEN: Setting = { ...EMPTY, given: [head(8), head(12.4), head(16.8)], tools: "joins" };

function after(start: Editing, ...edits: Edit[]): Editing {
  return edits.reduce((now, edit) => {
    const next = edit(now);
    if (typeof next === "string") throw new Error(next);
    return next;
  }, start);
}

const typed = (keys: string, naming: Parameters<typeof editOfKey>[2] = "letters") =>
  [...keys].map((key) => editOfKey(key, /[A-Z]/.test(key), naming) as Edit);

const pitchesOf = (now: Editing) =>
  scoreOfItems(now.setting.staves, itemsOf(now))
    .parts[0]?.staves.flat()
    .flatMap(({ voices }) => voices.flat())
    .map(({ notes }) => notes.map(({ pitch }) => pitch).join("+"))
    .join(" ");

test("letters take the nearest note, and an accidental lasts to the barline", () => {
  expect(pitchesOf(after(opened(EMPTY), ...typed("gf+f/fdFA")))).toBe("G4 F#4 F#4 F4 D4+F4+A4");
});

test("the keys for notes follow how they are named", () => {
  const inF = { ...EMPTY, staves: [{ ...STAVE, fifths: -1 }] };
  expect(pitchesOf(after(opened(EMPTY), ...typed("hbh", "german")))).toBe("B4 Bb4 B4");
  expect(pitchesOf(after(opened(inF), ...typed("bh", "german")))).toBe("Bb4 B4");
  expect(pitchesOf(after(opened(EMPTY), ...typed("drmfsli", "solfege")))).toBe(
    "C5 D5 E5 F5 G5 A5 B5",
  );
  expect(editOfKey("g", false)).toBeUndefined();
});

test("given notes stay, and lose only what was added", () => {
  const start = after(opened(GIVEN), forward);
  expect(erase(start)).toBe("isGiven");
  expect(editOfKey("ArrowUp", false)?.(start)).toBe("isGiven");
  const added = after(start, stem("down"), span("slur"), forward, span("slur"), back);
  expect(itemsOf(added)[0]).toMatchObject({ value: 2, stem: "down", marks: ["slur-start"] });
  expect(hasAdded(after(added, erase))).toBe(false);
});

test("a tap adds a note, a second moves it, and one far from it never does", () => {
  const added = after(opened(EMPTY), tapAt([200, 160]));
  const x = (itemsOf(added)[0]?.x ?? 0) * STAVE.space;
  expect(pitchesOf(added)).toBe("G4");
  expect(pitchesOf(after(added, tapAt([x + 25, 103])))).toBe("F5");
  expect(pitchesOf(after(added, tapAt([10, 103])))).toBe("G4");
});

test("whatever is pressed, the items stay in order and apart, with both ends to each span", () => {
  const edits: Edit[] = [
    ...typed("cgEn0k1248.+-/tj"),
    ...["ArrowUp", "ArrowDown", "Home", "End", "PageDown"].map(
      (key) => editOfKey(key, true) as Edit,
    ),
    ...[back, back, back, forward, forward, erase, erase],
    ...[span("slur"), span(3), span("crescendo"), mark("p"), stem("up")],
    ...[addClef("bass"), addKeySign(1), addTime("12/8"), addBarline("repeat")],
  ];
  let seed = 17;
  const random = (count: number) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  for (let round = 0; round < 120; round++) {
    const setting = { ...(round % 2 ? GIVEN : EMPTY), staves: [STAVE, { ...STAVE, top: 400 }] };
    let now = opened(setting);
    for (let press = 0; press < 80; press++) {
      const next = (edits[random(edits.length)] as Edit)(now);
      if (typeof next !== "string") now = next;
    }
    for (const row of now.rows) {
      const gaps = row.map(({ x }, at) => x - (row[at - 1]?.x ?? -0.5));
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0.5);
      const count = (word: string) => JSON.stringify(row).split(word).length;
      expect(count("slur-start")).toBe(count("slur-end"));
      expect(count("crescendo-start")).toBe(count("hairpin-end"));
      expect(count('"tuplet"')).toBe(count("endsTuplet"));
    }
    expect(
      now.rows
        .flat()
        .filter(({ given }) => given)
        .map(({ x }) => x),
    ).toEqual(setting.given.map(({ x }) => x));
  }
});
