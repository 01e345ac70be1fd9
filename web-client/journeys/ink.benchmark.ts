import { preview } from "vite";
import { expect } from "vitest";
import { freePort, Hand, journey } from "./harness";
import { filledHead } from "./pad/handwriting";
import { fillPage, keptStrokes } from "./pad/inspect";

const STROKES_DRAWN = 12;

function summary(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.floor(share * (sorted.length - 1))]?.toFixed(1);
  return `${at(0.5)} / ${at(0.95)}`;
}

/** Times, in the page, from each kind of event to the end of the work on the frame that shows it. */
function startTiming() {
  const times: Record<string, number[]> = { script: [], pointermove: [], pointerup: [], wheel: [] };
  let began = 0;
  for (const type of ["pointermove", "pointerup", "wheel"]) {
    const afterFrame = () => {
      const start = performance.now();
      began = start;
      requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = () => times[type]?.push(performance.now() - start);
        channel.port2.postMessage(0);
      });
    };
    addEventListener(type, afterFrame, { capture: true });
  }
  addEventListener("pointermove", () => times.script?.push(performance.now() - began));
  return times;
}

journey("ink-benchmark", async (j) => {
  const port = await freePort();
  const files = await preview({ preview: { port, host: "127.0.0.1", proxy: {} } });
  const rows: Record<string, Record<string, string>> = {};
  try {
    for (const count of [1, 2000]) {
      const { page } = await j.visit({ url: `http://127.0.0.1:${port}` }, { pixelRatio: 2 });
      await page.route("/api/**", (route) => route.abort());
      await page.goto("/");
      const pen = await Hand.of(page, "pen");
      await pen.write([filledHead(3, 0)]);
      await fillPage(page, count);
      const timing = await page.evaluateHandle(startTiming);
      for (let n = 0; n < STROKES_DRAWN; n++) {
        await pen.drawSlowly((await pen.inUnits([filledHead(3 + 1.5 * n, 0)]))[0] ?? []);
      }
      await expect.poll(() => keptStrokes(page)).toHaveLength(count + STROKES_DRAWN);
      for (let n = 0; n < 20; n++) {
        await page.mouse.move(500, 400);
        await page.mouse.wheel(0, n % 2 ? -20 : 20);
        await page.waitForTimeout(200);
      }
      const {
        script = [],
        pointermove = [],
        pointerup = [],
        wheel = [],
      } = await timing.jsonValue();
      rows[`${count} strokes`] = {
        "script per move": summary(script),
        "move to frame": summary(pointermove),
        "lift to frame": summary(pointerup),
        "scroll to frame": summary(wheel),
      };
      await page.close();
    }
  } finally {
    await files.close();
  }
  console.log("Milliseconds, median / 95th percentile");
  console.table(rows);
});
