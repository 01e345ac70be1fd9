import { expect } from "vitest";
import type { Server, Visit } from "../harness";
import { download, field, lookAtBothSizes, PASSWORD, press, printed, sees } from "./actions";

async function accept(visit: Visit, link: string, name: string): Promise<void> {
  const { page } = visit;
  await page.goto(link);
  await field(page, "Your name").fill(name);
  await field(page, "User name").fill(name.replace(" ", "."));
  await field(page, "New password").fill(PASSWORD);
  if (name.endsWith("admin")) await visit.look("welcome");
  await press(page, "Start");
}

export async function adminInvitesStaff(server: Server, admin: Visit, teacher: Visit) {
  const link = await printed(server, /(\/welcome#\S+)/);
  await accept(admin, link, "Example admin");

  await press(admin.page, "Invite");
  await field(admin.page, "Name").fill("Example teacher");
  await press(admin.page, "Make the link");
  const invitation = await admin.page.getByLabel("One-time link").inputValue();
  await admin.look("invitation");
  await press(admin.page, "Close");

  await teacher.page.goto(link);
  await sees(teacher.page, "This link has been used");
  await teacher.page.goto("about:blank");
  await accept(teacher, invitation, "Example teacher");
  await sees(teacher.page, "No classes yet");
}

export async function adminLooksAfterData(admin: Visit, tablet: Visit) {
  const { page } = admin;
  await page.reload();
  await field(page, "Find a pupil").fill("zoe");
  await sees(page, "Zoë Example");
  await expect.poll(() => page.getByRole("link", { name: "Export", exact: true }).count()).toBe(1);
  await lookAtBothSizes(admin, "admin");
  expect((await download(page, "Export")).subarray(0, 2).toString()).toBe("PK");
  await press(page, "Erase");
  await press(page, "Erase");
  await sees(page, "Nobody has that name.");

  await field(page, "Pupils' work, in days").fill("400");
  await press(page, "Save");
  await sees(page, "Keep work for less time?");
  await press(page, "Save");
  await sees(page, "Saved.");
  expect(await admin.api("GET", "/api/admin/retention")).toMatchObject({ workDays: 400 });

  await page
    .getByRole("listitem")
    .filter({ hasText: "Example teacher" })
    .getByText("Reset")
    .click();
  await press(page, "Make the link");
  await sees(page, "The link for Example teacher");
  await press(page, "Close");

  await page.getByText("Visitors can write without signing in").click();
  await expect.poll(() => admin.api("GET", "/api/me")).toMatchObject({ guestsAllowed: false });
  await tablet.page.goto("/");
  await tablet.page.waitForURL("**/sign-in");
}
