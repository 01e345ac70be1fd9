import { bundle, LOCALE } from "../i18n/bundle";

const percents = new Intl.NumberFormat(LOCALE, { style: "percent" });

/** A share of nothing is absent, and shown as a dash. */
export const percent = (share?: number) => (share === undefined ? "–" : percents.format(share));

export const t = bundle({
  title: "Annotate",
  sections: "Annotation",
  queue: "Queue",
  report: "Report",
  learning: "Learning",
  data: "Data",

  list: "Drawings to show",
  new: "To do",
  second: "Second look",
  doubted: "Doubted",
  mine: "Mine",
  newHint: "Drawings that nobody has finished, with the least certain first.",
  secondHint: "Finished by someone else. A second look measures how well you agree.",
  doubtedHint: "The last retraining doubted a label in each of these.",
  mineHint: "Drawings that you have worked on.",
  emptyList: "Nothing here",
  start: "Start",
  drawingNumber: "Drawing {number}",
  sure: "{share} sure",
  finishedBy: { one: "Finished by 1", other: "Finished by {count}" },
  begun: "Begun",
  blind: "Blind mode",

  tagReport: "The tutor against the tags",
  blindOnly: "Only tags made blind",
  reportBasis: {
    one: "From 1 finished drawing, as it was last marked.",
    other: "From {count} finished drawings, as they were last marked.",
  },
  noReport: "No finished drawings yet",
  noReportHint: "Tag the mistakes in a drawing and finish it, and it will count here.",
  mistake: "Mistake",
  allMistakes: "All mistakes",
  found: "Found",
  tagged: "Tagged",
  precision: "Precision",
  recall: "Recall",
  f1: "F1",
  agreement: "Agreement",
  kappa: "Kappa",
  figuresHint:
    "Precision is the share of the tutor's finds that were tagged, and recall the share of tags that it found. Agreement is the F1 of one annotator against another. Kappa is 1 for full agreement and 0 for chance.",
  betweenPeople: "Between annotators",
  annotators: "Annotators",
  pair: "{first} and {second}",
  drawings: "Drawings",
  noPairs: "No two people have finished the same drawing yet. The queue's “Second look” has some.",

  export: "Export",
  totals: "Drawings: {drawings}. Labels: {labels}. Tags: {tags}.",
  exportHint:
    "One file of every annotated drawing, with the names of annotators and none of pupils. It is still children's work, so keep it safe.",
  download: "Download",
  import: "Import",
  importHint:
    "Adds labelled drawings from a file in the same format. Nothing that is here is changed, and a file with a fault is left out whole.",
  file: "File of labelled data",
  importing: "Importing…",
  imported: "New drawings: {drawings}. New annotations: {annotations}. Already here: {skipped}.",
  removeImported: "Remove imported data",
  removeImportedHint: {
    one: "The imported annotation is deleted, with any imported drawing and what it taught.",
    other:
      "All {count} imported annotations are deleted, with the imported drawings and what they taught.",
  },
  remove: "Remove",
});
