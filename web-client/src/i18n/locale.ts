import { Store } from "../store/store";

/** The locale that has every message. Another's files hold only what differs. */
export const BASE_LOCALE = "en-GB";
export const AMERICAN = "en-US";

/** The locale whose words are on show. `chooseLocale` changes it. */
export const locale = new Store<string>(BASE_LOCALE);

export type NoteNaming = "letters" | "german" | "solfege";

/** How notes are named on the screen, whatever its language. */
export const noteNaming = new Store<NoteNaming>("letters");

/** The locale and naming that the server writes in. What it wrote in others is fetched again. */
export const serversWords = new Store("");

/** The locale for dates, figures and the voice. A class chooses American only for notes' names. */
export function conventions(): string {
  return locale.get() === AMERICAN ? BASE_LOCALE : locale.get();
}
