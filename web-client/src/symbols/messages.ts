import { bundle } from "../i18n/bundle";

export const t = bundle({
  howToDraw: "How to draw",
  how: "How?",
  howToDrawOne: "How to draw: {name}",
  picture: "{name}, drawn stroke by stroke",
  again: "Watch again",
  all: "All signs",
  myTurn: "My turn",
});
