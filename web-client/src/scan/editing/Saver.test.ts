import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Draft } from "../types";
import { Saver } from "./Saver";

const fetched = vi.fn<typeof fetch>();
const keep = vi.fn();
const draft = (name: string) => ({ checked: [name] }) as Draft;
const saved = (revision: number) => Response.json({ revision });
const sent = () => fetched.mock.calls.map(([path, request]) => `${path} ${request?.body}`);
const closesQuietly = () => window.dispatchEvent(new Event("beforeunload", { cancelable: true }));

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("fetch", fetched.mockReset());
  vi.stubGlobal("window", new EventTarget());
  vi.stubGlobal("document", Object.assign(new EventTarget(), { cookie: "" }));
});
afterEach(() => vi.useRealTimers());

test("corrections made with no network are saved in order, and guarded until then", async () => {
  const saver = new Saver("s", 1, keep);
  fetched.mockRejectedValueOnce(new TypeError("Failed to fetch"));
  saver.offer(draft("a"));
  await expect(saver.flush()).rejects.toMatchObject({ status: 0 });
  saver.offer(draft("b"));
  expect(closesQuietly()).toBe(false);
  expect(keep).toHaveBeenLastCalledWith({ revision: 1, draft: draft("b") });
  fetched.mockResolvedValueOnce(saved(2)).mockResolvedValueOnce(saved(3));
  await saver.flush();
  expect(sent().slice(1)).toEqual([
    '/api/scores/s?revision=1 {"checked":["a"]}',
    '/api/scores/s?revision=2 {"checked":["b"]}',
  ]);
  expect(closesQuietly()).toBe(true);
  expect(keep).toHaveBeenCalledWith({ revision: 2, draft: draft("b") });
  expect(keep).toHaveBeenLastCalledWith(undefined);
});

test("a correction is sent at once when the page is put away", async () => {
  fetched.mockResolvedValueOnce(saved(2));
  new Saver("s", 1, keep).offer(draft("a"));
  document.dispatchEvent(new Event("visibilitychange"));
  await vi.advanceTimersByTimeAsync(0);
  expect(sent()).toHaveLength(1);
});
