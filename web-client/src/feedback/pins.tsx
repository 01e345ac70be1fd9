import type { Pin } from "../pad/Pad";
import { t } from "./messages";
import type { Advice } from "./useTips";

/** In stave spaces. */
const CLEARANCE = 0.6;
const PIN_WIDTH = 2.2;

/** A numbered button above each tip that leads, so that colour is not its only sign. */
export function pinsOf({ standing, chosen, choose }: Advice, space: number): Pin[] {
  const pins: Pin[] = [];
  for (const tip of standing) {
    const { key, kind, pin, box } = tip;
    if (!pin) continue;
    let x = box[0] + box[2] / 2;
    const y = box[1] - CLEARANCE * space;
    const collides = ({ at }: Pin) => Math.hypot(at[0] - x, at[1] - y) < PIN_WIDTH * space;
    while (pins.some(collides)) x += space / 4;
    const content = (
      <button
        type="button"
        className={`tip-pin tip-pin-${kind}`}
        aria-label={kind === "fix" ? t("fixPin", { pin }) : t("unsurePin")}
        aria-pressed={key === chosen?.key}
        onClick={() => choose(tip)}
      >
        {pin}
      </button>
    );
    pins.push({ key, at: [x, y], content });
  }
  return pins;
}
