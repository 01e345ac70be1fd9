import { conventions } from "./locale";

/** A number with the reader's decimal mark, and with exactly so many places if they are given. */
export const figure = (value: number, places?: number) =>
  value.toLocaleString(conventions(), {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
