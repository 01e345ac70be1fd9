import type { Page } from "playwright-core";
import { preview } from "vite";
import { expect } from "vitest";
import { freePort, Hand, journey } from "./harness";
import { filledHead } from "./pad/handwriting";
import { fillPage, keptStrokes } from "./pad/inspect";

const STROKES_DRAWN = 20;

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

/** The processor time that the page spends on an action, which other programs' load does not add to. */
async function cpuMeter(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () => {
    await page.waitForTimeout(200);
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? 0);
  };
  return async (action: () => Promise<void>) => {
    const before = await spent();
    await action();
    return (await spent()) - before;
  };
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
      const cpuOf = await cpuMeter(page);
      const [lifts, scrolls]: [number[], number[]] = [[], []];
      for (let n = 0; n < STROKES_DRAWN; n++) {
        const [head = []] = await pen.inUnits([filledHead(3 + 1.5 * n, 0)]);
        for (const [index, [x, y]] of (await pen.onScreen(head)).entries()) {
          await page.mouse.move(x, y);
          if (index === 0) await page.mouse.down();
        }
        lifts.push(await cpuOf(() => page.mouse.up()));
      }
      await expect.poll(() => keptStrokes(page)).toHaveLength(count + STROKES_DRAWN);
      // Down, and then up again, which brings the ink back into view.
      for (let n = 0; n < 20; n++) {
        scrolls.push(await cpuOf(() => page.mouse.wheel(0, n < 10 ? 20 : -20)));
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
        "lift, processor": summary(lifts),
        "scroll, processor": summary(scrolls),
      };
      await page.close();
    }
  } finally {
    await files.close();
  }
  console.log("Milliseconds, median / 95th percentile");
  console.table(rows);
});
