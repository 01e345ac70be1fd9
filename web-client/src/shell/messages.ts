import { bundle } from "../i18n/bundle";

export const t = bundle({
  product: "Inkstave",
  pageTitle: "{title} · Inkstave",
  menu: "Main menu",
  back: "Back",
  write: "Write",
  learn: "Learn",
  mine: "My stars",
  scores: "Scores",
  unsent: "{count} to send",
  notFound: "There is no page here.",
  home: "Go to the start",
  crashed: "Oops! That didn't work.",
  needsNetwork: "This page needs the Wi-Fi.",
  reload: "Try again",
  oldBrowser: "This browser is too old for Inkstave. On an iPad, update to iPadOS 15.4 or later.",
});
