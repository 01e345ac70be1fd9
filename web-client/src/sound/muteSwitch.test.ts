import { resolveObjectURL } from "node:buffer";
import { afterEach, expect, test, vi } from "vitest";
import { overrideMuteSwitch } from "./muteSwitch";

afterEach(() => vi.unstubAllGlobals());

test("a newer iPad is asked for playback, and an older one is played silence", async () => {
  const playing = new Set<string>();
  vi.stubGlobal("document", new EventTarget());
  vi.stubGlobal(
    "Audio",
    class {
      constructor(readonly src: string) {}
      play = async () => playing.add(this.src);
      pause = () => playing.delete(this.src);
    },
  );
  const audioSession = { type: "auto" };
  for (const device of [{}, { standalone: false, audioSession }]) {
    vi.stubGlobal("navigator", device);
    overrideMuteSwitch();
  }
  expect([audioSession.type, playing.size]).toEqual(["playback", 0]);

  vi.stubGlobal("navigator", { standalone: false });
  overrideMuteSwitch();
  const [source = ""] = playing;
  const file = Buffer.from((await resolveObjectURL(source)?.arrayBuffer()) as ArrayBuffer);
  expect(file.toString("latin1", 36, 40)).toBe("data");
  expect([file.readUInt32LE(4), file.readUInt32LE(40)]).toEqual([
    file.length - 8,
    file.length - 44,
  ]);
  document.dispatchEvent(new Event("visibilitychange"));
  expect(playing.size).toBe(0);
});
