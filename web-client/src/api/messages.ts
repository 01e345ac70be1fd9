import { bundle } from "../i18n/bundle";

export const t = bundle({
  offline: "Inkstave can't be reached. Check the Wi-Fi, then try again.",
  failed: "Something went wrong. Please try again.",
});
