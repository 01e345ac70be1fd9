import { expect, test } from "vitest";
import { bundle } from "./bundle";

const t = bundle({ hello: "Hello, {name}!", stars: { one: "1 star", other: "{count} stars" } });

test("values go in as they are, even when they look like marks", () => {
  expect(t("hello", { name: "$& {name}" })).toBe("Hello, $& {name}!");
});

test("a count chooses its form", () => {
  expect([0, 1, 2].map((count) => t("stars", { count }))).toEqual(["0 stars", "1 star", "2 stars"]);
});
