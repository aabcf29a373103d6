import { message } from "../../i18n/message.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/refusal.ts";

/** Only a workbook has numbers. Text is trimmed, and an empty cell is "". */
export type Cell = string | number;

export interface SheetRow {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: Cell[];
  hidden?: boolean;
  struck?: boolean;
  /** What a row above it, with one cell, calls it and its neighbours. */
  label?: string;
}

/** Rows by their number, and columns from 0; both ends belong to it. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** A table as it lies in a file, before anything in it is understood. */
export interface Sheet {
  name: string;
  rows: SheetRow[];
  /** Of text. */
  delimiter?: string;
  /** Of a workbook. */
  merges?: Merge[];
  hidden?: boolean;
}

export const isEmpty = ({ cells }: SheetRow): boolean => cells.every((cell) => cell === "");

export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCodePoint(65 + (index % 26));

export const columnIndex = (letters: string): number =>
  letters
    .toUpperCase()
    .split("")
    .reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;

/** Call it with each row as it is read, so that a table past the limits is refused before it is held. */
export function sizeGuard(file: string): (columns: number) => void {
  let [rows, cells] = [0, 0];
  const { tableRows, tableColumns, tableCells } = limits;
  return (columns) => {
    if (++rows > tableRows || columns > tableColumns || (cells += columns) > tableCells)
      throw new Refusal(
        message("import.tooLarge", { file, rows: tableRows, columns: tableColumns, cells: tableCells }),
      );
  };
}
