import { afterEach, expect, test, vi } from "vitest";
import { localVoice } from "./speech";

const local = (lang: string, voiceURI = "") => ({ lang, localService: true, voiceURI });

afterEach(() => vi.unstubAllGlobals());

test("a voice that needs a network is never chosen", () => {
  const remote = { ...local("en-GB"), localService: false };
  const [american, french] = [local("en_US"), local("fr-FR")];
  expect(localVoice([remote, french, american], "en-GB", [])).toBe(american);
  expect(localVoice([remote, french], "en-GB", [])).toBeUndefined();
});

test("the voice has the reader's language and, if it can, their accent", () => {
  const [canadian, french, german] = [local("fr-CA"), local("fr-FR"), local("de-DE")];
  const robot = local("de-DE", "com.apple.eloquence.de-DE.Eddy");
  const voices = [local("en-GB"), local("frr"), robot, canadian, french, german];
  expect(localVoice(voices, "de", ["en-GB"])).toBe(german);
  expect(localVoice(voices, "fr", ["fr", "en-GB"])).toBe(french);
  expect(localVoice(voices, "fr", ["fr-CA"])).toBe(canadian);
  expect(localVoice([robot], "de", [])).toBe(robot);
  expect(localVoice([local("frr")], "fr", [])).toBeUndefined();
});

/** A page whose speech follows the rule in WebKit's SpeechSynthesis::speak. */
async function onAnIpad() {
  const heard: string[] = [];
  const device = { inTap: false, awake: false };
  vi.stubGlobal("document", new EventTarget());
  vi.stubGlobal("navigator", { languages: [] });
  vi.stubGlobal(
    "SpeechSynthesisUtterance",
    class {
      constructor(readonly text: string) {}
    },
  );
  vi.stubGlobal("speechSynthesis", {
    getVoices: () => [local("en-GB")],
    cancel() {},
    speak({ text, onstart }: { text: string; onstart: () => void }) {
      device.awake ||= device.inTap;
      if (!device.awake) return;
      onstart();
      if (text) heard.push(text);
    },
  });
  vi.resetModules();
  const speech = await import("./speech");
  speech.startSpeech();
  function tap() {
    device.inTap = true;
    document.dispatchEvent(new Event("click"));
    device.inTap = false;
  }
  return { ...speech, heard, tap };
}

test("after any tap on an iPad, feedback that comes later is heard", async () => {
  const { speak, heard, tap } = await onAnIpad();
  tap();
  speak("That's right!");
  expect(heard).toEqual(["That's right!"]);
});

test("words that an iPad dropped are said at the first tap, once", async () => {
  const { speak, heard, tap } = await onAnIpad();
  speak("Draw a note.");
  expect(heard).toEqual([]);
  tap();
  tap();
  expect(heard).toEqual(["Draw a note."]);
});
