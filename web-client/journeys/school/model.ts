import { expect } from "vitest";
import { draw } from "../annotator/school";
import type { Person } from "./Person";

/**
 * Teaches one child's odd crotchet rest, and sees every server learn it, whichever of them did the
 * training. Gives the ids of the drawings that it sent.
 */
export async function teachEveryServer(admin: Person, pupil: Person, servers: { url: string }[]) {
  const sent: string[] = [];
  async function readsTheRest(server: { url: string }, number: number) {
    pupil.server = server;
    const { id, reading } = await draw(pupil, number);
    sent.push(id);
    return reading?.staves[0]?.entities.some((it) => it.type === "rest" && it.value === 4);
  }

  await admin.send("PUT", "/api/models/live", { version: 0 });
  for (const [number, server] of [...servers, ...servers].entries()) {
    expect(await readsTheRest(server, number)).toBe(false);
  }
  const labels = [{ strokes: [2], symbol: "crotchet-rest" }];
  for (const id of sent) {
    await admin.send("PUT", `/api/annotation/drawings/${id}`, { labels, finished: true });
  }
  await admin.send("POST", "/api/models/versions");
  await expect
    .poll(() => admin.get("/api/models"), { interval: 500, timeout: 240_000 })
    .toMatchObject({ training: false });
  for (const server of servers) expect(await readsTheRest(server, 5)).toBe(true);
  return sent;
}
