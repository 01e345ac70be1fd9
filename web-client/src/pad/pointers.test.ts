import { expect, test } from "vitest";
import { samplesOf } from "./pointers";

const reading = (clientX: number) => ({ clientX, clientY: 30, timeStamp: 1, pressure: 0.5 });
const xs = (event: object) =>
  samplesOf(event as PointerEvent, { left: 10, top: 0 }).map(({ x }) => x);

test("every coalesced reading is kept", () => {
  const getCoalescedEvents = () => [11, 12, 13].map(reading);
  expect(xs({ ...reading(13), getCoalescedEvents })).toEqual([1, 2, 3]);
});

test("there is ink where getCoalescedEvents is missing or gives nothing", () => {
  expect(xs(reading(13))).toEqual([3]);
  expect(xs({ ...reading(13), getCoalescedEvents: () => [] })).toEqual([3]);
});
