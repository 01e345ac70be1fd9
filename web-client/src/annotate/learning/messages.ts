import { bundle } from "../../i18n/bundle";

export const t = bundle({
  title: "The recogniser",
  intro:
    "Retraining teaches the recogniser the annotators' labels. The new version goes live only if it reads no worse than the one in use.",
  retrain: "Retrain now",
  training: "Retraining. You can leave this page.",
  scheduled: "Retrain each day, when there are new labels",
  version: "Version {id}",
  shipped: "As shipped",
  live: "Live",
  passed: "Passed",
  worse: "Worse, so not used",
  failed: "Could not be made",
  failedHint: "The server's log has the cause.",
  made: "{when}. Labels: {labels}. Left out as doubtful: {doubted}.",
  samples: { one: "It holds 1 sample.", other: "It holds {count} samples." },
  generated: "Generated handwriting",
  pupils: "Pupils it had not seen",
  result: "{test}: {after} of {symbols} symbols right; version {against} got {before}.",
  tooFew: "Too few labels to test on pupils: that takes 100, from five pupils.",
  misread: "{symbol} read as “{readAs}” ({count})",
  misgrouped: "{symbol} grouped wrongly ({count})",
  spoiled: "Newly wrong: {list}.",
  doubted: "See the doubted labels",
  rollBack: "Roll back to this",
  use: "Use this",
  makeLive: "Make version {id} live",
  makeLiveHint: "New work will be read by it, on every server. Nothing is deleted.",
  rollBackHint: "Daily retraining is switched off too, or it would teach the same labels again.",

  rereadTitle: "Old drawings",
  rereadHint:
    "Read and mark them again with the live version, for the queue and the report. Labels, teachers' marks and the feedback that each child saw stay as they are.",
  rereadAnnotated: "Read annotated ones again",
  rereadAll: "Read all again",
  stop: "Stop",
  progress: "Read again: {done} of {total}. Changed: {changed}.",
  unreadable: "Could not be read: {failed}.",

  likeMe: "Mark like me",
  likeMeHint:
    "The tutor can fit your style to the mistakes that you have dismissed and added. You see what would change before anything does.",
  overrulings: {
    one: "You have overruled 1 attempt.",
    other: "You have overruled {count} attempts.",
  },
  fit: "Work out my style",
  fitting: "Going through your marks. You can leave this page.",
  fitFailed: "That did not work. Please try again.",
  nothingToChange: {
    one: "Your marks on 1 drawing give no reason to change anything yet. A limit moves once you have overruled it at least twice.",
    other:
      "Your marks on {count} drawings give no reason to change anything yet. A limit moves once you have overruled it at least twice.",
  },
  agreement:
    "On the {drawings} drawings that you marked, the tutor's agreement with you goes from {before} to {after}.",
  changes: "What changes",
  stricter: "Stricter",
  gentler: "Gentler",
  ruleOn: "Switched on",
  ruleOff: "Switched off",
  limitMoves: "{limit}: {before} → {after}",
  effect: "In your classes' latest {drawings} drawings",
  effectCounts:
    "Mistakes added: {added}. Removed: {removed}. Drawings with fewer stars: {fewerStars}. With more: {moreStars}.",
  example: "A drawing that would be marked differently",
  becomes: "would become",
  useIn: "Use it in",
  apply: "Apply to new work",
  discard: "Discard",
  applied: "New work will be marked in your style.",
});
