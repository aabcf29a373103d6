// A second way to the envelopes: the force method on a fine grid, with the vehicle moved along in small steps.
import { Matrix, solve } from "ml-matrix";

const past = (x, from) => Math.max(0, x - from);

/** Gives, for a downward unit load at a station, the reactions and the effects at other stations. */
export function continuousBeam({ from, to, supports, stiffnessAt }, slices = 2400) {
  const width = (to - from) / slices;
  const middles = Array.from({ length: slices }, (_, slice) => from + (slice + 0.5) * width);
  const flexibilities = middles.map((x) => width / stiffnessAt(x));
  /** The rise at x, over the tangent at the left end, from an upward unit force at `place`. */
  const rise = (x, place) => middles.reduce((sum, s, i) => sum + past(x, s) * past(s, place) * flexibilities[i], 0);
  // The unknowns are the reactions, and the left end's rise and slope; scaled so that all are near 1.
  const [length, unit] = [to - from, rise(to, from)];
  const rows = new Matrix([
    ...supports.map((x) => [...supports.map((other) => rise(x, other) / unit), 1, (x - from) / length]),
    [...supports.map(() => 1), 0, 0],
    [...supports.map((x) => x / length), 0, 0],
  ]);
  const bends = new Map();
  return (load) => {
    const known = Matrix.columnVector([...supports.map((x) => rise(x, load) / unit), 1, load / length]);
    const found = solve(rows, known).to1DArray();
    const over = (effect) => supports.reduce((sum, x, index) => sum + found[index] * effect(x, index), 0);
    return {
      reactions: found.slice(0, -2),
      moment: (x) => over((support) => past(x, support)) - past(x, load),
      shear: (x) => over((support) => Number(support < x)) - Number(load < x),
      deflection(x) {
        if (!bends.has(x))
          bends.set(
            x,
            supports.map((support) => rise(x, support)),
          );
        const rigid = unit * (found.at(-2) + (found.at(-1) * (x - from)) / length);
        return over((_, index) => bends.get(x)[index]) - rise(x, load) + rigid;
      },
    };
  };
}

/** The ordinates of `effect` every `step`, with the load in the middle of each. */
export function ordinates(beam, { from, to }, step, effects) {
  const count = Math.round((to - from) / step);
  const loads = Array.from({ length: count }, (_, index) => beam(from + ((index + 0.5) * (to - from)) / count));
  return effects.map((effect) => loads.map(effect));
}

/** The effect of one sign for each place of the first axle; `axles` are [force, steps behind]. Relieving axles are left off. */
export function passage(line, axles, sign) {
  const reach = Math.max(...axles.map(([, behind]) => Math.abs(behind)));
  return Array.from({ length: line.length + 2 * reach }, (_, head) =>
    axles.reduce((sum, [force, behind]) => sum + force * Math.max(0, sign * (line[head - reach - behind] ?? 0)), 0),
  );
}

export const reversed = (axles) => axles.map(([force, behind]) => [force, -behind]);

export const worstPassage = (line, axles, sign) =>
  Math.max(...passage(line, axles, sign), ...passage(line, reversed(axles), sign));

export const areaOf = (line, step, sign) =>
  line.reduce((sum, ordinate) => sum + Math.max(0, sign * ordinate) * step, 0);
