import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp } from "lucide-react";
import { IconButton } from "../design";
import type { Box } from "../ink/drawing";
import { t } from "./messages";
import type { View } from "./view";

/** How much of the pad one press scrolls. */
const STRIDE = 0.5;

interface Props {
  view: View;
  paper: Box;
  space: number;
  pan: (dx: number, dy: number) => void;
}

/** Arrows towards whatever paper is out of sight, since one finger draws and cannot scroll. */
export function ScrollButtons({ view, paper, space, pan }: Props) {
  const [x, y, width, height] = view.box;
  const [across, down] = [width * view.scale * STRIDE, height * view.scale * STRIDE];
  const ways = [
    { way: "left", icon: ChevronLeft, hidden: x - paper[0], by: [across, 0] },
    { way: "up", icon: ChevronUp, hidden: y - paper[1] - space, by: [0, down] },
    {
      way: "down",
      icon: ChevronDown,
      hidden: paper[1] + paper[3] - y - height - space,
      by: [0, -down],
    },
    { way: "right", icon: ChevronRight, hidden: paper[0] + paper[2] - x - width, by: [-across, 0] },
  ] as const;
  return ways
    .filter(({ hidden }) => width > 0 && hidden > 1.1 * space)
    .map(({ way, icon, by }) => (
      <IconButton
        key={way}
        className={`pad-scroll pad-scroll-${way}`}
        icon={icon}
        label={t(way)}
        onClick={() => pan(by[0], by[1])}
      />
    ));
}
