import { bundle } from "../i18n/bundle";

export const t = bundle({
  player: "Player",
  play: "Play",
  stop: "Stop",
  tempo: "Tempo",
  bars: "Bars",
  from: "From bar",
  to: "To bar",
  until: "to",
  allBars: "Choose all bars",
  loop: "Loop",
  mute: "Mute stave {number}",
});
