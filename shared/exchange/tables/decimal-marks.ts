import { message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import { decimalMarks, type DecimalMark, type Written } from "../../units/written.ts";
import type { Findings } from "../findings.ts";
import { titleOf, type Column } from "./columns.ts";
import type { Cell } from "./sheet.ts";

export interface NumberCell {
  row: number;
  column: Column;
  cell: Cell;
  written: Written;
}

const other = (mark: DecimalMark): DecimalMark => (mark === "." ? "," : ".");

/** Those that can be read with this mark and no other. */
const proving = (cells: NumberCell[], mark: DecimalMark): NumberCell[] =>
  cells.filter(({ written }) => !(other(mark) in written.values));

const isPlain = ({ written: { values } }: NumberCell): boolean => values["."] === values[","];

const placeOf = ({ row, column, cell }: NumberCell): Record<string, string | number> => ({
  row,
  column: titleOf(column),
  given: String(cell),
});

/** Beside 375 and 885, a 1,395 is not taken for 1.395 on the word of another column. */
function outOfScale(cells: NumberCell[], mark: DecimalMark): NumberCell | undefined {
  const sizes = cells
    .filter(isPlain)
    .map(({ written }) => Math.abs(written.values[mark] ?? 0))
    .filter(Boolean)
    .toSorted((a, b) => a - b);
  if (!sizes.length) return undefined;
  const apart = (value = 0): number => Math.abs(Math.log10(Math.abs(value) / at(sizes, sizes.length >> 1)));
  return cells.find(
    (each) => !isPlain(each) && apart(each.written.values[mark]) > apart(each.written.values[other(mark)]) + 1,
  );
}

/** A cell that can be read only one way settles its column, and the other columns unless they disagree. */
export function decimalMarksOf(
  numbers: NumberCell[],
  delimiter: string | undefined,
  { doubts, faults, notes }: Findings,
): Map<Column, DecimalMark> {
  const [marks, proved] = [
    new Map<Column, DecimalMark>(),
    decimalMarks.filter((mark) => proving(numbers, mark).length),
  ];
  for (const [column, cells] of Map.groupBy(numbers, (each) => each.column)) {
    const [fewer = [], more = []] = decimalMarks
      .map((mark) => proving(cells, mark))
      .toSorted((a, b) => a.length - b.length);
    if (fewer[0] && more[0]) {
      faults.push(
        message("import.mixedMarks", { ...placeOf(fewer[0]), other: String(more[0].cell), otherRow: more[0].row }),
      );
      continue;
    }
    const unclear = cells.filter((each) => !isPlain(each));
    // Where commas part the columns, a point is a decimal point.
    const isByDelimiter =
      delimiter === "," && !proved.includes(",") && unclear.every(({ cell }) => String(cell).includes("."));
    const own = decimalMarks.find((mark) => more[0] && mark in more[0].written.values);
    const borrowed = proved.length === 1 ? proved[0] : undefined;
    const mark = own ?? (isByDelimiter ? "." : borrowed);
    const doubtful = own || isByDelimiter ? undefined : mark ? outOfScale(cells, mark) : unclear[0];
    if (mark && !doubtful) marks.set(column, mark);
    if (mark && !doubtful && !own && !isByDelimiter && unclear[0])
      notes.push(
        message("import.markBorrowed", {
          ...placeOf(unclear[0]),
          value: String(unclear[0].written.values[mark]),
          other: String(at(proving(numbers, mark), 0).cell),
        }),
      );
    if (!doubtful || doubts.some(({ about }) => about === "decimal")) continue;
    const [asPoint = "", asComma = ""] = decimalMarks.map((each) => String(doubtful.written.values[each]));
    doubts.push({ about: "decimal", text: message("import.whichMark", { ...placeOf(doubtful), asPoint, asComma }) });
  }
  return marks;
}
