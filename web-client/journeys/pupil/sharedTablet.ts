import { expect } from "vitest";
import { Hand, type Journey, type Server } from "../harness";
import { checked } from "../pad/checking";
import { filledHead, upStem } from "../pad/handwriting";
import { awaitKeptTry } from "../pad/inspect";
import { becomeAdmin, type Card, makeClass } from "../school/classroom";

/** One child's unsent work stays theirs while the next child has the tablet. */
export async function shareATablet(journey: Journey, server: Server): Promise<void> {
  const { admin } = await becomeAdmin(server, server);
  const room = await makeClass(admin, 2);
  const [first, second] = room.cards as [Card, Card];
  const tablet = await journey.visit(server, { touch: true, classroom: true });
  const { page } = tablet;
  const tap = (name: string | RegExp) => page.getByRole("button", { name }).tap();
  const stored = async () =>
    (await tablet.api<{ items: { id: string }[] }>("GET", "/api/attempts")).items.map(
      ({ id }) => id,
    );
  const finger = await Hand.of(page, "touch");
  async function signIn({ name, pictures }: Card) {
    await page.goto(`/join/${room.code}`);
    await tap(name);
    for (const picture of pictures.split(" ")) await tap(new RegExp(`^${picture}$`, "i"));
    await page.getByRole("link", { name: "Write", exact: true }).tap();
    await page.getByRole("button", { name: "How to draw", disabled: false }).waitFor();
  }

  await signIn(first);
  await page.context().setOffline(true);
  await finger.write([filledHead(6, -3), upStem(6, -3)]);
  await tap("Check");
  await page.getByText("1 to send").waitFor();
  await awaitKeptTry(page, "free", { delayed: "kept" });
  await tap("Next pupil");
  await page.waitForURL("**/sign-in");
  await page.context().setOffline(false);

  await signIn(second);
  await tablet.look("next-pupil");
  expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  // The outbox sends the oldest first, so by now it has passed over the first child's.
  await finger.write([filledHead(6, -1), upStem(6, -1)]);
  const own = await checked(tablet, () => tap("Check"));
  expect(await stored()).toEqual([own.id]);
  await tap("Next pupil");
  await page.waitForURL("**/sign-in");

  await signIn(first);
  await page.getByRole("region", { name: "How you did" }).waitFor();
  expect(await stored()).toEqual([expect.not.stringMatching(own.id)]);
}
