import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import type { Point } from "../../src/ink/drawing";
import { onThePath } from "./browser";
import { freePort } from "./Server";
import { BUSY, TABLET } from "./Visit";

const PATIENCE_MS = 45_000;

/** Debian and Ubuntu have these in webkit2gtk-driver and xvfb. */
export const hasWebKit = () => ["WebKitWebDriver", "Xvfb"].every((name) => onThePath(name));

/** Safari's engine, as WebKitGTK on a screen of its own, driven through the W3C's WebDriver. */
export class WebKit {
  private readonly processes: ChildProcess[] = [];
  private address = "";

  constructor(private readonly pictureFile: (name: string) => string) {}

  /** `home` takes whatever the browser writes. */
  async start(home: string): Promise<void> {
    const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1400x24"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.processes.push(screen);
    const [display] = await once(screen.stdout, "data");
    const port = await freePort();
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${String(display).trim()}`,
      LANG: "C.UTF-8",
      NO_AT_BRIDGE: "1",
    };
    this.processes.push(spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" }));
    this.address = `http://127.0.0.1:${port}`;
    await expect.poll(() => this.send("GET", "/status")).toMatchObject({ ready: true });
    const { sessionId } = await this.send<{ sessionId: string }>("POST", "/session", {
      capabilities: {},
    });
    this.address += `/session/${sessionId}`;
    await this.resize(TABLET);
  }

  async close(): Promise<void> {
    await this.send("DELETE", "").catch(() => undefined);
    for (const child of this.processes) child.kill();
  }

  async open(url: string): Promise<void> {
    await this.send("POST", "/url", { url });
  }

  async reload(): Promise<void> {
    await this.send("POST", "/refresh", {});
  }

  /** Gives the page this size; the window is larger by its toolbar, and never under 447 wide. */
  async resize({ width, height }: typeof TABLET): Promise<void> {
    const toolbar = await this.run(() => outerHeight - innerHeight);
    await this.send("POST", "/window/rect", { width, height: height + toolbar });
    await expect.poll(() => this.run(() => innerHeight)).toBe(height);
  }

  /** Runs a function in the page. It sees only its arguments. */
  run<A extends unknown[], R>(script: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return this.send("POST", "/execute/sync", { script: `return (${script})(...arguments)`, args });
  }

  async shows(text: string): Promise<void> {
    await expect.poll(() => this.run(() => document.body.textContent)).toContain(text);
  }

  async has(selector: string): Promise<void> {
    const isThere = () => this.run((it) => document.querySelector(it) !== null, selector);
    await expect.poll(isThere, { message: selector }).toBe(true);
  }

  /** Presses a link or button by its words, once it is still and nothing covers it. */
  async press(name: string): Promise<void> {
    let place: Point | null = null;
    const isStill = async () => {
      const before = place;
      place = await this.run(placeOf, name);
      return place !== null && String(place) === String(before);
    };
    await expect.poll(isStill, { message: `"${name}" to press` }).toBe(true);
    await this.trace([[place as unknown as Point]]);
  }

  /** Moves the pointer along each line, given in the window's pixels, with its button down. */
  async trace(lines: readonly (readonly Point[])[]): Promise<void> {
    const actions = lines.flatMap((line) => {
      const [first, ...rest] = line.map(([x, y]) => {
        return { type: "pointerMove", duration: 0, x: Math.round(x), y: Math.round(y) };
      });
      return [first, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 }];
    });
    await this.send("POST", "/actions", { actions: [{ type: "pointer", id: "hand", actions }] });
  }

  /** Waits for the screen to settle, and saves a picture of it. */
  async look(name: string): Promise<void> {
    await expect.poll(() => this.run((busy) => !document.querySelector(busy), BUSY)).toBe(true);
    await this.picture(name);
  }

  async picture(name: string): Promise<void> {
    await this.run(async () => {
      await new Promise(requestAnimationFrame);
      await document.fonts.ready;
      for (const animation of document.getAnimations()) {
        if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
      }
      // The picture is of the last frame that was painted.
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    writeFileSync(this.pictureFile(name), await this.send<string>("GET", "/screenshot"), "base64");
  }

  private async send<T>(method: string, path: string, body?: unknown): Promise<T> {
    const request = {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE_MS),
    };
    const response = await fetch(this.address + path, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }
}

/** In the page: the middle of a control that can be pressed now. */
function placeOf(name: string): Point | null {
  for (const control of document.querySelectorAll<HTMLElement>("a, button:enabled")) {
    const words = [control.ariaLabel, ...[...control.childNodes].map((it) => it.textContent)];
    if (!words.some((it) => it?.trim().toLowerCase() === name.toLowerCase())) continue;
    control.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = control.getBoundingClientRect();
    const middle: Point = [Math.round(x + width / 2), Math.round(y + height / 2)];
    if (control.contains(document.elementFromPoint(middle[0], middle[1]))) return middle;
  }
  return null;
}
