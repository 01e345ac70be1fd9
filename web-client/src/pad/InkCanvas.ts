import { isVisible, PEN_WIDTH, type Point, type Stroke } from "../ink/drawing";
import { boxOf, grown, overlap } from "../ink/geometry";
import type { View } from "./view";

interface Scene {
  view: View;
  strokes: readonly Stroke[];
  hidden: readonly number[];
  space: number;
}

/** Paints ink. A moving pen adds only its newest piece, however full the page is. */
export class InkCanvas {
  private readonly context: CanvasRenderingContext2D;
  private scene: Scene | undefined;
  private live: Point[] = [];

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext("2d") as CanvasRenderingContext2D;
  }

  /** Adds points to the stroke under the pen. */
  extend(points: Point[]): void {
    this.paint([...this.live.slice(-1), ...points]);
    this.live.push(...points);
  }

  /** Ends the stroke under the pen. It stays on the canvas until `show` finds it missing. */
  finish(): Point[] {
    const points = this.live;
    this.live = [];
    if (this.scene) this.scene = { ...this.scene, strokes: [...this.scene.strokes, { points }] };
    return points;
  }

  /** Shows just these strokes, and none under the pen. */
  refresh(strokes: readonly Stroke[]): void {
    this.live = [];
    if (!this.scene) return;
    this.scene = { ...this.scene, strokes };
    this.repaint(this.scene);
  }

  show(scene: Scene): void {
    const painted = this.scene;
    this.scene = scene;
    if (!painted || !looksSame(painted, scene)) this.repaint(scene);
  }

  private repaint({ view, strokes, hidden, space }: Scene): void {
    const [left, top, width, height] = view.box;
    // The style sheet fixes the canvas's CSS size; only its backing store follows the pixel ratio.
    const scale = view.scale * window.devicePixelRatio;
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (this.canvas.width !== across) this.canvas.width = across;
    if (this.canvas.height !== down) this.canvas.height = down;
    this.context.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
    const near = grown(view.box, space);
    this.context.clearRect(...near);
    this.context.lineWidth = PEN_WIDTH * space;
    this.context.lineCap = "round";
    this.context.lineJoin = "round";
    this.context.strokeStyle = getComputedStyle(this.canvas).color;
    strokes.forEach((stroke, index) => {
      if (isVisible(stroke) && !hidden.includes(index) && overlap(boxOf(stroke.points), near)) {
        this.paint(stroke.points);
      }
    });
    this.paint(this.live);
  }

  private paint(points: readonly Point[]): void {
    const [first] = points;
    if (!first) return;
    this.context.beginPath();
    // Some browsers paint nothing for a line of no length, which a dot would be.
    this.context.moveTo(first[0] - 0.01, first[1]);
    for (const [x, y] of points) this.context.lineTo(x, y);
    this.context.stroke();
  }
}

function looksSame(a: Scene, b: Scene): boolean {
  return (
    a.view.scale === b.view.scale &&
    String(a.view.box) === String(b.view.box) &&
    String(a.hidden) === String(b.hidden) &&
    a.strokes.length === b.strokes.length &&
    a.strokes.every(
      ({ points, erasedAt }, index) =>
        points === b.strokes[index]?.points && erasedAt === b.strokes[index]?.erasedAt,
    )
  );
}
