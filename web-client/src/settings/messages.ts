import { bundle } from "../i18n/bundle";

export const t = bundle({
  settings: "Settings",
  hand: "I write with my",
  left: "Left hand",
  right: "Right hand",
  size: "Size of the lines",
  usual: "Usual",
  big: "Big",
  huge: "Huge",
  readAloud: "Read everything to me",
  noVoice: "This device has no voice of its own to read with.",
  speak: "Read this to me",
  done: "Done",
});
