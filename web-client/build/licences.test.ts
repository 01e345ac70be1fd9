import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { licenceOf } from "./licences";

function packageWith(license: string, text?: string): string {
  const folder = mkdtempSync(join(tmpdir(), "inkstave-package-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "sample", license }));
  if (text) writeFileSync(join(folder, "LICENSE.md"), text);
  return folder;
}

test("a package is shipped only with its text, and under known terms", () => {
  expect(licenceOf(packageWith("MIT", "Permission is granted"))).toBe("Permission is granted");
  expect(() => licenceOf(packageWith("MIT"))).toThrow("sample has no licence text");
  expect(() => licenceOf(packageWith("GPL-3.0", "Terms"))).toThrow("sample is under GPL-3.0");
});
