import { setTimeout as sleep } from "node:timers/promises";
import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { CLASSROOM_HOST } from "./browser";

export const TABLET = { width: 1180, height: 820 };
export const PHONE = { width: 390, height: 760 };
export const DESKTOP = { width: 1366, height: 860 };
/** Whatever is on a screen until its content has come. */
export const BUSY = ".loading, .engraving[aria-busy=true]";
/** Holds each request back by up to this long, to bring out races in a page or in a journey. */
const JITTER_MS = Number(process.env.INKSTAVE_JITTER_MS ?? 0);

export interface VisitOptions {
  viewport?: { width: number; height: number };
  /** The browser's language. */
  locale?: string;
  touch?: boolean;
  pixelRatio?: number;
  reducedMotion?: boolean;
  /** Comes over plain HTTP by a name that is not localhost, as on a classroom network. */
  classroom?: boolean;
  /** The one other site that it may go to, such as a learning platform. */
  otherSite?: string;
}

/** One person's browser. Its faults fail the journey at the end, so that all of them are seen. */
export class Visit {
  private constructor(
    readonly page: Page,
    readonly url: string,
    private readonly pictureFile: (name: string) => string,
    private readonly otherSite?: string,
    readonly faults: string[] = [],
  ) {
    page.on("pageerror", (error) => this.faults.push(`uncaught: ${error.stack}`));
    page.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) this.faults.push(message.text());
    });
    page.on("request", (request) => {
      const { protocol, hostname, origin } = new URL(request.url());
      if (
        protocol.startsWith("http") &&
        hostname !== new URL(url).hostname &&
        origin !== otherSite
      ) {
        this.faults.push(`a request to a third party: ${request.url()}`);
      }
    });
  }

  static async open(
    browser: Browser,
    serverUrl: string,
    options: VisitOptions,
    pictureFile: (name: string) => string,
  ): Promise<Visit> {
    const url = options.classroom ? serverUrl.replace("127.0.0.1", CLASSROOM_HOST) : serverUrl;
    const context = await browser.newContext({
      baseURL: url,
      locale: options.locale ?? "en-GB",
      viewport: options.viewport ?? TABLET,
      hasTouch: options.touch,
      deviceScaleFactor: options.pixelRatio,
      reducedMotion: options.reducedMotion ? "reduce" : "no-preference",
    });
    context.setDefaultTimeout(45_000);
    if (JITTER_MS > 0) {
      await context.route(/\/(api|assets)\//, async (route) => {
        await sleep(JITTER_MS * Math.random() ** 2);
        await route.fallback();
      });
    }
    return new Visit(await context.newPage(), url, pictureFile, options.otherSite);
  }

  /** The window that an action opens. Its faults are this visit's. */
  async windowOpenedBy(action: () => Promise<void>): Promise<Visit> {
    const [page] = await Promise.all([this.page.context().waitForEvent("page"), action()]);
    return new Visit(page, this.url, this.pictureFile, this.otherSite, this.faults);
  }

  /** Waits for the screen to settle, saves a picture of it, and has axe look at it. */
  async look(name: string, options: { fullPage?: boolean } = {}): Promise<void> {
    await this.page.locator(BUSY).first().waitFor({ state: "hidden" });
    await this.picture(name, options);
    if (!(await this.page.evaluate("'axe' in window"))) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>(
      "axe.run({ resultTypes: ['violations'], preload: false })",
    );
    for (const { id, impact, nodes } of violations) {
      if (impact !== "serious" && impact !== "critical") continue;
      this.faults.push(`axe on ${name}: ${id} at ${nodes[0]?.html} ${nodes[0]?.failureSummary}`);
    }
  }

  /** Saves a numbered picture in the journey's folder, and gives its path. */
  async picture(name: string, options: { fullPage?: boolean } = {}): Promise<string> {
    const path = this.pictureFile(name);
    await this.page.screenshot({ path, animations: "disabled", ...options });
    return path;
  }

  /** Calls the API from inside the page, so as this person, and gives the answer's JSON. */
  api<T>(method: string, path: string, body?: unknown): Promise<T> {
    return this.page.evaluate(
      async ({ method, path, body }) => {
        const token = /XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1] ?? "";
        const headers = { "Content-Type": "application/json", "X-XSRF-TOKEN": token };
        const response = await fetch(path, { method, headers, body: JSON.stringify(body) });
        const text = await response.text();
        if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
        return text ? JSON.parse(text) : undefined;
      },
      { method, path, body },
    );
  }
}
