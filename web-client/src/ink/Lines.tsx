import { PEN_WIDTH, type Point } from "./drawing";
import { pathOf } from "./geometry";
import "./ink.css";

interface Props {
  lines: readonly (readonly Point[])[];
  /** The stave space, in the lines' own unit. */
  space: number;
  /** In stave spaces. */
  width?: number;
  className?: string;
}

/** Some strokes as one SVG path. */
export function Lines({ lines, space, width = PEN_WIDTH, className = "" }: Props) {
  return (
    <path
      className={`ink ${className}`}
      strokeWidth={width * space}
      d={lines.map(pathOf).join("")}
    />
  );
}
