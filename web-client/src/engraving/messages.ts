import { bundle } from "../i18n/bundle";

export const t = bundle({ failed: "This music can't be shown just now.", reload: "Try again" });
