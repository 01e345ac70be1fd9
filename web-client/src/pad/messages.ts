import { bundle } from "../i18n/bundle";

export const t = bundle({
  paper: "Music paper to write on",
  tools: "Writing tools",
  pen: "Pencil",
  rubber: "Rub out",
  undo: "Undo",
  redo: "Redo",
  clear: "Rub out everything",
  turn: "Turn me sideways to see more.",
  left: "Scroll left",
  right: "Scroll right",
  up: "Scroll up",
  down: "Scroll down",
});
