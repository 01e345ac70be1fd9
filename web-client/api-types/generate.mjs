// Writes src/api/schema.d.ts from the server's OpenAPI document, or with --check fails if it differs.
import { readFileSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";

/** Written by the server's ApiDocumentTest. */
const DOCUMENT = new URL("../../backend/target/openapi.json", import.meta.url);
const TYPES = new URL("../src/api/schema.d.ts", import.meta.url);
const HEADER = "// Generated from the server's OpenAPI document by `npm run api-types`.\n\n";
/** Every other schema is named after a Java class, so it is written out where it is used. */
const SHARED = [
  ...["Problem", "Box", "Point", "Clef", "Barline", "Mark", "Score"],
  ...["Drawing", "DrawingStave", "DrawingStroke", "EntryItems", "Reading", "MarkedAnswer"],
];

const document = JSON.parse(readFileSync(DOCUMENT, "utf8"));
const { schemas } = document.components;

function mapSorted(object, change) {
  const keys = Object.keys(object).sort();
  return Object.fromEntries(keys.map((key) => [key, change(object[key], key)]));
}

/** A part of the document, free of Java's names and of the order in which Java listed things. */
function canonical(node, key) {
  if (Array.isArray(node)) return key === "enum" ? node.toSorted() : node.map(canonical);
  if (node === null || typeof node !== "object") return node;
  const name = node.$ref?.split("/").at(-1);
  return name && !SHARED.includes(name) ? canonical(schemas[name]) : mapSorted(node, canonical);
}

function operationOf({ parameters = [], requestBody, responses }) {
  const successes = Object.entries(responses).filter(([status]) => status.startsWith("2"));
  return canonical({
    parameters: parameters.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    requestBody,
    responses: Object.fromEntries(successes.map(([status, { content }]) => [status, { content }])),
  });
}

/** What the generator does not know: that bytes are a Blob, and that a tuple's end may be optional. */
function transform({ format, prefixItems, minItems }) {
  const { factory } = ts;
  if (format === "binary" || format === "byte") return factory.createTypeReferenceNode("Blob");
  if (!prefixItems?.every(({ type }) => type === "number")) return undefined;
  const number = factory.createKeywordTypeNode(ts.SyntaxKind.NumberKeyword);
  return factory.createTupleTypeNode(
    prefixItems.map((_, at) => (at < minItems ? number : factory.createOptionalTypeNode(number))),
  );
}

const tree = await openapiTS(
  {
    openapi: document.openapi,
    info: document.info,
    paths: mapSorted(document.paths, (methods) => mapSorted(methods, operationOf)),
    components: {
      schemas: Object.fromEntries(SHARED.map((name) => [name, canonical(schemas[name])])),
    },
  },
  { transform, defaultNonNullable: false },
);
const types = HEADER + astToString(tree, { formatOptions: { removeComments: true } });

if (!process.argv.includes("--check")) {
  writeFileSync(TYPES, types);
} else if (readFileSync(TYPES, "utf8").replaceAll("\r\n", "\n") !== types) {
  console.error("The API has changed. Renew src/api/schema.d.ts: npm run api-types");
  process.exit(1);
}
