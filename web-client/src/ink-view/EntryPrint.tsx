import { accidentalGlyph, CLEFS, GLYPHS } from "../engraving/glyphs";
import { TimeSign, timeWidth, yOf } from "../engraving/StaveLines";
import type { Box, Stave } from "../ink/drawing";
import type { Entry, Item } from "../ink/entry";
import { timeOf } from "../ink/meaning";
import { edgeOf, partsOfMarks } from "./entryMarks";
import { glyph, groupsOf, type Part, partsOfGroup } from "./entryNotes";

const rowOf = (items: readonly Item[], position: number) =>
  items.filter(({ stave }) => stave === position);

function partsOfSign(item: Item): Part[] {
  const { x } = item;
  const name = `${x} sign`;
  switch (item.kind) {
    case "clef":
      return [[name, glyph(x, yOf(CLEFS[item.clef].step), CLEFS[item.clef].glyph)]];
    case "key":
      return [[name, glyph(x, yOf(item.step), accidentalGlyph(item.accidental))]];
    case "time": {
      const time = timeOf(item.time);
      return [[name, <TimeSign key="" x={x - timeWidth(time) / 2} time={time} />]];
    }
    case "barline":
      return [[name, glyph(x, 4, GLYPHS[item.barline])]];
    case "event":
      return [];
  }
}

function partsOf(row: readonly Item[]): Part[] {
  const groups = groupsOf(row);
  return [
    ...row.flatMap(partsOfSign),
    ...groups.flatMap(partsOfGroup),
    ...partsOfMarks(groups.flat()),
  ];
}

/** SVG for what an entry adds to the given ink, in a drawing's own units. */
export function EntryPrint({ staves, entry }: { staves: readonly Stave[]; entry: Entry }) {
  return staves.map(({ left, top, space }, position) => {
    const given = new Set(partsOf(rowOf(entry.given, position)).map(([name]) => name));
    return (
      <g key={top} className="entry-print" transform={`translate(${left} ${top}) scale(${space})`}>
        {partsOf(rowOf(entry.items, position))
          .filter(([name]) => !given.has(name))
          .map(([name, print]) => (
            <g key={name}>{print}</g>
          ))}
      </g>
    );
  });
}

/** The room that each stave's items take, in a drawing's own units. */
export function boxesOfItems(staves: readonly Stave[], items: readonly Item[]): Box[] {
  return staves.flatMap(({ left, top, space }, position): Box[] => {
    const row = rowOf(items, position);
    if (row.length === 0) return [];
    const events = groupsOf(row).flat();
    const margin = events.some(({ marks, tuplet }) => marks?.length || tuplet) ? 2.8 : 0.6;
    const high = Math.min(-1, ...events.map((it) => edgeOf(it, true))) - margin;
    const low = Math.max(5, ...events.map((it) => edgeOf(it, false))) + margin;
    return [[left, top + high * space, ((row.at(-1)?.x ?? 0) + 3) * space, (low - high) * space]];
  });
}
