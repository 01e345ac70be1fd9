import { type Box, isVisible, PEN_WIDTH, type Point, type Stroke } from "../ink/drawing";
import { boxOf, grown, overlap, union } from "../ink/geometry";
import type { View } from "./view";

type Line = readonly Point[];

/** The part of the paper that the canvas shows, in the canvas's own pixels. */
interface Frame {
  scale: number;
  box: Box;
}

/**
 * Paints ink, and only what has changed: a moving pen adds its newest piece, rubbing out repaints
 * round one stroke, and scrolling paints the strip that comes into view.
 */
export class InkCanvas {
  private readonly context: CanvasRenderingContext2D;
  private frame: Frame = { scale: 0, box: [0, 0, 0, 0] };
  private penWidth = 1;
  private colour = "";
  private painted = new Set<Line>();
  private live: Point[] = [];

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext("2d") as CanvasRenderingContext2D;
  }

  /** Adds points to the stroke under the pen. */
  extend(points: Point[]): void {
    this.paint([...this.live.slice(-1), ...points]);
    this.live.push(...points);
  }

  /** The stroke under the pen, so far. */
  get points(): Line {
    return this.live;
  }

  /** Ends the stroke under the pen, and leaves it on the canvas. */
  keep(): Point[] {
    const points = this.live;
    this.live = [];
    this.painted.add(points);
    return points;
  }

  /** Rubs out the stroke under the pen. */
  discard(): void {
    const points = this.live;
    this.live = [];
    if (points.length > 0) this.repaintAround([points]);
  }

  show(view: View, space: number, strokes: readonly Stroke[], hidden: readonly number[]): void {
    const before = this.painted;
    const shown = strokes.filter((stroke, index) => isVisible(stroke) && !hidden.includes(index));
    this.painted = new Set(shown.map(({ points }) => points));
    this.penWidth = PEN_WIDTH * space;
    // The style sheet fixes the canvas's CSS size; only its backing store follows the pixel ratio.
    const scale = view.scale * window.devicePixelRatio;
    const frame = { scale, box: view.box.map((length) => Math.round(length * scale)) as Box };
    const [, , width, height] = this.frame.box;
    const { color } = getComputedStyle(this.canvas);
    const isResized = frame.box[2] !== width || frame.box[3] !== height;
    if (isResized || scale !== this.frame.scale || color !== this.colour) {
      this.colour = color;
      this.startAfresh(frame);
      return;
    }
    this.scroll(frame);
    const gone = [...before].filter((line) => !this.painted.has(line));
    const changed = [...gone, ...[...this.painted].filter((line) => !before.has(line))];
    if (changed.length > 0) this.repaintAround(changed);
  }

  private startAfresh(frame: Frame): void {
    [, , this.canvas.width, this.canvas.height] = frame.box;
    this.context.lineCap = "round";
    this.context.lineJoin = "round";
    this.context.strokeStyle = this.colour;
    this.moveTo(frame);
    this.repaint(frame.box);
  }

  private scroll(frame: Frame): void {
    const [left, top, width, height] = frame.box;
    const [dx, dy] = [this.frame.box[0] - left, this.frame.box[1] - top];
    if (dx === 0 && dy === 0) return;
    this.context.resetTransform();
    this.context.globalCompositeOperation = "copy";
    this.context.drawImage(this.canvas, dx, dy);
    this.context.globalCompositeOperation = "source-over";
    this.moveTo(frame);
    if (dx !== 0) this.repaint([dx > 0 ? left : left + width + dx, top, Math.abs(dx), height]);
    if (dy !== 0) this.repaint([left, dy > 0 ? top : top + height + dy, width, Math.abs(dy)]);
  }

  private moveTo(frame: Frame): void {
    this.frame = frame;
    this.context.setTransform(frame.scale, 0, 0, frame.scale, -frame.box[0], -frame.box[1]);
    this.context.lineWidth = this.penWidth;
  }

  private repaintAround(lines: Line[]): void {
    const box = grown(union(lines.map(boxOf)), this.penWidth);
    this.repaint(box.map((length) => Math.round(length * this.frame.scale)) as Box);
  }

  /** Takes whole pixels, so that no seam shows. */
  private repaint(pixels: Box): void {
    const region = pixels.map((length) => length / this.frame.scale) as Box;
    const near = grown(region, this.penWidth);
    this.context.save();
    this.context.beginPath();
    this.context.rect(...region);
    this.context.clip();
    this.context.clearRect(...near);
    for (const line of this.painted) if (overlap(boxOf(line), near)) this.paint(line);
    this.paint(this.live);
    this.context.restore();
  }

  private paint(points: Line): void {
    const [first] = points;
    if (!first) return;
    this.context.beginPath();
    // Some browsers paint nothing for a line of no length, which a dot would be.
    this.context.moveTo(first[0] - 0.01, first[1]);
    for (const [x, y] of points) this.context.lineTo(x, y);
    this.context.stroke();
  }
}
