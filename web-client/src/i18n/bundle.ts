/** A message, or its forms for one and for any other `count`. `{name}` marks a value. */
type Message = string | { one: string; other: string };
type Values = Record<string, string | number>;

export const LOCALE = "en-GB";
const plurals = new Intl.PluralRules(LOCALE);

/** Makes a feature's `t(key, values)` from its messages. An unknown key is a type error. */
export function bundle<Key extends string>(messages: Record<Key, Message>) {
  return (key: Key, values: Values = {}): string => {
    const message: Message = messages[key];
    const text = typeof message === "string" ? message : formFor(message, Number(values.count));
    return text.replace(/\{(\w+)\}/g, (mark, name: string) => String(values[name] ?? mark));
  };
}

function formFor(forms: Exclude<Message, string>, count: number): string {
  return plurals.select(count) === "one" ? forms.one : forms.other;
}
