import type { Highs, ModelData } from "highs";
import type { Point } from "../../geometry/ring.ts";
import { angleBetween, minus, placeOn, size, times } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import type { Ground } from "./ground.ts";
import { mirrorSets, type Actions } from "./mirror.ts";

// Plastic layout optimisation on a ground structure (Dorn, Gomory & Greenberg, 1964): a linear programme for the least
// force times length, in which a tie costs far more than a strut.

/** A candidate of the ground that carries force, tension positive. */
export interface Carried {
  candidate: number;
  force: number;
}

/** Against a tie. It only settles between trusses of about the same tie work. */
const strutCost = 0.1;

/** Degrees, as in ACI 318 and AASHTO. */
const leastAngle = 25;
const flatCost = 200;
const mostRounds = 24;

interface Column {
  candidates: number[];
  sign: 1 | -1;
  cost: number;
}

function programmeOf(
  { points, candidates }: Ground,
  { loads, held }: Actions,
  columns: Column[],
  highs: Highs,
): ModelData {
  const most = largest(loads, size);
  const [starts, indices, values] = [[0], [] as number[], [] as number[]];
  for (const { candidates: set, sign } of columns) {
    const entries = new Map<number, number>();
    for (const { ends, span } of set.map((index) => at(candidates, index)))
      for (const [end, point] of ends.entries())
        for (const axis of [0, 1] as const)
          entries.set(2 * point + axis, (entries.get(2 * point + axis) ?? 0) + (end ? -sign : sign) * span.along[axis]);
    for (const [row, value] of entries) {
      if (Math.abs(value) < 1e-9) continue;
      indices.push(row);
      values.push(value);
    }
    starts.push(indices.length);
  }
  const bound = (free: number): number[] =>
    points.flatMap((_, point) =>
      ([0, 1] as const).map((axis) => (at(held, point)[axis] ? free : -at(loads, point)[axis] / most)),
    );
  const [numCols, numRows] = [columns.length, 2 * points.length];
  return {
    numCols,
    numRows,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(() => 0),
    colUpper: columns.map(() => highs.infinity),
    rowLower: bound(-highs.infinity),
    rowUpper: bound(highs.infinity),
    matrix: { format: "csc", numRows, numCols, starts, indices, values },
  };
}

/** For each point, the directions in which the truss's ties leave it. */
function tieWays({ points, candidates }: Ground, carried: Carried[]): Point[][] {
  const ties = carried.filter(({ force }) => force > 0).map(({ candidate }) => at(candidates, candidate).span);
  return points.map((point) =>
    ties.flatMap((tie) => {
      const [along, aside] = placeOn(tie, point);
      if (Math.abs(aside) > 1e-3 || along < -1e-3 || along > tie.length + 1e-3) return [];
      return [...(along < tie.length - 1e-3 ? [tie.along] : []), ...(along > 1e-3 ? [times(tie.along, -1)] : [])];
    }),
  );
}

export interface LayoutTask {
  ground: Ground;
  actions: Actions;
  /** Of the concrete. */
  depth: number;
  /** Of that depth: each member costs as if it were this much longer (Parkes, 1975), so that few are used. */
  jointLength: number;
  /** Those of other combinations, which cost little more. */
  laid: Carried[];
  onRound: (share: number) => void;
}

/** Undefined if no truss in the ground can carry the loads. */
export function layOut(
  highs: Highs,
  { ground, actions, depth, jointLength, laid, onRound }: LayoutTask,
): Carried[] | undefined {
  const { points, candidates } = ground;
  const isLaid = (set: number[], sign: number): boolean =>
    laid.some(({ candidate, force }) => set.includes(candidate) && force * sign > 0);
  const columns = mirrorSets(ground, actions).flatMap((set) =>
    ([-1, 1] as const).flatMap((sign): Column[] => {
      const { span, mayPull } = at(candidates, at(set, 0));
      const cost =
        set.length * (span.length / depth + jointLength) * (sign > 0 ? 1 : strutCost) * (isLaid(set, sign) ? 0.3 : 1);
      return sign < 0 || mayPull ? [{ candidates: set, sign, cost }] : [];
    }),
  );
  const [most, flat] = [largest(actions.loads, size), new Set<Column>()];

  return highs.withModel(programmeOf(ground, actions, columns, highs), (model): Carried[] | undefined => {
    model.options.set({ output_flag: false, presolve: "off" });
    let [found, thinned] = [undefined as Carried[] | undefined, 0];
    for (let round = 0; round < mostRounds; round++) {
      onRound(1 - 0.8 ** round);
      model.run();
      if (model.getModelStatus() !== highs.constants.modelStatus.optimal) break;
      const { colValue: sizes } = model.getSolution();
      const used = columns.filter((_, index) => (sizes[index] ?? 0) > 1e-7);
      found = columns.flatMap(({ candidates: set, sign }, index) =>
        (sizes[index] ?? 0) > 1e-7
          ? set.map((candidate) => ({ candidate, force: sign * most * (sizes[index] ?? 0) }))
          : [],
      );

      // Struts that would lie flat against these ties are made dear; one that was used so stays dear.
      const ways = tieWays(ground, found);
      const liesFlat = ({ candidates: set, sign }: Column): boolean =>
        sign < 0 &&
        set.some((index) => {
          const { ends } = at(candidates, index);
          return ends.some((point, end) => {
            const away = minus(at(points, at(ends, 1 - end)), at(points, point));
            return at(ways, point).some(
              (way) => angleBetween(way, away) > 0.01 && angleBetween(way, away) < leastAngle,
            );
          });
        });
      const offending = used.filter((column) => !flat.has(column) && liesFlat(column));
      for (const column of offending) flat.add(column);
      const offends = offending.length > 0;
      if (!offends && thinned++ >= 3) break;

      // Then members with little force are made dearer, so that the next round does without them.
      const heaviest = largest([...sizes], (value) => value);
      const costs = columns.map((column, index) => {
        const slight = offends && !thinned ? 1 : 1 + (0.02 * heaviest) / ((sizes[index] ?? 0) + 0.08 * heaviest);
        return column.cost * slight * (flat.has(column) || liesFlat(column) ? flatCost : 1);
      });
      model.changeColsCost({ kind: "range", from: 0, to: columns.length - 1 }, costs);
    }
    return found;
  });
}
