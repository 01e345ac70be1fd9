import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { PHONE, type Server, TABLET, type Visit } from "../harness";

export const PASSWORD = "quiet purple trombone";

type Name = string | RegExp;

/** While a dialog is open, only what is in it can be reached. */
const reachable = (page: Page) => page.locator("dialog[open], body:not(:has(dialog[open]))").last();

export const press = (page: Page, name: Name) =>
  reachable(page).getByRole("button", { name, exact: true }).first().click();

export const follow = (page: Page, name: Name) =>
  reachable(page).getByRole("link", { name, exact: true }).first().click();

export const field = (page: Page, label: Name) =>
  reachable(page).getByLabel(label, { exact: true });

/** Picks one of a row of options. */
export const choose = (page: Page, name: Name) =>
  reachable(page).getByRole("radio", { name, exact: true }).check({ force: true });

export const sees = (page: Page, text: Name) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

export async function download(page: Page, link: Name): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent("download"), follow(page, link)]);
  return readFileSync(await file.path());
}

/** What the server printed in the first group of this pattern. */
export async function printed(server: Server, pattern: RegExp): Promise<string> {
  await expect.poll(() => server.output, { timeout: 240_000 }).toMatch(pattern);
  return pattern.exec(server.output)?.[1] ?? "";
}

/** Looks at a screen on a tablet, and checks that on a phone it needs no sideways scrolling. */
export async function lookAtBothSizes(visit: Visit, name: string): Promise<void> {
  await visit.look(name);
  await visit.page.setViewportSize(PHONE);
  await expect
    .poll(() => visit.page.evaluate(() => document.documentElement.scrollWidth), { message: name })
    .toBeLessThanOrEqual(PHONE.width);
  await visit.picture(`${name}-phone`);
  await visit.page.setViewportSize(TABLET);
}
