import { bundle } from "../../i18n/bundle";

export const t = bundle({
  title: "Your marking style",
  intro:
    "Start from a built-in style, switch rules off and move their limits. Then choose your style in a class's settings, or for one pupil. It applies to new work.",
  base: "Start from",
  gentle: "Gentle",
  standard: "Standard",
  exam: "Exam",
  find: "Find a rule",
  save: "Save",
  saved: "Your style is saved.",
  unsaved: "Not saved yet",
  limits: "Limits",
  limitsOf: "Limits of “{title}”",
  changed: "Changed",
  builtIn: "Gentle {gentle}, standard {standard}, exam {exam}.",
});
