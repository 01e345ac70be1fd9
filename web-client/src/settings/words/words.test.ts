import { expect, test } from "vitest";
import { type Me, STRANGER } from "../../api/me";
import { wordsFor } from "./words";

const pupil = (settings: Partial<Me["settings"]>): Me => ({
  ...STRANGER,
  role: "pupil",
  settings: { ...STRANGER.settings, noteNames: "letters", ...settings },
});

test.each([
  [["de-AT", "en"], "de", "german"],
  [["it", "fr-CH"], "fr", "solfege"],
  [["en-US", "de"], "en-GB", "letters"],
  [["ja"], "en-GB", "letters"],
])("a visitor whose browser asks for %s reads %s", (browsers, locale, noteNames) => {
  expect(wordsFor(STRANGER, {}, browsers)).toEqual({ locale, noteNames });
});

test("a class's language comes before the browser's, and a pupil's own before both", () => {
  const american = pupil({ language: "en", americanNames: true });
  expect(wordsFor(american, {}, ["fr"]).locale).toBe("en-US");
  expect(wordsFor(american, { locale: "de" }, ["fr"]).locale).toBe("de");
});

test("a pupil names notes as their class does, in any language", () => {
  const own = { locale: "de", noteNames: "german" } as const;
  expect(wordsFor(pupil({}), own, ["fr"]).noteNames).toBe("letters");
  expect(wordsFor(STRANGER, own, ["fr"]).noteNames).toBe("german");
});
