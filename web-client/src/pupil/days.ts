import { LOCALE } from "../i18n/bundle";

const DAY = new Intl.DateTimeFormat(LOCALE, { weekday: "long", day: "numeric", month: "long" });

/** Names the day of a date or of an instant. A bare date is the same day in every time zone. */
export function dayOf(when: string): string {
  return DAY.format(new Date(when.includes("T") ? when : `${when}T12:00`));
}
