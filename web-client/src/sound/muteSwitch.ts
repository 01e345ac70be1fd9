const SAMPLE_RATE = 44100;

let silence: HTMLAudioElement | undefined;

/** An iPad's mute switch silences Web Audio, though not videos. Call this inside a tap. */
export function overrideMuteSwitch(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) {
    audioSession.type = "playback";
  } else if ("standalone" in navigator) {
    // Before iPadOS 16.4, the only way is to have an audio element playing meanwhile.
    silence ??= loopOfSilence();
    silence.play().catch(() => undefined);
  }
}

function loopOfSilence(): HTMLAudioElement {
  const audio = new Audio(URL.createObjectURL(silentSecond()));
  audio.loop = true;
  document.addEventListener("visibilitychange", () => audio.pause());
  return audio;
}

/** A WAV file of 16-bit samples, in one channel. */
function silentSecond(): Blob {
  const bytes = SAMPLE_RATE * 2;
  const words = (...values: number[]) => new Uint32Array(values);
  const halves = (...values: number[]) => new Uint16Array(values);
  const format = [words(16), halves(1, 1), words(SAMPLE_RATE, bytes), halves(2, 16)];
  const data = ["data", words(bytes), new Uint8Array(bytes)];
  return new Blob(["RIFF", words(36 + bytes), "WAVEfmt ", ...format, ...data], {
    type: "audio/wav",
  });
}
