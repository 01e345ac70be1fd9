import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { TINTS } from "../src/settings/aids/aids";

const SOURCE = new URL("../src/", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, SOURCE), "utf8");

const [onScreen = ""] = read("design/palettes.css")
  .replace(/\/\*.*?\*\//gs, "")
  .split("@media (forced-colors");
const rules = [...onScreen.matchAll(/([^{}]+)\{([^{}]+)\}/g)];

/** The colours of a page whose root has these attributes. No rule is more specific than another. */
function paletteOf(attributes: string[]): Record<string, string> {
  const holds = (selector: string) =>
    [...selector.matchAll(/(:not\()?\[(.+?)\]/g)].every(
      ([, not, wanted]) => attributes.includes(wanted ?? "") === !not,
    );
  const declared = rules
    .filter(([, selector = ""]) => holds(selector))
    .flatMap(([, , body = ""]) => [...body.matchAll(/--([\w-]+): (.+);/g)]);
  const colours = Object.fromEntries(declared.map(([, name, value]) => [name, value]));
  for (const name in colours) colours[name] = colours[colours[name].slice(6, -1)] ?? colours[name];
  return colours;
}

function luminance(colour: string): number {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5]
    .map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** As WCAG 2 defines it. */
function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

const pairs = (inks: string[], grounds: string[]) =>
  inks.flatMap((ink) => grounds.map((ground) => [ink, ground] as const));

const PAPERS = ["card", "page"];
const TONES = ["brand", "good", "warn", "bad", "sky"];
const SOFT = TONES.map((tone) => `${tone}-soft`);
const WORDS = [
  ...pairs(["ink", "muted"], [...PAPERS, ...SOFT]),
  ...TONES.flatMap((tone) => pairs([tone], [...PAPERS, `${tone}-soft`])),
  ...["brand", "good", "bad"].flatMap((tone) => pairs([`${tone}-deep`], ["card", `${tone}-soft`])),
  ...pairs(["on-strong"], TONES),
  ...pairs(["on-sun"], ["sun"]),
];
/** Stave lines and the edges of fields. */
const LINES = pairs(["line-strong"], PAPERS);

test("the measure gives WCAG's own figures", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54);
});

describe.each([
  { aid: "", words: 4.5, lines: 3 },
  { aid: "data-high-contrast", words: 7, lines: 7 },
])("words reach $words and lines $lines $aid", ({ aid, words, lines }) => {
  test.each(pairs([...TINTS], ["child", "teen"]))("on %s paper, for a %s", (tint, look) => {
    const colours = paletteOf([aid, "data-tint", `data-tint="${tint}"`, `data-look="${look}"`]);
    const under = (least: number) => (pair: readonly [string, string]) =>
      !(contrast(colours[pair[0]] ?? "", colours[pair[1]] ?? "") >= least);
    expect([...WORDS.filter(under(words)), ...LINES.filter(under(lines))]).toEqual([]);
  });
});

test("each tint is a paper of its own", () => {
  const papers = TINTS.map((tint) => paletteOf([`data-tint="${tint}"`]).card);
  expect(new Set(papers).size).toBe(TINTS.length);
});

test("no style sheet takes white for granted, but a printed card's and the piano's", () => {
  const sheets = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter(
    (path) => path.endsWith(".css") && /#fff\b|: white\b/.test(read(path)),
  );
  expect(sheets.map((path) => path.split(/[\\/]/).at(-1)).sort()).toEqual([
    "classes.css",
    "keyboard.css",
  ]);
});
