import type { Entity, Reading } from "../../feedback/reading";
import { VALUE_NAMES } from "../symbols";
import type { Annotation, CorrectedEntity, Strokes, Tag } from "../types";
import { same, touch, type Unit } from "./units";

export type Edit = (annotation: Annotation) => Annotation;

/** Names some strokes as one symbol. Where that regroups them, the labels that they were in go. */
export function label(units: Unit[], strokes: Strokes, symbol: string): Edit {
  const replaces = units.some((unit) => same(unit.strokes, strokes)) ? same : touch;
  return (it) => ({
    ...it,
    labels: [...it.labels.filter((old) => !replaces(old.strokes, strokes)), { strokes, symbol }],
  });
}

/** Makes the tutor's names for these units the annotator's own. */
export function confirm(units: Unit[]): Edit {
  const labels = units.flatMap(({ strokes, symbol, confidence }) =>
    symbol && confidence !== undefined ? [{ strokes, symbol }] : [],
  );
  return (it) => ({ ...it, labels: [...it.labels, ...labels] });
}

export const means = (one: Tag, other: Tag) =>
  one.code === other.code && same(one.strokes, other.strokes);

export function tag(...tags: Tag[]): Edit {
  return (it) => ({
    ...it,
    tags: [...it.tags, ...tags.filter((added) => !it.tags.some((old) => means(old, added)))],
  });
}

export function untag(removed: Tag): Edit {
  return (it) => ({ ...it, tags: it.tags.filter((old) => !means(old, removed)) });
}

/** Removes a person's work on some strokes: all of it, or just these parts. */
export function clear(strokes: Strokes, ...parts: ("labels" | "entities" | "tags")[]): Edit {
  const kept = <T extends { strokes: Strokes }>(items: T[], part: (typeof parts)[number]) =>
    items.filter(
      (it) => !touch(it.strokes, strokes) || (parts.length > 0 && !parts.includes(part)),
    );
  return (it) => ({
    ...it,
    labels: kept(it.labels, "labels"),
    entities: kept(it.entities, "entities"),
    tags: kept(it.tags, "tags"),
  });
}

/** Stores what some ink means and, where that settles its symbol, labels it so that it teaches. */
export function correct(entity: CorrectedEntity, unit: Unit | undefined, isBeamed: boolean): Edit {
  const symbol = unit?.symbol && !isBeamed ? symbolOf(entity, unit.symbol) : undefined;
  return (it) => {
    const entities = [...it.entities.filter((old) => !same(old.strokes, entity.strokes)), entity];
    const relabel = unit && symbol && symbol !== unit.symbol && label([unit], unit.strokes, symbol);
    return { ...(relabel ? relabel(it) : it), entities };
  };
}

function symbolOf({ type, value = 4, clef }: CorrectedEntity, old: string): string | undefined {
  const name = VALUE_NAMES[Math.log2(value)];
  const way = /-(up|down)$/.exec(old)?.[0];
  if (type === "note" && way) return value === 1 ? name : name + way;
  if (type === "rest" && old.endsWith("-rest")) return value <= 2 ? "block-rest" : `${name}-rest`;
  if (type !== "clef" || !old.endsWith("-clef")) return undefined;
  return clef === "treble" || clef === "bass" ? `${clef}-clef` : "c-clef";
}

/** The one of these that is about the selected strokes, and about the fewest others. */
export function about<T extends { strokes?: Strokes }>(
  items: T[],
  strokes: Strokes,
): T | undefined {
  const shared = (it: T) => it.strokes?.filter((stroke) => strokes.includes(stroke)).length ?? 0;
  return items
    .filter((it) => shared(it) > 0)
    .sort(
      (a, b) => shared(b) - shared(a) || (a.strokes?.length ?? 0) - (b.strokes?.length ?? 0),
    )[0];
}

/** The tutor's entities in the form of corrections, in which a chord is one. */
export function entitiesOf(reading?: Reading): (CorrectedEntity & { isBeamed: boolean })[] {
  return (reading?.staves ?? []).flatMap(({ entities }) =>
    entities
      .filter((entity) => entities.find((first) => first.id === entity.id) === entity)
      .map((entity) => ({
        strokes: entity.strokes ?? [],
        type: entity.type,
        isBeamed: entity.type === "note" && entity.beam !== undefined,
        ...fieldsOf(entity, entities),
      })),
  );
}

function fieldsOf(entity: Entity, all: Entity[]): Partial<CorrectedEntity> {
  switch (entity.type) {
    case "note": {
      const pitches = all.flatMap((it) =>
        it.type === "note" && it.id === entity.id ? [it.pitch] : [],
      );
      return { pitches, value: entity.value, dots: entity.dots };
    }
    case "rest":
      return { value: entity.value, dots: entity.dots };
    case "clef":
      return { clef: entity.clef };
    case "key":
      return { fifths: entity.fifths };
    case "time":
      return { time: entity.sign ?? `${entity.beats}/${entity.unit}` };
    case "accidental":
      return { alter: entity.alter };
    default:
      return {};
  }
}
