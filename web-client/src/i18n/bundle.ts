import type { MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import { IntlMessageFormat } from "intl-messageformat";
import { BASE_LOCALE, locale, noteNaming } from "./locale";
import { noteArguments } from "./noteNames";

/** Plain words, or an ICU pattern that the build has parsed, so that no parser is downloaded. */
type Message = string | MessageFormatElement[];
type Messages = Record<string, Message>;
type Values = Record<string, string | number>;

/** For each bundle that has been imported so far, what fetches its file for a locale. */
const loaders: ((wanted: string) => Promise<void>)[] = [];
let chosen = BASE_LOCALE;

let notes = noteArguments();
for (const setting of [locale, noteNaming]) {
  setting.subscribe(() => {
    notes = noteArguments();
  });
}

/**
 * Makes a feature's `t(key, values)` from its en-GB messages, and from what fetches its other
 * locales' files. An unknown key is a type error. Call `t` while rendering: the locale can change.
 */
export function bundle<Key extends string>(
  base: Record<Key, Message>,
  files: Record<string, () => Promise<unknown>>,
) {
  const fetched = new Map<string, Messages>();
  const formats = new Map<Message, IntlMessageFormat>();
  loaders.push(async (wanted) => {
    const file = await files[`./${wanted}.json`]?.();
    if (file) fetched.set(wanted, (file as { default: Messages }).default);
  });
  return (key: Key, values?: Values): string => {
    const own = fetched.get(locale.get())?.[key];
    const message: Message = own ?? base[key];
    if (typeof message === "string") return message;
    const format =
      formats.get(message) ?? new IntlMessageFormat(message, own ? locale.get() : BASE_LOCALE);
    formats.set(message, format);
    return String(format.format({ ...notes, ...values }));
  };
}

/** Fetches the chosen locale's words for the features that are here. Without them, en-GB shows. */
export async function loadMessages(): Promise<void> {
  await Promise.allSettled(loaders.map((load) => load(chosen)));
}

export async function chooseLocale(wanted: string): Promise<void> {
  chosen = wanted;
  await loadMessages();
  if (locale.get() !== chosen && chosen === wanted) locale.set(wanted);
}
