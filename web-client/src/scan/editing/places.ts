import type { Box } from "../../ink/drawing";
import type { Score } from "../../music/score";
import type { Pin, Place, Sheet } from "../types";
import { type Address, beside, eventAt, isSameEvent } from "./address";

/** A note head's usual width on the pages, in pixels. */
function headWidthOf(places: Place[]): number {
  const widths = places.map(({ box }) => box[2]).sort((a, b) => a - b);
  return widths[widths.length >> 2] ?? 20;
}

/** Where each event stands, by its id: as it was read, or as the user pinned it. */
export function placesOf(sheet: Sheet, pins: Pin[]): Map<string, Place> {
  const size = headWidthOf(sheet.places);
  const pinned = pins.map(({ id, page, x, y }): Place => {
    const box: Box = [x - size / 2, y - size, size, 2 * size];
    return { id, page, box, confidence: 1, unreadNearby: false };
  });
  return new Map([...sheet.places, ...pinned].map((place) => [place.id, place]));
}

const centreOf = ([left, top, width, height]: Box) => ({
  x: left + width / 2,
  y: top + height / 2,
});

/** A first guess at where an added event stands: between its neighbours, or next to one. */
export function pinBeside(
  id: string,
  score: Score,
  at: Address,
  places: Map<string, Place>,
): Pin | undefined {
  const [before, after] = ([-1, 1] as const).map((way) => {
    const next = beside(score, at, way);
    return isSameEvent(next, at) ? undefined : places.get(eventAt(score, next)?.id ?? "");
  });
  const near = (at.event === 0 && after) || before || after;
  if (!near) return undefined;
  const { x, y } = centreOf(near.box);
  const onOneLine = before && after && before.page === after.page && before.box[0] < after.box[0];
  if (onOneLine) {
    return { id, page: near.page, x: (centreOf(before.box).x + centreOf(after.box).x) / 2, y };
  }
  return { id, page: near.page, x: x + (near === before ? 2 : -2) * near.box[2], y };
}

/** The thing whose box is nearest to a point. Among those that hold it, the most central. */
export function nearest<T>(things: T[], boxOf: (thing: T) => Box, x: number, y: number) {
  let best: T | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const thing of things) {
    const box = boxOf(thing);
    const [across, down] = [Math.abs(x - centreOf(box).x), Math.abs(y - centreOf(box).y)];
    const outside = Math.hypot(Math.max(0, across - box[2] / 2), Math.max(0, down - box[3] / 2));
    const distance = outside + Math.hypot(across, down) / 100;
    if (distance < least) [best, least] = [thing, distance];
  }
  return best;
}
