import {
  type BoundingBox,
  Formatter,
  type Stave,
  StaveConnector,
  SVGContext,
  VexFlow,
} from "vexflow/core";
import type { Box } from "../ink/drawing";
import { type Bar, lengthOf, type Score } from "../music/score";
import { type Layout, UNITS_PER_SPACE } from "./layout";
import { type Drawn, drawSpans } from "./spans";
import { reachOf, staveOf } from "./staves";
import { type SetVoice, setVoices } from "./voices";

VexFlow.setFonts("Bravura", "Nunito");

const STAVE_HEIGHT = 4 * UNITS_PER_SPACE;
const BRACE_ROOM = 16;
const SYSTEM_GAP = 12;
const BAR_PADDING = 26;
const LEAST_NOTES_WIDTH = 20;
/** A last system is stretched to the full width only when it nearly fills it. */
const NEARLY_FULL = 0.7;

interface Row {
  part: number;
  stave: number;
  bars: Bar[];
}

/** The bars that stand above one another. */
interface Column {
  index: number;
  voices: SetVoice[][];
  formatter: Formatter;
  notesWidth: number;
}

/** Draws a score as SVG in `host`, on as many systems as `width` needs. */
export function engrave(host: HTMLElement, score: Score, width: number, beamed: boolean): Layout {
  const rows = score.parts
    .flatMap(({ staves }, part) => staves.map((bars, stave) => ({ part, stave, bars })))
    .filter(({ bars }) => bars.length > 0);
  const count = Math.max(0, ...rows.map(({ bars }) => bars.length));
  const columns = Array.from({ length: count }, (_, index) => columnOf(rows, index, beamed));
  const page = new Page(host, rows);
  const room = width - page.margin - 2;
  const systems = breakLines(rows, columns, room);
  for (const system of systems) page.addSystem(system, room, system === systems.at(-1));
  return page.finish();
}

function columnOf(rows: Row[], index: number, beamed: boolean): Column {
  const voices = rows.map(({ bars }) => {
    const bar = bars[index];
    return bar ? setVoices(bar, bars[index - 1], beamed) : [];
  });
  const formatter = new Formatter({ softmaxFactor: 5 });
  const filled = voices.map(sounding).filter((row) => row.length > 0);
  for (const row of filled) formatter.joinVoices(row);
  const least = filled.length > 0 ? formatter.preCalculateMinTotalWidth(filled.flat()) : 0;
  const easy = voices
    .flat()
    .map(({ events }) =>
      events.reduce((sum, { event }) => sum + 12 + 40 * lengthOf(event) ** 0.6, 0),
    );
  return {
    index,
    voices,
    formatter,
    notesWidth: Math.max(least, LEAST_NOTES_WIDTH, ...easy) + BAR_PADDING,
  };
}

function sounding(voices: SetVoice[]) {
  return voices.filter(({ events }) => events.length > 0).map(({ voice }) => voice);
}

function signsWidth(rows: Row[], { index }: Column, startsSystem: boolean): number {
  const present = rows.filter(({ bars }) => index < bars.length);
  return Math.max(
    ...present.map(({ bars }) => staveOf(bars, index, startsSystem, [0, 0, 500]).getNoteStartX()),
  );
}

function breakLines(rows: Row[], columns: Column[], room: number): Column[][] {
  const systems: Column[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const column of columns) {
    used += signsWidth(rows, column, false) + column.notesWidth;
    if (used > room) {
      systems.push([]);
      used = signsWidth(rows, column, true) + column.notesWidth;
    }
    systems.at(-1)?.push(column);
  }
  return systems;
}

function boxOf(box: BoundingBox): Box {
  return [box.getX(), box.getY(), box.getW(), box.getH()];
}

/** Takes systems from top to bottom, and keeps where everything went. */
class Page {
  readonly margin: number;
  private readonly context: SVGContext;
  private readonly layout: Layout = { width: 1, height: 0, bars: [], events: [] };
  private readonly voices = new Map<string, Drawn[]>();
  private systems = 0;

  constructor(
    host: HTMLElement,
    private readonly rows: Row[],
  ) {
    this.margin = rows.length > 1 ? BRACE_ROOM : 1;
    this.context = new SVGContext(host);
  }

  addSystem(columns: Column[], room: number, isLast: boolean): void {
    const signs = columns.map((column, at) => signsWidth(this.rows, column, at === 0));
    const allSigns = signs.reduce((sum, width) => sum + width, 0);
    const allNotes = columns.reduce((sum, column) => sum + column.notesWidth, 0);
    const natural = isLast && allSigns + allNotes < room * (this.systems ? NEARLY_FULL : 1);
    const stretch = natural ? 1 : Math.max(0.8, (room - allSigns) / allNotes);
    const lines = this.rows.map(({ bars }) => {
      const { above, below } = reachOf(columns.flatMap(({ index }) => bars[index] ?? []));
      const top = this.layout.height + above;
      this.layout.height = top + STAVE_HEIGHT + below;
      return { top, baseline: this.layout.height - 7 };
    });
    let left = this.margin;
    columns.forEach((column, at) => {
      const signsEnd = left + (signs[at] ?? 0);
      const right = signsEnd + column.notesWidth * stretch;
      const staves = this.rows.map(({ bars }, row) => {
        if (column.index >= bars.length) return undefined;
        const place: [number, number, number] = [left, lines[row]?.top ?? 0, right - left];
        return staveOf(bars, column.index, at === 0, place).setNoteStartX(signsEnd);
      });
      this.space(column, staves, right - signsEnd);
      staves.forEach((stave, row) => {
        if (stave) this.drawBar(column, row, stave, lines[row]?.baseline ?? 0);
      });
      if (at === 0) this.connect(staves);
      left = right;
    });
    this.layout.width = Math.max(this.layout.width, left + 2);
    this.layout.height += isLast ? 0 : SYSTEM_GAP * this.rows.length;
    this.systems++;
  }

  private space(column: Column, staves: (Stave | undefined)[], width: number): void {
    staves.forEach((stave, row) => {
      for (const { note } of column.voices[row]?.flatMap(({ events }) => events) ?? []) {
        if (stave) note.setStave(stave);
      }
    });
    const voices = column.voices.flatMap(sounding);
    if (voices.length > 0) column.formatter.format(voices, width - BAR_PADDING);
  }

  private drawBar(column: Column, row: number, stave: Stave, baseline: number): void {
    const { part, stave: staveIndex } = this.rows[row] as Row;
    const place = { part, stave: staveIndex, bar: column.index };
    stave.setContext(this.context).draw();
    const box: Box = [stave.getX(), stave.getYForLine(0), stave.getWidth(), STAVE_HEIGHT];
    this.layout.bars.push({ ...place, box });
    column.voices[row]?.forEach(({ voice, events, brackets }, voiceIndex) => {
      if (events.length === 0) return;
      voice.draw(this.context, stave);
      for (const bracket of brackets) bracket.setContext(this.context).draw();
      const drawn = this.voices.get(`${row}/${voiceIndex}`) ?? [];
      this.voices.set(`${row}/${voiceIndex}`, drawn);
      events.forEach(({ event, note }, index) => {
        drawn.push({ event, note, system: this.systems, baseline });
        const heads = note.noteHeads.map((head) => boxOf(head.getBoundingBox()));
        const box = boxOf(note.getBoundingBox());
        this.layout.events.push({ ...place, voice: voiceIndex, event: index, box, heads });
      });
    });
  }

  private connect(staves: (Stave | undefined)[]): void {
    const join = (type: "singleLeft" | "brace", chosen: (Stave | undefined)[]) => {
      const [first, ...rest] = chosen.filter((stave) => stave !== undefined);
      const last = rest.at(-1);
      if (first && last)
        new StaveConnector(first, last).setType(type).setContext(this.context).draw();
    };
    join("singleLeft", staves);
    for (const part of new Set(this.rows.map((row) => row.part))) {
      join(
        "brace",
        staves.filter((_, row) => this.rows[row]?.part === part),
      );
    }
  }

  finish(): Layout {
    for (const voice of this.voices.values()) drawSpans(this.context, voice);
    this.context.svg.setAttribute("viewBox", `0 0 ${this.layout.width} ${this.layout.height}`);
    return this.layout;
  }
}
