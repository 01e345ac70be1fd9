import { expect, onTestFinished } from "vitest";
import type { Attempt } from "../src/feedback/reading";
import type { Point } from "../src/ink/drawing";
import type { Exercise, Lesson } from "../src/pupil/course";
import { type Journey, journey, PHONE } from "./harness";
import { Network } from "./harness/Network";
import type { WebKit } from "./harness/WebKit";
import { becomeAdmin, type Card, makeClass } from "./school/classroom";

journey("webkit", takeALesson, "WebKitWebDriver");

/** The pupil's main path in Safari's engine. */
async function takeALesson(j: Journey): Promise<void> {
  const [server, tablet] = await Promise.all([j.serve(), j.openWebKit()]);
  const { admin } = await becomeAdmin(server, server);
  const room = await makeClass(admin, 2);
  const [card] = room.cards as [Card];
  const network = new Network(server);
  let dealt = "";
  network.redirect = (path) => {
    if (!path.startsWith("/api/lessons/")) return path;
    dealt = path.replace(/(\?.*)?$/, "?seed=1");
    return dealt;
  };
  await tablet.open(`${await network.start()}/join/${room.code}`);
  onTestFinished(() => network.close());
  await tablet.run(noteFaults);

  await tablet.press(card.name);
  for (const [index, picture] of card.pictures.split(" ").entries()) {
    if (index === 1) await tablet.look("pictures");
    await tablet.press(picture);
  }
  await tablet.has(".trail .symbol-icon");
  await tablet.look("map");
  await tablet.press("Start");
  await expect.poll(() => dealt).not.toBe("");
  const lesson = await admin.get<Lesson>(dealt);
  for (const [index, { text }] of lesson.pages.entries()) {
    await tablet.shows(text);
    if (index === 0 || index === lesson.pages.length - 1) {
      await tablet.has(".engraving svg, .model-play[data-done=true]");
      await tablet.look(`page-${index + 1}`);
    }
    await tablet.press("Next");
  }

  const [first, second] = lesson.exercises as [Exercise, Exercise];
  const stored = async () =>
    (await admin.get<{ items: Attempt[] }>(`/api/attempts?author=${card.pupilId}`)).items;
  await answer(tablet, first, 1);
  await tablet.press("Check");
  await expect.poll(stored).toMatchObject([{ right: false }]);
  const wrong = await admin.get<Attempt>(`/api/attempts/${(await stored())[0]?.id}`);
  expect(wrong.reading?.mistakes).toMatchObject([{ code: "wrong-pitch" }]);
  await tablet.shows(wrong.reading?.mistakes[0]?.message ?? "");
  await tablet.look("wrong-try");
  await tablet.press("Draw again");
  await answer(tablet, first);
  await tablet.press("Check");
  await tablet.shows("Next");
  await tablet.look("better-try");
  await tablet.press("Next");

  network.isUp = false;
  await answer(tablet, second);
  await tablet.press("Check");
  await tablet.shows("1 to send");
  expect(await tablet.run(faultsNoted)).toEqual([]);
  await tablet.run(() => navigator.serviceWorker.ready.then(() => undefined));
  await tablet.reload();
  await tablet.run(noteFaults);
  await tablet.shows("I'll check it when the Wi-Fi is back");
  await tablet.look("reloaded-offline");
  expect(await stored()).toHaveLength(2);

  network.isUp = true;
  await tablet.run(() => dispatchEvent(new Event("online")));
  await expect.poll(stored).toMatchObject([
    { exercise: second.id, right: true },
    { exercise: first.id, right: true },
    { exercise: first.id, right: false },
  ]);
  await tablet.press("I read this");
  await tablet.look("what-was-read");
  await tablet.press("Close");
  await tablet.resize(PHONE);
  await tablet.look("phone");
  expect(await tablet.run(faultsNoted)).toEqual([]);
}

/** Writes the model answer, moved up by some steps. */
async function answer(tablet: WebKit, { prompt, sheet }: Exercise, steps = 0): Promise<void> {
  const rise = (steps * (sheet?.staves[0]?.space ?? 0)) / 2;
  await tablet.shows(prompt);
  let matrix: number[] | null = null;
  await expect.poll(async () => (matrix = await tablet.run(stillPaper))).not.toBeNull();
  const [scale = 1, left = 0, top = 0] = matrix ?? [];
  await tablet.trace(
    (sheet?.model ?? []).map(({ points }) =>
      points.map(([x, y]): Point => [left + scale * x, top + scale * (y - rise)]),
    ),
  );
}

/** In the page: the paper's scale and place, unless it is covered or on the move. */
async function stillPaper(): Promise<number[] | null> {
  const place = () => {
    const matrix = document.querySelector<SVGSVGElement>(".pad-under")?.getScreenCTM();
    return matrix ? [matrix.a, matrix.e, matrix.f] : null;
  };
  const before = place();
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const isCovered = document.querySelector(".loading, .tap-shield");
  return !isCovered && String(before) === String(place()) ? before : null;
}

/** In the page: WebDriver has no console, so the page keeps its own list. */
function noteFaults(): void {
  const faults: string[] = [];
  Object.assign(window, { faults });
  addEventListener("error", ({ message }) => faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => faults.push(String(reason)));
  addEventListener("securitypolicyviolation", (it) => faults.push(it.violatedDirective));
}

function faultsNoted(): unknown {
  return Reflect.get(window, "faults");
}
