import { useMe } from "../api/me";
import { useTextScale } from "../design/textScale";
import { useMedia } from "../design/useMedia";
import { useAuthor } from "../outbox/author";
import { recall, remember } from "../store/local";
import { Store, useStore } from "../store/store";
import { type Aids, aidsAmong, NO_AIDS } from "./aids/aids";
import type { OwnWords } from "./words/words";

export interface Preferences extends Aids, OwnWords {
  leftHanded: boolean;
  staveScale: number;
  readAloud: boolean;
  look: "auto" | "child" | "teen";
  /** As the server last gave it, so that the look is right from the first screen. */
  reachedGrade: number;
}

const LARGEST_STAVE = 2;

/** By author. */
export const ownChoices = new Store(
  recall<Record<string, Partial<Preferences>>>("preferences") ?? {},
);

function keep(author: string, change: Partial<Preferences>): void {
  ownChoices.set({ ...ownChoices.get(), [author]: { ...ownChoices.get()[author], ...change } });
  remember("preferences", ownChoices.get());
}

/** What the teacher has set for this child, unless the child has chosen otherwise on this device. */
export function usePreferences(): [Preferences, (change: Partial<Preferences>) => void] {
  const { settings, aids = NO_AIDS } = useMe();
  const author = useAuthor();
  const own = useStore(ownChoices)[author];
  const deviceWantsContrast = useMedia("(prefers-contrast: more)");
  // The lines to write on grow half as fast as the text: they are large already.
  const enlarged = Math.min((1 + useTextScale()) / 2, LARGEST_STAVE);
  const given: Preferences = {
    ...aids,
    highContrast: aids.highContrast || deviceWantsContrast,
    leftHanded: settings.leftHanded,
    staveScale: enlarged > 1 ? Math.max(settings.staveScale, enlarged) : settings.staveScale,
    readAloud: false,
    look: "auto",
    reachedGrade: 1,
  };
  return [{ ...given, ...own }, (change) => keep(author, change)];
}

/** Someone who needed aids or another language to sign in still needs them afterwards. */
export function carryAids(visitor: string, account: string): void {
  const own = ownChoices.get()[visitor] ?? {};
  const aids = { ...aidsAmong(own), ...(own.locale && { locale: own.locale }) };
  if (Object.keys(aids).length > 0) keep(account, aids);
}

export function authorsOfPreferences(): string[] {
  return Object.keys(ownChoices.get());
}

export function dropPreferencesOf(author: string): void {
  const { [author]: _, ...others } = ownChoices.get();
  ownChoices.set(others);
  remember("preferences", others);
}
