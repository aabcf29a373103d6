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
 * in the grid goes to that one instead, so that what the paste does not cover stays with its name.
 */
export function withPaste(before: Draft, grid: GridModel, corner: Corner, { columns, entries }: TableReading): Change {
  const { key = "", fields } = grid;
  const given = fields.filter((field) => columns.some((column) => column.field === field));
  const isNamed = given.some(({ name }) => name === key);
  return changed(before, (draft, say) => {
    holdTo(limits.profilePoints, entries.length);
    const names = grid.rows(before).map((row) => row[key]);
    const [pasted, added] = [new Set(), [] as { id: string }[]];
    const wanted = new Set(entries.map(({ values }) => values[key]));
    let count = names.length;
    for (const [index, { row: number, values }] of entries.entries()) {
      const refuse = (reason: Parameters<typeof message>[0]): Refusal =>
        new Refusal(
          message("import.atRow", { row: number, reason: message(reason, { name: String(values[key] ?? "") }) }),
        );
      if (isNamed && values[key] === undefined) throw refuse("import.noName");
      if (isNamed && pasted.has(values[key])) throw refuse("problem.duplicate");
      pasted.add(values[key]);
      const known = isNamed ? names.indexOf(values[key]) : -1;
      if (isNamed && known < 0 && !grid.add && !grid.rename) throw refuse("problem.unknownName");
      const place = corner.row + index;
      const isFree = place < names.length && !(isNamed && wanted.has(names[place]));
      const row = known >= 0 ? known : isFree ? place : count++;
      if (row >= names.length) {
        if (!grid.add) throw refuse("import.noRoom");
        grid.add(draft);
        added.push({ id: String(values[key] ?? row + 1) });
      }
      for (const { name } of given) {
        if (name === key && grid.rename) grid.rename(draft, row, String(values[key]));
        else grid.set(draft, row, name, values[name]);
      }
    }
    say("import.rowsAdded", added);
  });
}
