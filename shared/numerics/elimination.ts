import { at } from "../lists.ts";

// ml-matrix finds a rank only by its SVD, which alone would take the whole time allowed for a truss of 100 members.

/**
 * Gauss-Jordan elimination with complete pivoting, in place, on the first `columns` columns; any further columns are
 * right-hand sides. Gives the pivot's column for each leading row. The rows after those are zero, to `tolerance`.
 */
export function reduce(rows: Float64Array[], columns: number, tolerance: number): number[] {
  const pivots: number[] = [];
  /** The column of each row's largest entry. It is looked for again only when the row has changed. */
  const peaks = new Map<Float64Array, number>();
  function peakOf(row: Float64Array): number {
    let [peak, most] = [0, 0];
    for (let column = 0; column < columns; column++) {
      const value = Math.abs(row[column] ?? 0);
      if (value > most) {
        peak = column;
        most = value;
      }
    }
    peaks.set(row, peak);
    return peak;
  }
  rows.forEach(peakOf);

  for (let rank = 0; rank < rows.length && rank < columns; rank++) {
    let [best, most] = [-1, tolerance];
    for (let index = rank; index < rows.length; index++) {
      const row = at(rows, index);
      const value = Math.abs(row[peaks.get(row) ?? 0] ?? 0);
      if (value > most) [best, most] = [index, value];
    }
    if (best < 0) break;
    const leading = at(rows, best);
    [rows[best], rows[rank]] = [at(rows, rank), leading];
    const pivot = peaks.get(leading) ?? 0;
    const [scale, filled] = [leading[pivot] ?? 1, [] as number[]];
    for (let column = 0; column < leading.length; column++) {
      if (!leading[column]) continue;
      leading[column] = (leading[column] ?? 0) / scale;
      filled.push(column);
    }
    rows.forEach((row, index) => {
      const share = row[pivot] ?? 0;
      if (!share || index === rank) return;
      for (const column of filled) row[column] = (row[column] ?? 0) - share * (leading[column] ?? 0);
      if (index > rank) peakOf(row);
    });
    pivots.push(pivot);
  }
  return pivots;
}

/** A basis of the vectors that reduced rows turn to zero. */
export function nullSpaceOf(rows: Float64Array[], pivots: number[], columns: number): Float64Array[] {
  const taken = new Set(pivots);
  return Array.from({ length: columns }, (_, column) => column)
    .filter((column) => !taken.has(column))
    .map((free) => {
      const vector = new Float64Array(columns);
      vector[free] = 1;
      pivots.forEach((pivot, row) => (vector[pivot] = -(at(rows, row)[free] ?? 0)));
      return vector;
    });
}

export const nullSpace = (rows: Float64Array[], columns: number, tolerance: number): Float64Array[] =>
  nullSpaceOf(rows, reduce(rows, columns, tolerance), columns);
