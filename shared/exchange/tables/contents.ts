import type { Point } from "../../geometry/ring.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at, pairs, runs } from "../../lists.ts";
import { jackingForce } from "../../model/anchorage.ts";
import type { Load, ProfilePoint } from "../../model/girder-schema.ts";
import type { Anchor } from "../../model/schema.ts";
import { quantity } from "../../units/units.ts";
import type { Contents, ImportKind } from "../content.ts";
import { sectionFrom, type NamedRing } from "../rings.ts";
import { atCell, type Entry } from "./cells.ts";
import { layouts } from "./layouts.ts";
import type { TableReading } from "./read.ts";
import { oneBelowAnother } from "./side-by-side.ts";

// From rows whose cells are all sound to the model's items. What is checked here takes more than one cell.

const columnOf = ({ columns }: TableReading, name: string): TableReading["columns"][number] | undefined =>
  columns.find(({ field }) => field?.name === name);

function refuse(reading: TableReading, { row }: Entry, name: string, reason: Message): void {
  const column = columnOf(reading, name);
  reading.faults.push(column ? atCell(row, column, reason) : message("import.atRow", { row, reason }));
}

/** Its fields in the layout's order, whatever the order of the columns. */
function itemOf({ values }: Entry, kind: ImportKind): Record<string, unknown> {
  const item: Record<string, unknown> = {};
  for (const { name } of layouts[kind].fields) {
    const [outer = "", inner] = name.split(".");
    if (values[name] !== undefined)
      item[outer] = inner ? { ...(item[outer] as object), [inner]: values[name] } : values[name];
  }
  return item;
}

/** A table without a column of names gets them by counting. */
function named<Item>(reading: TableReading, kind: ImportKind, stem: string): Item[] {
  const [seen, hasNames] = [new Map<unknown, number>(), columnOf(reading, "id")];
  if (!hasNames) reading.notes.push(message("import.numbered", { first: `${stem}1` }));
  return reading.entries.map((entry, index) => {
    const id = hasNames ? entry.values.id : `${stem}${index + 1}`;
    const earlier = seen.get(id);
    if (id === undefined) refuse(reading, entry, "id", message("problem.missing"));
    else if (earlier) refuse(reading, entry, "id", message("import.nameTwice", { name: String(id), row: earlier }));
    seen.set(id, entry.row);
    return { id, ...itemOf(entry, kind) } as Item;
  });
}

function anchors(reading: TableReading): Anchor[] {
  let twice = false;
  const found = named<Anchor>(reading, "anchors", "T").map((anchor, index) => {
    const [{ force, strands, jackingStress, ...rest }, entry] = [anchor, at(reading.entries, index)];
    const byStrands = strands !== undefined && jackingStress !== undefined;
    if (force === undefined && !byStrands) refuse(reading, entry, "force", message("problem.noForce"));
    if (force === undefined) return anchor;
    const other = jackingForce({ ...rest, strands, jackingStress });
    if (byStrands && Math.abs(other - force) > 0.02 * force)
      reading.notes.push(
        message("import.forcesDiffer", {
          row: entry.row,
          force: quantity(force, "force"),
          other: quantity(other, "force"),
        }),
      );
    twice ||= strands !== undefined || jackingStress !== undefined;
    return { ...rest, force };
  });
  if (twice) reading.notes.push(message("import.forceKept"));
  return found;
}

/** By the name in a column. An empty cell belongs to the name above it. */
function grouped({ entries }: Pick<TableReading, "entries">, name: string): Map<string | undefined, Entry[]> {
  let last: string | undefined;
  return Map.groupBy(entries, ({ values, label }) => (last = (values[name] as string | undefined) ?? label ?? last));
}

function profiles(reading: TableReading): Contents["profiles"] {
  const groups = grouped({ entries: oneBelowAnother(reading) }, "tendon");
  return [...groups].map(([id, entries]) => {
    const first = at(entries, 0);
    if (id === undefined && groups.size > 1) refuse(reading, first, "tendon", message("problem.missing"));
    if (entries.length < 2) refuse(reading, first, "tendon", message("import.onePoint"));
    if (first.values.midY !== undefined) refuse(reading, first, "midY", message("problem.firstMidY"));
    for (const [before, entry] of pairs(entries)) {
      const x = Number(before.values.x);
      if (Number(entry.values.x) <= x)
        refuse(reading, entry, "x", message("problem.notAfter", { x: quantity(x, "span") }));
    }
    const profile = entries.map((entry) =>
      itemOf({ ...entry, values: { ...entry.values, tendon: undefined } }, "profiles"),
    );
    return { ...(id !== undefined && { id }), profile: profile as ProfilePoint[] };
  });
}

function outline(reading: TableReading): Contents["outline"] | undefined {
  const pointOf = ({ values: { x, y } }: Entry): Point => [Number(x), Number(y)];
  const isClosed = (run: Entry[]): boolean =>
    run.length > 3 && pointOf(at(run, 0)).join() === pointOf(at(run, -1)).join();
  const ringsBy = (apart: (run: Entry[], next: Entry) => boolean): NamedRing[] =>
    [...grouped(reading, "ring").values()]
      .flatMap((entries) => runs(entries, apart))
      .map((run) => ({
        place: message("import.rows", { first: at(run, 0).row, last: at(run, -1).row }),
        ring: run.map(pointOf),
      }));
  // An empty row parts two rings, unless the pieces are no rings.
  const [whole, parted] = [ringsBy(isClosed), ringsBy((run, next) => isClosed(run) || next.row > at(run, -1).row + 1)];
  const hasBreaks = parted.length > whole.length && !columnOf(reading, "ring");
  const isParted = hasBreaks && parted.every(({ ring }) => ring.length > 2);
  if (hasBreaks) reading.notes.push(message(isParted ? "import.breakParts" : "import.breakJoins"));
  const section = sectionFrom(isParted ? parted : whole, reading.faults);
  return section && (section.voids.length || columnOf(reading, "ring") ? section : { outline: section.outline });
}

/** Rows of one name are one load: at most one uniform part, and any point loads. */
function loads(reading: TableReading): Load[] {
  const groups = columnOf(reading, "id")
    ? grouped(reading, "id")
    : new Map(reading.entries.map((entry, index) => [`L${index + 1}`, [entry]]));
  return [...groups].map(([id, entries]) => {
    const load: Load = { id: id ?? "" };
    if (id === undefined) refuse(reading, at(entries, 0), "id", message("problem.missing"));
    for (const entry of entries) {
      const { uniform, from, to, x, force } = entry.values as Partial<Record<string, number>>;
      if (uniform === undefined && force === undefined && x === undefined)
        refuse(reading, entry, "uniform", message("problem.emptyLoad"));
      else if ((force === undefined) !== (x === undefined))
        refuse(reading, entry, x === undefined ? "x" : "force", message("problem.missing"));
      else if (uniform === undefined && (from ?? to) !== undefined)
        refuse(reading, entry, from === undefined ? "to" : "from", message("problem.uniformOnly"));
      else if (uniform !== undefined && load.uniform !== undefined)
        refuse(reading, entry, "uniform", message("import.uniformTwice", { name: load.id }));
      if (uniform !== undefined)
        Object.assign(load, { uniform }, from !== undefined && { from }, to !== undefined && { to });
      if (x !== undefined && force !== undefined) (load.points ??= []).push({ x, force });
    }
    return load;
  });
}

function nodeLoads(reading: TableReading): Contents["node-loads"] {
  for (const entry of reading.entries)
    if ((entry.values.fx ?? entry.values.fy) === undefined) refuse(reading, entry, "fy", message("problem.missing"));
  const entries = reading.entries.map((entry) => ({ ...entry, values: { case: entry.label, ...entry.values } }));
  const bare = entries.filter(({ values }) => values.case === undefined);
  if (bare[0] && bare.length < entries.length)
    reading.notes.push(message("import.noCase", { row: bare[0].row, count: bare.length }));
  return entries.map((entry) => itemOf(entry, "node-loads") as Contents["node-loads"][number]);
}

/** Each adds what is wrong to the reading. */
export const contentOf: { [Kind in ImportKind]: (reading: TableReading) => Contents[Kind] | undefined } = {
  anchors,
  profiles,
  outline,
  loads,
  nodes: (reading) => named(reading, "nodes", "N"),
  members: (reading) => named(reading, "members", "M"),
  "node-loads": nodeLoads,
};
