import type { Settled } from "../findings.ts";
import { layouts, sideBySide } from "./layouts.ts";
import { readTable, type TableReading } from "./read.ts";
import type { Sheet } from "./sheet.ts";

/** A short name with a number, as in "T1 (mm)". */
const tendonHeading = /^(\p{L}{1,6}[ -]?\d{1,3})\s*(?:[([].*)?$/u;

/** Tendon profiles, one below another or side by side. */
export function readProfiles(sheets: Sheet[], settled: Settled): TableReading {
  const usual = readTable(sheets, layouts.profiles, settled);
  const used = usual.columns.flatMap(({ field }) => field?.name ?? []);
  const tendons = usual.columns.flatMap(({ field, heading }) =>
    field ? [] : (tendonHeading.exec(heading)?.[1] ?? []),
  );
  const isSideBySide = used.join() === "x" && tendons.length > 0 && settled.columns?.y === undefined;
  return isSideBySide ? readTable(sheets, sideBySide([...new Set(tendons)]), settled) : usual;
}

/** Each height as a row of its own. */
export function oneBelowAnother({ columns, entries }: TableReading): TableReading["entries"] {
  const heights = columns.flatMap(({ field }) => (field?.name.startsWith("y ") ? field.name : []));
  if (!heights.length) return entries;
  return heights.flatMap((name) =>
    entries.flatMap(({ values, ...entry }) =>
      values[name] === undefined ? [] : [{ ...entry, values: { tendon: name.slice(2), x: values.x, y: values[name] } }],
    ),
  );
}
