import { expect } from "vitest";
import { isVisible, type Point } from "../../src/ink/drawing";
import { Hand, type Journey, type Server } from "../harness";
import { line } from "./handwriting";
import { fillPage, hasInkAt, keptStrokes } from "./inspect";

/** Faults that users of other drawing pads report, as far as a browser is needed to see them. */
export async function checkPenFaults(journey: Journey, server: Server): Promise<void> {
  const { page } = await journey.visit(server, { touch: true, pixelRatio: 2 });
  await page.goto("/");
  const [finger, pen, mouse] = [
    await Hand.of(page, "touch"),
    await Hand.of(page, "pen"),
    await Hand.of(page, "mouse"),
  ];
  const visible = async () => (await keptStrokes(page)).filter(isVisible);
  const counted = (count: number, fault: string) =>
    expect.poll(async () => (await visible()).length, { message: fault }).toBe(count);
  const canvas = page.locator(".pad canvas");

  const [long = []] = await finger.inUnits([line([4, -2], [6, 12])]);
  await finger.draw([long]);
  await counted(1, "a finger's stroke");
  expect((await visible())[0]?.points.at(-1)?.[1], "stroke cut short").toBeCloseTo(
    long[8]?.[1] ?? 0,
    0,
  );
  const isInked = async () => hasInkAt(page, (await finger.onScreen(long))[3] as Point);
  await expect.poll(isInked, { message: "ink beside the pen at a pixel ratio of 2" }).toBe(true);

  await page.getByRole("button", { name: "Undo" }).tap();
  await counted(0, "first tap after a stroke missed");
  await page.getByRole("button", { name: "Redo" }).tap();
  await counted(1, "a stroke that was redone");

  const claimed = await canvas.evaluate(
    (it) => !it.dispatchEvent(new TouchEvent("touchstart", { cancelable: true })),
  );
  expect(claimed, "touches left to Scribble and to double-tap zoom").toBe(true);
  await finger.write([[[10, 1.5]], [[10, 2.5]]]);
  await counted(3, "second of two quick dots lost");

  const inView = () => page.locator(".pad-under").getAttribute("viewBox");
  async function moveView(action: () => Promise<void>) {
    const before = await inView();
    await action();
    await expect.poll(inView).not.toBe(before);
  }
  await moveView(() => page.setViewportSize({ width: 820, height: 1180 }));
  await expect.poll(isInked, { message: "turning the tablet wiped the ink" }).toBe(true);
  await moveView(() => page.setViewportSize({ width: 1180, height: 820 }));
  await moveView(() => page.getByRole("button", { name: "Scroll down" }).tap());
  await moveView(() => page.getByRole("button", { name: "Scroll up" }).tap());
  await expect.poll(isInked, { message: "scrolling wiped the ink" }).toBe(true);

  await mouse.write([line([20, 2], [2, -5.5])]);
  await counted(4, "a mouse's stroke");
  expect(await page.evaluate(() => String(getSelection())), "page selected").toBe("");
  expect(await canvas.evaluate((it) => getComputedStyle(it).userSelect)).toBe("none");

  const [wrist = [], stem = []] = await pen.inUnits([
    line([24, 8], [26, 9]),
    line([14, 0], [14, 4]),
  ]);
  await finger.press(wrist);
  await pen.draw([stem]);
  await finger.lift(wrist[8] as Point);
  await counted(5, "stray line from the wrist");
  expect((await visible()).at(-1)?.pointer).toBe("pen");

  await canvas.evaluate((it: HTMLElement) => {
    it.onpointermove = ({ pointerId, buttons }) => {
      if (buttons === 0) return;
      it.dispatchEvent(new PointerEvent("pointercancel", { pointerId }));
      it.onpointermove = null;
    };
  });
  await pen.write([line([16, 0], [16, 4]), line([18, 0], [18, 4])]);
  await counted(7, "no ink after pointercancel");

  await fillPage(page, 2000);
  const painted = await canvas.evaluateHandle((it: HTMLCanvasElement) => {
    const context = it.getContext("2d") as CanvasRenderingContext2D;
    const counter = { lines: 0 };
    it.onpointerdown = () => {
      context.stroke = () => void counter.lines++;
    };
    return counter;
  });
  await pen.draw([stem]);
  await counted(2001, "a stroke on a full page");
  const { lines } = await painted.jsonValue();
  expect(lines > 0 && lines <= stem.length, `${lines} lines painted for one stroke`).toBe(true);
  await page.close();
}
