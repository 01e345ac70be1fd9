import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { journey, PHONE } from "./harness";

/** Strokes in stave spaces from the left end of the top line. */
type Writing = [number, number][][];

interface Exercise {
  id: string;
  sheet: { staves: { top: number; space: number }[]; model: { points: [number, number][] }[] };
}

const crotchet = (pitch: string) => ({ value: 4, dots: 0, notes: [{ pitch }] });
const BAR = { clef: "treble", fifths: 0, time: { beats: 3, unit: 4 }, barline: "single" };

/** The exercise's generated answer, in a hand that wanders. Ink right of `from` is moved up a step. */
function handwritten(
  { sheet: { staves, model } }: Exercise,
  from = Number.POSITIVE_INFINITY,
): Writing {
  const { top = 0, space = 1 } = staves[0] ?? {};
  return model.map(({ points }) => {
    const lift =
      (points[0]?.[0] ?? 0) / space > from && (points[0]?.[0] ?? 0) / space < from + 4.4 ? 0.5 : 0;
    return points.map(([x, y]) => [
      x / space + 0.05 * Math.sin(y / 9),
      (y - top) / space + 0.03 * Math.sin(x / 7) - lift,
    ]);
  });
}

/** Writes on a printed page's widest stave, then photographs it askew, in shadow, on a dark table. */
async function photograph(table: Page, png: Buffer, writing: Writing, turn: number, path: string) {
  await table.setContent(`
    <body style="margin: 0; height: 100vh; overflow: hidden; background: #3a2e26">
    <canvas style="margin: 130px 150px; height: 1650px;
      transform: perspective(2600px) rotateX(14deg) rotateY(-7deg) rotate(${turn}deg)"></canvas>
    <div style="position: fixed; inset: 0; background: linear-gradient(115deg, #0000 30%, #0007)">`);
  await table.evaluate(
    async ({ picture, writing }) => {
      const image = new Image();
      image.src = `data:image/png;base64,${picture}`;
      await image.decode();
      const { width, height } = image;
      const canvas = Object.assign(document.querySelector("canvas") ?? {}, { width, height });
      const pen = (canvas as HTMLCanvasElement).getContext("2d") as CanvasRenderingContext2D;
      pen.drawImage(image, 0, 0);
      const column = pen.getImageData(Math.round(width * 0.88), 0, 1, height).data;
      const isDark = (y: number) => (column[4 * y] ?? 255) < 160;
      const lines = [...Array(height).keys()].filter(
        (y) => y > height / 7 && isDark(y) && !isDark(y - 1),
      );
      const [top = 0, , , , bottom = 0] = lines;
      const space = (bottom - top) / 4;
      Object.assign(pen, {
        strokeStyle: "#555",
        lineWidth: space / 7,
        lineCap: "round",
        lineJoin: "round",
      });
      for (const stroke of writing) {
        pen.beginPath();
        for (const [x, y] of stroke)
          pen.lineTo((width * 15) / 210 + x * space, top + 0.5 + y * space);
        pen.stroke();
      }
    },
    { picture: png.toString("base64"), writing },
  );
  await table.screenshot({ path, type: "jpeg", quality: 75 });
  return path;
}

journey("worksheet", async (j) => {
  const server = await j.serve();
  const teacher = await j.visit(server);
  const { page } = teacher;
  await page.goto("/sign-in/staff");
  await page.getByRole("heading", { level: 1 }).waitFor();
  await expect.poll(() => server.output).toContain("/welcome#");
  await teacher.api("POST", "/api/invitations/accept", {
    token: /\/welcome#(\S+)/.exec(server.output)?.[1],
    name: "Sample teacher",
    username: "sample",
    password: randomUUID(),
  });
  const room = await teacher.api<{ id: string }>("POST", "/api/classes", {
    name: "Sample class",
    grade: 1,
    pupils: ["Ada Sample", "Ben Sample", "Cy Sample"],
  });
  const score = {
    title: "",
    tempo: 100,
    parts: [{ name: "", staves: [[{ ...BAR, voices: [["E4", "G4", "F4"].map(crotchet)] }]] }],
  };
  const exercise = await teacher.api<Exercise>("POST", "/api/own-exercises", {
    title: "Three notes",
    task: "copy",
    score,
  });
  const work = await teacher.api<{ id: string }>("POST", `/api/classes/${room.id}/assignments`, {
    title: "Three notes",
    exercise: exercise.id,
  });

  // The sheets are printed, one for each pupil, and a spare.
  await page.goto(`/teach/work/${work.id}`);
  await page.getByRole("button", { name: "Print worksheets" }).click();
  async function print(name: string): Promise<(page: number) => Buffer> {
    const [pdf] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Download the PDF" }).click(),
    ]);
    await pdf.saveAs(`${j.folder}/${name}.pdf`);
    execFileSync("pdftoppm", ["-r", "150", "-png", `${j.folder}/${name}.pdf`, j.temporary(name)]);
    return (number) => readFileSync(j.temporary(`${name}-${number}.png`));
  }
  const sheets = await print("class");
  await teacher.look("print");
  await page.getByLabel("Print for").selectOption({ label: "A spare sheet with no name" });
  const spare = await print("spare");

  // Ben writes it right, upside down to the camera. Ada slips on the second note. Cy has the spare.
  const table = (await j.visit(server, { viewport: { width: 1500, height: 1950 } })).page;
  const photos = [
    await photograph(table, sheets(2), handwritten(exercise), 183, `${j.folder}/photo-1.jpg`),
    await photograph(table, sheets(1), handwritten(exercise, 13.2), -4, `${j.folder}/photo-2.jpg`),
    await photograph(table, spare(1), handwritten(exercise), 2, `${j.folder}/photo-3.jpg`),
  ];
  await table.close();
  await page.getByRole("link", { name: "Mark sheets" }).click();
  await page.locator("input[multiple]").setInputFiles(photos);
  const card = (name: string) => page.getByRole("button", { name: new RegExp(`^${name}`) });
  await card("Ada Sample").getByText("Not right").waitFor();
  await card("Ben Sample").getByRole("img", { name: /star/ }).waitFor();
  await page.getByText("It is a spare sheet").waitFor();
  await teacher.look("pile", { fullPage: true });

  // The mistake is shown on the photo.
  await card("Ada Sample").click();
  await page.locator(".sheet-mistake").first().waitFor();
  expect(await page.locator(".sheet-notes").innerText()).toContain("above the G that was asked");
  await teacher.look("mistake-on-the-photo");
  await page.keyboard.press("Escape");

  // The spare leaves the tray once the teacher says whose it is.
  await page.getByRole("button", { name: "Say whose it is" }).click();
  await page.getByLabel("Pupil").selectOption({ label: "Cy Sample" });
  await teacher.look("tray");
  await page.getByRole("button", { name: "Mark it" }).click();
  await card("Cy Sample").getByRole("img", { name: /star/ }).waitFor();
  await page.setViewportSize(PHONE);
  await teacher.look("phone", { fullPage: true });

  // Each attempt is its own pupil's, like one from a tablet.
  type Attempts = { items: { id: string; source: string; right: boolean; assignment: string }[] };
  const { pupils } = await teacher.api<{ pupils: { id: string; name: string }[] }>(
    "GET",
    `/api/classes/${room.id}`,
  );
  for (const { id, name } of pupils) {
    const { items } = await teacher.api<Attempts>("GET", `/api/attempts?author=${id}`);
    expect(items).toMatchObject([
      { source: "paper", right: name !== "Ada Sample", assignment: work.id },
    ]);
  }
  expect(pupils).toHaveLength(3);
});
