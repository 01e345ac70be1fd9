import type { CDPSession } from "playwright-core";
import { expect } from "vitest";
import type { Visit } from "../harness";

const MOST_TABS = 60;

interface Node {
  role: string;
  name: string;
  description: string;
  focused: boolean;
}

/** A pupil with a keyboard and no pointer, who knows the screen by Chromium's accessibility tree. */
export class Typist {
  private constructor(
    readonly visit: Visit,
    private readonly session: CDPSession,
  ) {}

  static async at(visit: Visit): Promise<Typist> {
    return new Typist(visit, await visit.page.context().newCDPSession(visit.page));
  }

  async tree(): Promise<Node[]> {
    const { nodes } = await this.session.send("Accessibility.getFullAXTree");
    return nodes
      .filter(({ ignored }) => !ignored)
      .map(({ role, name, description, properties = [] }) => ({
        role: String(role?.value),
        name: String(name?.value ?? ""),
        description: String(description?.value ?? ""),
        focused: properties.some((it) => it.name === "focused" && it.value.value),
      }));
  }

  async focused(): Promise<Node | undefined> {
    return (await this.tree()).findLast(({ focused }) => focused);
  }

  /** The name of the picture that starts with these words. */
  async picture(start: string): Promise<string> {
    const find = async () =>
      (await this.tree()).find(({ role, name }) => role === "image" && name.startsWith(start))
        ?.name;
    await expect.poll(find).toBeDefined();
    return (await find()) ?? "";
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.visit.page.keyboard.press(key);
  }

  /** Presses a key, by default Tab, until the focus is on this. */
  async reach(
    role: "button" | "link" | "radio" | "tab" | "application",
    name: string | RegExp,
    key = "Tab",
  ) {
    const wanted = this.visit.page.getByRole(role, { name, exact: true });
    await wanted.first().waitFor();
    for (let presses = 0; presses < MOST_TABS; presses++) {
      if (await wanted.evaluateAll((all) => all.some((it) => it === document.activeElement)))
        return;
      await this.press(key);
    }
    throw new Error(`${key} does not reach the ${role} ${name}`);
  }

  async use(name: string | RegExp): Promise<void> {
    await this.reach("button", name);
    await this.press("Enter");
  }

  /** What the editor last announced. */
  news(): Promise<string> {
    return this.visit.page.locator(".entry [role=status]").first().innerText();
  }

  /** Waits until these words have the focus, and so are what a screen reader says. */
  async hears(words: string): Promise<void> {
    const said = () => this.visit.page.evaluate(() => document.activeElement?.textContent);
    await expect.poll(said).toBe(words);
  }
}
