import { useEffect, useRef, useState } from "react";
import { asApiError } from "../api/http";
import { toast } from "../design";
import { openPiano } from "../sound/piano";
import { Playback, type Settings } from "./Playback";
import { type BarRange, excerpt, type Moment, type Performance } from "./timeline";

export type Player = ReturnType<typeof usePlayer>;

/** Plays what `perform` gives, and keeps the cursor's place, the chosen bars and the settings. */
export function usePlayer(perform: () => Promise<Performance>) {
  const [settings, setSettings] = useState<Settings>({ speed: 1, loop: false, muted: [] });
  const [range, setRange] = useState<BarRange>();
  const [playing, setPlaying] = useState(false);
  const [moment, setMoment] = useState<Moment>();
  /** The run that was last asked for; it has no playback until its performance has come. */
  const run = useRef<{ settings: Settings; playback?: Playback }>(undefined);

  useEffect(
    () => () => {
      run.current?.playback?.stop();
      run.current = undefined;
    },
    [],
  );

  function ended() {
    run.current = undefined;
    setPlaying(false);
    setMoment(undefined);
  }

  function stop() {
    run.current?.playback?.stop();
    ended();
  }

  /** Starts at the chosen bars if there are any, otherwise at a place or the beginning. */
  async function play(from?: Omit<Moment, "start">) {
    const piano = openPiano();
    const mine: typeof run.current = { settings };
    run.current = mine;
    setPlaying(true);
    try {
      const whole = await perform();
      if (run.current !== mine) return;
      const music = range ? excerpt(whole, range) : whole;
      if (music.seconds === 0) return ended();
      const isStart = ({ bar, onset }: Moment) => bar === from?.bar && onset >= from.onset - 1e-6;
      const start = range ? 0 : (music.moments.find(isStart)?.start ?? 0);
      mine.playback = new Playback(piano, music, start, mine.settings, (now) =>
        now ? setMoment(now) : ended(),
      );
    } catch (error) {
      toast(asApiError(error).message);
      ended();
    }
  }

  return {
    playing,
    moment,
    settings,
    range,
    stop,
    toggle: (from?: Omit<Moment, "start">) => (playing ? stop() : void play(from)),
    choose(bars: BarRange | undefined) {
      stop();
      setRange(bars);
    },
    change(changes: Partial<Settings>) {
      const changed = { ...settings, ...changes };
      setSettings(changed);
      if (run.current) run.current.settings = changed;
      run.current?.playback?.change(changed);
    },
  };
}
