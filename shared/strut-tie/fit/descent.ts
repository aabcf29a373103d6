import { Matrix, solve } from "ml-matrix";
import { at, sum } from "../../lists.ts";

/** What a place is like: margins that must reach 1, and forces out of balance that must vanish. */
export interface Standing {
  margins: Map<string, number>;
  unbalanced: number[];
}

export interface Problem<Found extends Standing> {
  /** Measures a movement: its square is the place times this times the place. */
  metric: Matrix;
  /** Of the whole truss, in mm. */
  span: number;
  /** Undefined for a place that is not allowed. */
  standingAt: (place: number[]) => Found | undefined;
  /** The same for a place close to `near`, with all that could jump kept as it is there. */
  standingBeside: (place: number[], near: Found) => Standing | undefined;
  unbalancedAt: (place: number[]) => number[];
  mostRounds: number;
  onRound?: (share: number) => void;
}

/** Aimed for above 1, so that rounding the coordinates undoes nothing. */
const spare = 0.004;
const balanceWeight = 100;

const squares = (values: number[]): number => sum(values, (value) => value * value);
const shortOf = (margin: number): number => Math.max(0, 1 + spare - margin);
export const fits = ({ margins }: Standing): boolean => [...margins.values()].every((margin) => margin >= 1 - 1e-9);

interface Slopes {
  margins: { value: number; slope: number[] }[];
  /** A row for each force. */
  unbalanced: Matrix;
}

/** By central differences, for the margins that are or may become short. */
function slopesAt<Found extends Standing>(problem: Problem<Found>, place: number[], here: Found): Slopes {
  const nudge = Math.max(1, 2e-4 * problem.span);
  const sides = place.map((_, way) => {
    const [ahead, behind] = [nudge, -nudge].map((by) =>
      problem.standingBeside(place.with(way, at(place, way) + by), here),
    );
    return {
      ahead: ahead ?? here,
      behind: behind ?? here,
      apart: nudge * (Number(Boolean(ahead)) + Number(Boolean(behind))) || 1,
    };
  });
  const close = [...here.margins].filter(([, value]) => value < 2);
  return {
    margins: close.map(([key, value]) => ({
      value,
      slope: sides.map(
        ({ ahead, behind, apart }) => ((ahead.margins.get(key) ?? value) - (behind.margins.get(key) ?? value)) / apart,
      ),
    })),
    unbalanced: new Matrix(
      here.unbalanced.map((_, row) =>
        sides.map(({ ahead, behind, apart }) => (at(ahead.unbalanced, row) - at(behind.unbalanced, row)) / apart),
      ),
    ),
  };
}

/** Moves from nothing to the nearest place where all margins hold, by damped Gauss-Newton steps. Gives the best that it reached. */
export function descend<Found extends Standing>(
  problem: Problem<Found>,
  start: Found,
): { place: number[]; found: Found } {
  const metric = Matrix.div(problem.metric, problem.span ** 2);
  const distance = (place: number[]): number => Matrix.rowVector(place).mmul(metric).dot(Matrix.rowVector(place));
  let [place, found, reluctance, damping] = [Array.from({ length: metric.rows }, () => 0), start, 1e-2, 1e-2];
  const cost = (where: number[], { margins, unbalanced }: Standing): number =>
    reluctance * distance(where) + squares([...margins.values()].map(shortOf)) + balanceWeight * squares(unbalanced);
  const added = (to: number[], change: Matrix): number[] => to.map((value, way) => value + change.get(way, 0));

  /** The best step if all were linear. Which margins are short depends on the step, so it is found again until they agree. */
  function stepFrom({ margins, unbalanced }: Slopes, stiffness: Matrix): Matrix {
    let [short, change] = [margins.filter(({ value }) => shortOf(value) > 0), Matrix.zeros(place.length, 1)];
    for (let attempt = 0; attempt < 12; attempt++) {
      const left = Matrix.mul(stiffness, balanceWeight).add(Matrix.mul(metric, reluctance + damping));
      const right = unbalanced.transpose().mmul(Matrix.columnVector(found.unbalanced)).mul(-balanceWeight);
      right.sub(metric.mmul(Matrix.columnVector(place)).mul(reluctance));
      if (short.length) {
        const rows = new Matrix(short.map(({ slope }) => slope));
        left.add(rows.transpose().mmul(rows));
        right.add(rows.transpose().mmul(Matrix.columnVector(short.map(({ value }) => 1 + spare - value))));
      }
      change = solve(left, right);
      const after = margins.filter(
        ({ value, slope }) => shortOf(value + sum(slope, (part, way) => part * change.get(way, 0))) > 0,
      );
      if (after.length === short.length && after.every((margin) => short.includes(margin))) break;
      // Late on, a margin is only ever added, so that two sets cannot take turns.
      short = attempt < 6 ? after : [...new Set([...short, ...after])];
    }
    return change;
  }

  /** A mechanism is in equilibrium only on a curved surface, which every step leaves a little. */
  function rebalanced(from: number[], { unbalanced }: Slopes, stiffness: Matrix): number[] {
    let [where, left] = [from, problem.unbalancedAt(from)];
    for (let attempt = 0; attempt < 30 && squares(left) > 1e-24; attempt++) {
      const change = solve(
        Matrix.mul(metric, 1e-7).add(stiffness),
        unbalanced.transpose().mmul(Matrix.columnVector(left)).neg(),
      );
      const next = added(where, change);
      const after = problem.unbalancedAt(next);
      if (!(squares(after) < 0.8 * squares(left))) break;
      [where, left] = [next, after];
    }
    return where;
  }

  for (let round = 0; round < problem.mostRounds; round++) {
    problem.onRound?.(round / problem.mostRounds);
    const [slopes, before] = [slopesAt(problem, place, found), cost(place, found)];
    const stiffness = slopes.unbalanced.transpose().mmul(slopes.unbalanced);
    let gain = 0;
    for (let attempt = 0; attempt < 9 && gain <= 0; attempt++) {
      const stepped = added(place, stepFrom(slopes, stiffness));
      let next = rebalanced(stepped, slopes, stiffness);
      let there = problem.standingAt(next);
      // The nearest equilibrium may lie outside the concrete. Part of the way there, the margins begin to steer.
      if (!there && squares(found.unbalanced) > 1e-14) [next, there] = [stepped, problem.standingAt(stepped)];
      gain = there ? before - cost(next, there) : 0;
      if (there && gain > 0) [place, found, damping] = [next, there, damping / 5];
      else damping = 6 * damping + 1e-2;
    }
    if (gain > 2e-3 * before) continue;
    if ((fits(found) && squares(found.unbalanced) < 1e-14) || reluctance < 1e-5) break;
    [reluctance, damping] = [reluctance / 100, 1e-2];
  }
  return { place, found };
}
