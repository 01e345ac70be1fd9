import { bundle } from "../../i18n/bundle";

export const t = bundle({
  choose: "Choose files",
  photo: "Take a photo",
  keep: "Keep as a score",
  myMusic: "My music",
  sending: "Sending {name} ({number} of {count})",
  tooLarge: "The file is larger than the limit of {most} MB.",
  badHeic: "This HEIC photo is damaged or cut off. Take it again, or save it as a JPEG.",
  reading: "Reading page {number} of {count}",
});
