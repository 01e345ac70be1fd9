import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { type MessageFormatElement, TYPE } from "@formatjs/icu-messageformat-parser";
import { type ESTree, parseSync, Visitor } from "vite";
import { expect, test } from "vitest";
import { MESSAGE_FILE, parsePattern } from "./icuMessages.ts";

const FILES = readdirSync("src", { recursive: true, encoding: "utf8" }).map(
  (name) => `src/${name.replaceAll("\\", "/")}`,
);
const MESSAGE_FILES = FILES.filter((file) => MESSAGE_FILE.test(file));
const SOURCES = FILES.filter((file) => /\.tsx?$/.test(file) && !/\.(test|d)\./.test(file));
const SPOKEN = /^(aria-label|aria-valuetext|alt|title|label|hint|placeholder|submit|confirm|text)$/;
const ALWAYS_GIVEN = /^(notes|[A-G](ss?|bb?)?)$/;
const LANGUAGES = ["de", "fr"];
const WORD = /\p{L}{2}/u;

function argumentsOf(parts: MessageFormatElement[]): string[] {
  const names = parts.flatMap((part) => {
    if (part.type === TYPE.literal || part.type === TYPE.pound) return [];
    const forms = "options" in part ? Object.values(part.options) : [];
    return [part.value, ...forms.flatMap(({ value }) => argumentsOf(value))];
  });
  return [...new Set(names)].filter((name) => !ALWAYS_GIVEN.test(name)).sort();
}

/** The arguments of each message in a file. */
function signaturesIn(file: string): Record<string, string[]> {
  const patterns = Object.entries<string>(JSON.parse(readFileSync(file, "utf8")));
  return Object.fromEntries(patterns.map(([key, it]) => [key, argumentsOf(parsePattern(it))]));
}

test.each(MESSAGE_FILES)("%s parses, and has only keys of en-GB, with their arguments", (file) => {
  const own = signaturesIn(file);
  const base = signaturesIn(posix.join(posix.dirname(file), "en-GB.json"));
  expect(own).not.toEqual({});
  expect(own).toEqual(Object.fromEntries(Object.keys(own).map((key) => [key, base[key]])));
});

test.each(LANGUAGES)("%s has every message", (language) => {
  const missing = MESSAGE_FILES.filter((file) => file.endsWith("/en-GB.json")).flatMap((base) => {
    const file = base.replace("en-GB", language);
    const own = FILES.includes(file) ? signaturesIn(file) : {};
    return Object.keys(signaturesIn(base)).flatMap((key) => (key in own ? [] : `${file}: ${key}`));
  });
  expect(missing).toEqual([]);
});

test("a message that is asked for by name is given all its arguments", () => {
  const faults: string[] = [];
  for (const file of SOURCES) {
    const source = readFileSync(file, "utf8");
    const folder = /import \{ t \} from "(.*)"/.exec(source)?.[1];
    if (!folder) continue;
    const signatures = signaturesIn(posix.join(posix.dirname(file), folder, "en-GB.json"));
    new Visitor({
      CallExpression({ callee, arguments: [key, values] }) {
        const given = fieldsOf(values);
        if (callee.type !== "Identifier" || callee.name !== "t" || !given) return;
        const needed = textsOf(key).flatMap((name) => signatures[name] ?? []);
        faults.push(...needed.filter((it) => !given.includes(it)).map((it) => `${file}: {${it}}`));
      },
    }).visit(parseSync(file, source).program);
  }
  expect(faults).toEqual([]);
});

/** The fields of an argument, where they are all written there. */
function fieldsOf(node: ESTree.Node | undefined): string[] | undefined {
  if (!node) return [];
  if (node.type !== "ObjectExpression") return undefined;
  const names = node.properties.flatMap((it) =>
    it.type === "Property" && it.key.type === "Identifier" ? it.key.name : [],
  );
  return names.length === node.properties.length ? names : undefined;
}

/** The text that an expression may give, as far as it is written there. */
function textsOf(node: ESTree.Node | null | undefined): string[] {
  switch (node?.type) {
    case "Literal":
      return typeof node.value === "string" ? [node.value] : [];
    case "JSXText":
      return [node.value];
    case "TemplateLiteral":
      return node.quasis.map(({ value }) => value.raw);
    case "JSXExpressionContainer":
      return textsOf(node.expression);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(textsOf);
    case "LogicalExpression":
      return textsOf(node.right);
    default:
      return [];
  }
}

test("no words for a user are in code, and none is looked up before the locale is known", () => {
  const faults: string[] = [];
  for (const file of SOURCES) {
    const refuse = (texts: string[]) =>
      faults.push(...texts.filter((it) => WORD.test(it)).map((it) => `${file}: ${it.trim()}`));
    let functions = 0;
    const [enter, leave] = [() => void functions++, () => void functions--];
    new Visitor({
      JSXElement: ({ children }) => void refuse(children.flatMap(textsOf)),
      JSXFragment: ({ children }) => void refuse(children.flatMap(textsOf)),
      JSXAttribute({ name, value }) {
        if (SPOKEN.test(String(name.name))) refuse(textsOf(value));
      },
      CallExpression({ callee, arguments: [first] }) {
        const name = callee.type === "Identifier" && callee.name;
        if (name === "toast") refuse(textsOf(first));
        if (name === "t" && functions === 0) faults.push(`${file}: t() outside a function`);
      },
      FunctionDeclaration: enter,
      FunctionExpression: enter,
      ArrowFunctionExpression: enter,
      "FunctionDeclaration:exit": leave,
      "FunctionExpression:exit": leave,
      "ArrowFunctionExpression:exit": leave,
    }).visit(parseSync(file, readFileSync(file, "utf8")).program);
  }
  expect(faults).toEqual([]);
});
