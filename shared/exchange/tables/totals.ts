import { readWritten } from "../../units/written.ts";
import type { Column } from "./columns.ts";
import { squeezed } from "./headings.ts";
import type { Cell, SheetRow } from "./sheet.ts";

const wholeLabel =
  /^(?:(?:grand|sub)?totals?|sums?|summe|σ|average|mean|centroid|(?:총|합|소|누|총합)?계|총합|합|평균|도심)$/;
const withinLabel = /(?<!\p{L})(?:(?:sub-?)?totals?|sum|summe|gesamt)(?!\p{L})|[합소총누]\s*계|^총|[Σ∑]/iu;

/** Under either decimal mark. */
const readings = (cell: Cell | undefined): number[] =>
  typeof cell === "number" ? [cell] : Object.values(readWritten(cell ?? "")?.values ?? {});

/** Whether the cell is the sum of the last rows above it, however many they are. */
function sumsUp({ cells }: SheetRow, above: SheetRow[], index: number, fewest: number): boolean {
  return [0, -1].some((mark) => {
    const wanted = readings(cells[index]).at(mark) ?? 0;
    let [total, count] = [0, 0];
    return (
      wanted !== 0 &&
      above
        .slice(-2000)
        .toReversed()
        .some((row) => {
          const value = readings(row.cells[index]).at(mark);
          [total, count] = [total + (value ?? 0), count + Number(value !== undefined)];
          return count >= fewest && Math.abs(total - wanted) <= 0.005 * Math.abs(wanted);
        })
    );
  });
}

/**
 * A load may be called "Total SDL", and a total may have no label, so the word and the arithmetic are both heard.
 * `named` is a row that has such a word and is taken for data all the same.
 */
export function asTotal(
  row: SheetRow,
  above: SheetRow[],
  used: Column[],
  isLast: boolean,
): "total" | "doubtful" | "named" | undefined {
  const texts = row.cells.filter((cell): cell is string => typeof cell === "string" && /[^\d\s.,-]/.test(cell));
  const [isLabel, hasWord] = [
    texts.some((text) => wholeLabel.test(squeezed(text))),
    texts.some((text) => withinLabel.test(text)),
  ];
  if (!isLabel && !hasWord && !isLast) return undefined;
  const isFilled = ({ index }: Column): boolean => (row.cells[index] ?? "") !== "";
  const numbers = used.filter((column) => column.field?.type === "number" && isFilled(column));
  const lacks = used.some(
    (column) =>
      column.field?.required &&
      !(column.field.type === "number" ? readings(row.cells[column.index]).length : isFilled(column)),
  );
  const sums = (fewest: number): Column[] => numbers.filter(({ index }) => sumsUp(row, above, index, fewest));
  if (isLabel || hasWord) {
    const isUnreadable = !numbers.some(({ index }) => readings(row.cells[index]).length);
    const isSum = numbers.length > 0 && sums(isLabel ? 1 : 2).length > (numbers.length > 2 ? 0 : numbers.length - 1);
    const hasName = used.some(
      (column) =>
        column.field?.type === "text" &&
        isFilled(column) &&
        !withinLabel.test(String(row.cells[column.index])) &&
        !wholeLabel.test(squeezed(String(row.cells[column.index]))),
    );
    if (lacks || (isUnreadable && !hasName)) return hasName && !isSum ? undefined : "total";
    return isSum ? (hasName && !isLabel ? "doubtful" : "total") : isLabel ? "doubtful" : "named";
  }
  const hasText = used.some((column) => column.field?.type !== "number" && isFilled(column));
  if (hasText || !numbers.length || sums(Math.max(2, above.length)).length < numbers.length) return undefined;
  if (lacks || used.some(({ field }) => field?.name === "id")) return "total";
  // Coordinates that add up are a coincidence.
  return numbers.some(({ field }) => field?.kind === "force" || field?.kind === "lineLoad") ? "doubtful" : undefined;
}
