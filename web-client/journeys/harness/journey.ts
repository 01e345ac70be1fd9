import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { expect, test } from "vitest";
import { findChromium, launchChromium } from "./browser";
import { freePort, ROOT, Server, type ServerOptions } from "./Server";
import { Visit, type VisitOptions } from "./Visit";
import { hasWebKit, WebKit } from "./WebKit";

/** The servers and browsers of one journey, which end with it. */
export class Journey {
  /** Where its screenshots go. */
  readonly folder: string;
  private readonly servers: Server[] = [];
  private readonly visits: Visit[] = [];
  private readonly scratch = mkdtempSync(join(tmpdir(), "inkstave-journey-"));
  private browser: Browser | undefined;
  private webKit: WebKit | undefined;
  private pictures = 0;

  constructor(name: string) {
    this.folder = join(ROOT, "target/journeys", name);
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
    // Under root, PostgreSQL runs as another user, who must be able to reach its folder.
    chmodSync(this.scratch, 0o755);
  }

  /** A path that is deleted when the journey ends. */
  temporary(name: string): string {
    return join(this.scratch, name);
  }

  async serve(options: ServerOptions = {}): Promise<Server> {
    const data = options.data ?? this.temporary(`data-${this.servers.length}`);
    const server = new Server(await freePort(), data, options);
    this.servers.push(server);
    await server.start();
    return server;
  }

  /** A device with no cookies or storage yet. Its `page.goto` takes the server's own paths. */
  async visit(server: { url: string }, options: VisitOptions = {}): Promise<Visit> {
    this.browser ??= await launchChromium();
    const visit = await Visit.open(this.browser, server.url, options, this.pictureFile);
    this.visits.push(visit);
    return visit;
  }

  async openWebKit(): Promise<WebKit> {
    this.webKit = new WebKit(this.pictureFile);
    await this.webKit.start(this.temporary("webkit"));
    return this.webKit;
  }

  private readonly pictureFile = (name: string) =>
    join(this.folder, `${String(++this.pictures).padStart(2, "0")}-${name}.png`);

  async run(steps: (journey: Journey) => Promise<void>): Promise<void> {
    try {
      await steps(this);
      expect(this.visits.flatMap((visit) => visit.faults)).toEqual([]);
    } catch (error) {
      await Promise.allSettled([...this.visits, this.webKit].map((it) => it?.picture("failed")));
      throw error;
    } finally {
      await this.browser?.close();
      await this.webKit?.close();
      for (const [index, server] of [...this.servers.entries()].reverse()) {
        await server.stop();
        writeFileSync(join(this.folder, `server-${index}.log`), server.output);
      }
      rmSync(this.scratch, { recursive: true, force: true });
    }
  }
}

const BROWSERS = { Chromium: findChromium, WebKitWebDriver: hasWebKit };

/** Declares a journey. Without a browser it is skipped, and says so; in CI it fails. */
export function journey(
  name: string,
  steps: (journey: Journey) => Promise<void>,
  browser: keyof typeof BROWSERS = "Chromium",
): void {
  test(`journey ${name}`, async ({ skip }) => {
    skip(!process.env.CI && !BROWSERS[browser](), `skipped: no ${browser} on the PATH`);
    await new Journey(name).run(steps);
  });
}
