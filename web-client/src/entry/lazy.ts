import { lazyFeature } from "../i18n/lazyFeature";

export const loadEntryPad = () => import("./EntryPad");

export const EntryPad = lazyFeature(loadEntryPad);
