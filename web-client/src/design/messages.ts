import { bundle } from "../i18n/bundle";

export const t = bundle({
  close: "Close",
  cancel: "Cancel",
  loading: "Loading…",
  tryAgain: "Try again",
  stars: "{count} of {most} stars",
});
