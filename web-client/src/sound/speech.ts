import { conventions, locale } from "../i18n/locale";
import { Store } from "../store/store";

type Voice = Pick<SpeechSynthesisVoice, "lang" | "localService" | "voiceURI">;

/** Apple lists its joke and robot voices among the others, and often first. */
const UNNATURAL = /com\.apple\.(eloquence|speech\.synthesis)/;

/**
 * The best voice for a language that works on the device itself. Others would send the words to a
 * third party. `spoken` are the browser's languages, which tell Paris from Québec.
 */
export function localVoice<V extends Voice>(
  voices: readonly V[],
  tag: string,
  spoken: readonly string[],
): V | undefined {
  const { language, region } = new Intl.Locale(tag).maximize();
  const accents = [tag, ...spoken, `${language}-${region}`].filter((it) => it.includes("-"));
  const tagOf = ({ lang }: V) => lang.replace("_", "-");
  const able = voices.filter((it) => it.localService && tagOf(it).split("-")[0] === language);
  const natural = able.filter(({ voiceURI }) => !UNNATURAL.test(voiceURI));
  const choices = natural.length > 0 ? natural : able;
  const accented = accents.flatMap((accent) => choices.filter((it) => tagOf(it) === accent));
  return accented[0] ?? choices[0];
}

const synthesis: SpeechSynthesis | undefined = globalThis.speechSynthesis;

export const voice = new Store<SpeechSynthesisVoice | undefined>(undefined);
/** Words that the browser was given, and has not begun to say. */
let unheard: SpeechSynthesisUtterance | undefined;

export function startSpeech(): void {
  if (!synthesis) return;
  const choose = () =>
    voice.set(localVoice(synthesis.getVoices(), conventions(), navigator.languages));
  choose();
  // Browsers list their voices some time after the page has loaded.
  synthesis.onvoiceschanged = choose;
  locale.subscribe(choose);

  // An iPad drops all speech until some is asked for inside a tap, even if that is no words.
  const wake = () => {
    choose();
    if (!voice.get()) return;
    document.removeEventListener("click", wake, true);
    if (!synthesis.speaking) speak(unheard?.text ?? "");
  };
  document.addEventListener("click", wake, true);
}

export function speak(text: string): void {
  const chosen = voice.get();
  if (!chosen) return;
  const utterance = new SpeechSynthesisUtterance(text);
  Object.assign(utterance, { voice: chosen, lang: chosen.lang, rate: 0.9 });
  utterance.onstart = () => {
    if (unheard === utterance) unheard = undefined;
  };
  hush();
  unheard = utterance;
  synthesis?.speak(utterance);
}

export function hush(): void {
  unheard = undefined;
  synthesis?.cancel();
}
