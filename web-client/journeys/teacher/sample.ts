import { expect } from "vitest";
import type { Server, Visit } from "../harness";
import { field, follow, lookAtBothSizes, press, printed, sees } from "./actions";

export async function lookRoundTheSampleClass(server: Server, visit: Visit) {
  const { page } = visit;
  const password = await printed(server, /with the password (\S+)/);
  await press(page, "Sign out");
  await page.waitForURL("**/sign-in/staff");
  await page.goto(await printed(server, /sample class is at \S+?(\/teach\S+)/));
  await field(page, "User name").fill("sample-teacher");
  await field(page, "Password").fill(password);
  await visit.look("staff-sign-in");
  await press(page, "Sign in");

  await sees(page, "Sample data: these pupils do not exist");
  await expect.poll(() => page.locator(".wall-ink > svg").count()).toBe(10);
  await sees(page, /^Stuck: /);
  await lookAtBothSizes(visit, "wall");
  await follow(page, /^The latest writing of/);
  await sees(page, "A right answer");
  await lookAtBothSizes(visit, "attempt");
  await follow(page, "All their work");
  await sees(page, "Any mistake");
  await lookAtBothSizes(visit, "pupil");

  await follow(page, "Back");
  await follow(page, "Set work");
  await sees(page, "of 10 done");
  await lookAtBothSizes(visit, "work");
  await page.locator("a.card").nth(1).click();
  await page
    .getByRole("link", { name: /^Latest try of/ })
    .first()
    .waitFor();
  await lookAtBothSizes(visit, "standings");

  await follow(page, "Back");
  await follow(page, "Progress");
  await sees(page, "Any mistake");
  await expect.poll(() => page.locator(".progress-chart i").count()).toBeGreaterThanOrEqual(4);
  await expect.poll(() => page.locator(".progress-grid tbody tr").count()).toBe(10);
  await visit.picture("progress-whole", { fullPage: true });
  await lookAtBothSizes(visit, "progress");
  await press(page, /^Set “/);
  await press(page, "Set");
  await sees(page, "The work is set.");
}
