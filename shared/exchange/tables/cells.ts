import { message, type Message } from "../../i18n/message.ts";
import { own } from "../../lists.ts";
import { dimensionOf, unitNamed, type Dimension } from "../../units/known.ts";
import { readWritten, type DecimalMark, type Written } from "../../units/written.ts";
import type { Findings, Settled } from "../findings.ts";
import { titleOf, type Column } from "./columns.ts";
import { decimalMarksOf, type NumberCell } from "./decimal-marks.ts";
import type { Field, Value } from "./fields.ts";
import { labelsOf, squeezed } from "./headings.ts";
import type { Cell, Sheet, SheetRow } from "./sheet.ts";

/** One row as understood, in the model's units. */
export interface Entry {
  row: number;
  /** As the file has them. */
  cells: Cell[];
  label?: string;
  values: Record<string, Value | undefined>;
}

export const atCell = (row: number, column: Column, reason: Message): Message =>
  message("import.atCell", { row, column: titleOf(column), reason });

const nothing = /^(?:|[-\u2010-\u2015\u2212]+|n\/?a|none|null|없음)$/i;
const ditto = /^(?:〃|"|상동|동일|ditto|do\.)$/i;

const otherChoices: Record<string, Record<string, string>> = {
  fix: {
    roller: "y",
    롤러: "y",
    이동: "y",
    pin: "xy",
    hinge: "xy",
    fixed: "xy",
    yx: "xy",
    고정: "xy",
    핀: "xy",
    free: "",
    자유: "",
  },
  type: { bearingplate: "plate", multi: "multistrand", mono: "monostrand" },
};

function choiceIn(text: string, { name, choices }: Field): string | undefined {
  const wanted = squeezed(text);
  const [found] =
    choices.find(([value]) => value === text) ??
    choices.find(([value, label]) =>
      [value, ...(label ? labelsOf(message(label)) : [])].some((each) => squeezed(each) === wanted),
    ) ??
    [];
  return found ?? own(own(otherChoices, name) ?? {}, wanted);
}

function wordIn(text: string, field: Field): Value | Message | undefined {
  const given = JSON.stringify(text.slice(0, 40));
  if (text === "" || (field.type !== "text" && nothing.test(text) && !choiceIn(text, field))) return undefined;
  if (field.type === "text")
    return /^#[A-Z/0]+[!?]$|^#N\/A$|\uFFFD/.test(text) ? message("import.errorCell", { given }) : text.normalize("NFC");
  if (field.type === "names")
    return text
      .split(/[,;+]/)
      .map((name) => name.trim())
      .filter(Boolean);
  if (field.type === "switch") {
    if (/^(?:true|yes|y|1|o|✓|예|참)$/i.test(text)) return true;
    return /^(?:false|no|n|0|아니[오요]|거짓)$/i.test(text)
      ? false
      : message("problem.notOneOf", { given, choices: "true, false" });
  }
  const choice = choiceIn(text, field);
  return choice === undefined
    ? message("problem.notOneOf", { given, choices: field.choices.map(([value]) => value).join(", ") })
    : choice || undefined;
}

function doubtUnits(lacking: Set<Column>, { doubts }: Findings): void {
  for (const [dimension, columns] of Map.groupBy(lacking, ({ field }): Dimension =>
    dimensionOf(field?.kind ?? "number"),
  ))
    doubts.push({
      about: "unit",
      dimension,
      text: message("import.whichUnit", { columns: columns.map(titleOf).join(", ") }),
    });
}

/** Reads every cell of the columns that have a field. A cell that cannot be read is named, and left out. */
export function readCells(
  sheet: Sheet,
  rows: SheetRow[],
  columns: Column[],
  settled: Settled,
  findings: Findings,
): { entries: Entry[]; decimal?: DecimalMark } {
  const [numbers, above, lacking] = [
    [] as (NumberCell & { entry: Entry; field: Field })[],
    new Map<Column, Cell>(),
    new Set<Column>(),
  ];
  const refuse = (entry: Entry, column: Column, reason: Message): void =>
    void findings.faults.push(atCell(entry.row, column, reason));
  const notNumber = (cell: Cell): Message =>
    message("problem.notNumber", { given: JSON.stringify(String(cell).slice(0, 40)) });
  function keep(entry: Entry, column: Column, field: Field, value: Value | undefined): void {
    const fault = value === undefined ? field.required && message("problem.missing") : field.fault(value);
    if (fault) refuse(entry, column, fault);
    else if (value !== undefined) entry.values[field.name] = value;
  }

  const entries = rows.map(({ number, cells, label }) => {
    const entry: Entry = { row: number, cells, label, values: {} };
    for (const column of columns) {
      const { field, index } = column;
      if (!field) continue;
      const cell = (ditto.test(String(cells[index])) ? above.get(column) : undefined) ?? cells[index] ?? "";
      above.set(column, cell);
      if (field.type !== "number") {
        const word = wordIn(String(cell), field);
        if (typeof word === "object" && "key" in word) refuse(entry, column, word);
        else keep(entry, column, field, word);
      } else if (nothing.test(String(cell))) keep(entry, column, field, undefined);
      else {
        const written: Written | undefined =
          typeof cell === "number" ? { values: { ".": cell, ",": cell }, unit: "" } : readWritten(cell);
        // A column of units speaks for the number on its left.
        const beside = columns[index + 1]?.holdsUnits ? String(cells[index + 1] ?? "") : "";
        if (written && !written.unit && beside) written.unit = beside;
        if (written && (!written.unit || unitNamed(written.unit, field.kind)))
          numbers.push({ entry, row: number, column, field, cell, written });
        else refuse(entry, column, notNumber(cell));
      }
    }
    return entry;
  });

  const marks = settled.decimal ? undefined : decimalMarksOf(numbers, sheet.delimiter, findings);
  for (const {
    entry,
    column,
    field,
    cell,
    written: { values, unit },
  } of numbers) {
    const decimal = settled.decimal ?? marks?.get(column);
    const value = decimal ? values[decimal] : values["."] === values[","] ? values["."] : undefined;
    const factor = unit
      ? unitNamed(unit, field.kind)?.factor
      : dimensionOf(field.kind) === "number"
        ? 1
        : column.unit?.factor;
    if (factor === undefined) lacking.add(column);
    else if (value === undefined && decimal) refuse(entry, column, notNumber(cell));
    // Twelve digits undo the rounding of a conversion out and back.
    else if (value !== undefined) keep(entry, column, field, Number((value * factor).toPrecision(12)));
  }
  doubtUnits(lacking, findings);
  const [usual, ...others] = new Set(marks?.values());
  const isOpen = others.length > 0 || findings.doubts.some(({ about }) => about === "decimal");
  return { entries, decimal: settled.decimal ?? (isOpen ? undefined : (usual ?? ".")) };
}
