import { expect } from "vitest";
import { Hand, type Journey, type Server } from "../harness";
import { filledHead, upStem } from "../pad/handwriting";
import { becomeAdmin, type Card, makeClass } from "../school/classroom";

/** One child's unsent work stays theirs while the next child has the tablet. */
export async function shareATablet(journey: Journey, server: Server): Promise<void> {
  const room = await makeClass(await becomeAdmin(server, server), 2);
  const [first, second] = room.cards as [Card, Card];
  const tablet = await journey.visit(server, { touch: true, classroom: true });
  const { page } = tablet;
  const tap = (name: string | RegExp) => page.getByRole("button", { name }).tap();
  const stored = async () => (await tablet.api<{ items: [] }>("GET", "/api/attempts")).items.length;
  async function signIn({ name, pictures }: Card) {
    await page.goto(`/join/${room.code}`);
    await tap(name);
    for (const picture of pictures.split(" ")) await tap(new RegExp(`^${picture}$`, "i"));
    await page.getByRole("link", { name: "Write", exact: true }).tap();
    await page.getByRole("button", { name: "How to draw" }).waitFor();
  }

  await signIn(first);
  await page.context().setOffline(true);
  await (await Hand.of(page, "touch")).write([filledHead(6, -3), upStem(6, -3)]);
  await tap("Check");
  await page.getByText("1 to send").waitFor();
  await tap("Next pupil");
  await page.waitForURL("**/sign-in");
  await page.context().setOffline(false);

  await signIn(second);
  await tablet.look("next-pupil");
  expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  expect(await stored()).toBe(0);
  await tap("Next pupil");
  await page.waitForURL("**/sign-in");

  await signIn(first);
  await page.getByRole("region", { name: "How you did" }).waitFor();
  expect(await stored()).toBe(1);
}
