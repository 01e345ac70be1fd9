import { me } from "../api/me";
import { chooseLocale } from "../i18n/bundle";
import { conventions, locale, noteNaming, serversWords } from "../i18n/locale";
import { authorOf } from "../outbox/author";
import { ownChoices } from "./preferences";
import { wordsFor } from "./words/words";

/** Keeps the screen and the server in the words of whoever is here: a tablet is shared. */
export function followWords(): Promise<void> {
  me.subscribe(follow);
  ownChoices.subscribe(follow);
  locale.subscribe(() => document.documentElement.setAttribute("lang", conventions()));
  return follow();
}

function follow(): Promise<void> {
  const own = ownChoices.get()[authorOf(me.get())] ?? {};
  const words = wordsFor(me.get(), own, navigator.languages);
  const tag = `${words.locale}-x-${words.noteNames}`;
  // biome-ignore lint/suspicious/noDocumentCookie: Safari has no cookieStore before 18.4
  document.cookie = `INKSTAVE-WORDS=${tag}; Path=/; SameSite=Lax`;
  if (noteNaming.get() !== words.noteNames) noteNaming.set(words.noteNames);
  if (serversWords.get() !== tag) serversWords.set(tag);
  return chooseLocale(words.locale);
}
