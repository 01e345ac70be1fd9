import { bundle } from "../i18n/bundle";

export const t = bundle({
  close: "Close",
  cancel: "Cancel",
  previousPage: "Previous",
  nextPage: "Next",
  page: "Page {number}",
  loading: "Loading…",
  tryAgain: "Try again",
  stars: "{count} of {most} stars",
});
