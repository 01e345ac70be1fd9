import type { Place } from "../shell/parts";

/** The staff menu of whoever is signed in. */
export function useStaffPlaces(): Place[] {
  return [];
}
