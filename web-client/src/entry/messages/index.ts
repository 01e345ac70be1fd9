import { bundle } from "../../i18n/bundle";
import british from "./en-GB.json";

export const t = bundle(british, import.meta.glob(["./*.json", "!./en-GB.json"]));
