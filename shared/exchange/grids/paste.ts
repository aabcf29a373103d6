import type { TextKey } from "../../i18n/catalogue.ts";
import { message } from "../../i18n/message.ts";
import type { Draft } from "../../model/draft.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/refusal.ts";
import { dimensionOf } from "../../units/known.ts";
import { unitOf, type UnitSystem } from "../../units/units.ts";
import { changed, holdTo, type Change } from "../apply.ts";
import type { Settled } from "../findings.ts";
import { findHeader, isNumeric, type Header } from "../tables/header.ts";
import { labelsOf } from "../tables/headings.ts";
import { layouts } from "../tables/layouts.ts";
import { missingFrom, readBlock, readTable, type TableReading } from "../tables/read.ts";
import type { Sheet } from "../tables/sheet.ts";
import type { GridModel } from "./list-grid.ts";

/** The cell that has the focus: its row, and the index of its field. */
export interface Corner {
  row: number;
  field: number;
}

/** Whether the paste has the headings of a whole table, and so is imported like a file. */
export function isWholeTable(sheet: Sheet, { target }: GridModel): boolean {
  const header = target && findHeader(sheet, layouts[target.kind].fields);
  return !!header && missingFrom(header.columns, layouts[target.kind]).length === 0;
}

/** One word that is also a heading, such as a support held in "x", does not make a header. */
function headerOf(sheet: Sheet, { fields }: GridModel): Header | undefined {
  const header = findHeader(sheet, fields, 1);
  const known = header?.columns.filter(({ field }) => field) ?? [];
  const hasNumbers = sheet.rows.slice(header?.start, header?.end).some(({ cells }) => cells.some(isNumeric));
  const headsNumbers =
    known.some(({ field }) => field?.type === "number") &&
    sheet.rows.slice(header?.end).some(({ cells }) => cells.some(isNumeric));
  const isLabel = known.some(
    ({ field, lines: [line = ""] }) => field && line.length > 1 && labelsOf(field.label).includes(line),
  );
  return !hasNumbers && (known.length > 1 || headsNumbers || isLabel) ? header : undefined;
}

/** Without headings, cells go where they would if they were typed, in the units that the grid shows. */
export function readPaste(
  sheet: Sheet,
  grid: GridModel,
  { field }: Corner,
  system: UnitSystem,
  settled: Settled,
): TableReading {
  const header = headerOf(sheet, grid);
  if (header) return readTable([sheet], { title: message("import.pasted"), fields: grid.fields }, settled, header);
  const shown = grid.fields
    .filter(({ kind }) => dimensionOf(kind) !== "number")
    .map(({ name, kind }) => [name, unitOf(kind, system).symbol]);
  const fieldUnits = { ...(Object.fromEntries(shown) as Record<string, string>), ...settled.fieldUnits };
  return readBlock(sheet, grid.fields, grid.fields.slice(field, grid.shown), { ...settled, fieldUnits });
}

/**
 * Writes the rows from the corner downwards, and adds rows at the end as it needs them. A row that has the name of one
 * in the grid goes to that one instead, so that what the paste does not cover stays with its name. Under headings, a
 * new name is a new row.
 */
export function withPaste(before: Draft, grid: GridModel, corner: Corner, { columns, entries }: TableReading): Change {
  const [{ key = "", fields }, old] = [grid, grid.rows(before)];
  const given = fields.filter((field) => columns.some((column) => column.field === field));
  const [isNamed, isHeaded] = [given.some(({ name }) => name === key), columns.some(({ heading }) => heading)];
  const replaces = grid.cut && isHeaded && given.length === fields.length;
  const folded = (name: unknown): string => JSON.stringify(name ?? "").toLowerCase();
  const [names, wanted] = [old.map((row) => row[key]), new Set(entries.map(({ values }) => folded(values[key])))];
  const rowNamed = (name: unknown): number => {
    const exact = names.findIndex((each) => each === name);
    return exact < 0 ? names.findIndex((each) => folded(each) === folded(name)) : exact;
  };
  return changed(before, (draft, say) => {
    holdTo(limits.profilePoints, entries.length);
    const [written, added, renamed] = [new Set<number>(), [] as { id: string }[], [] as { id: string }[]];
    for (const [index, { row: number, values }] of entries.entries()) {
      const name = String(values[key] ?? "");
      const refuse = (reason: TextKey): Refusal =>
        new Refusal(message("import.atRow", { row: number, reason: message(reason, { name }) }));
      const known = isNamed ? rowNamed(name) : -1;
      if (isNamed && !name) throw refuse("import.noName");
      if (isNamed && (written.has(known) || entries.slice(0, index).some((entry) => entry.values[key] === name)))
        throw refuse("problem.duplicate");
      if (isNamed && known < 0 && !grid.add && !grid.rename) throw refuse("problem.unknownName");
      const place = (replaces ? 0 : corner.row) + index;
      const isFree = place < old.length && !(isNamed && (isHeaded || wanted.has(folded(names[place]))));
      const row = known >= 0 ? known : isFree ? place : old.length + added.length;
      if (row >= old.length) {
        if (!grid.add) throw refuse("import.noRoom");
        grid.add(draft);
        added.push({ id: name || String(row + 1) });
      } else if (isNamed && known < 0) renamed.push({ id: `${String(names[row])} → ${name}` });
      written.add(row);
      for (const field of given) {
        if (field.name !== key || !grid.rename) grid.set(draft, row, field.name, values[field.name]);
        else if (known < 0) grid.rename(draft, row, name);
      }
    }
    if (replaces) return grid.cut?.(draft, entries.length);
    const numbered = (holds: (row: number) => boolean): { id: string }[] =>
      [...old.keys()].filter(holds).map((row) => ({ id: String(row + 1) }));
    say("import.rowsAdded", added);
    say("import.rowsRenamed", renamed);
    if (grid.cut)
      say(
        "import.rowsStay",
        numbered((row) => !written.has(row)),
      );
    if (!given.some(({ name }) => name === "midY"))
      say(
        "import.parabolasStay",
        numbered((row) => written.has(row) && old[row]?.midY !== undefined),
      );
  });
}
