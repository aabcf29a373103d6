import type { Truck } from "../../codes/vehicles.ts";
import { at } from "../../lists.ts";
import { ascending, type Stretch } from "../../model/girder.ts";
import type { InfluenceLine } from "./influence.ts";

// Puts trucks and lane loads on influence lines. What would relieve an effect is left off, so each has two sizes.

export type Sizes = [positive: number, negative: number];

/** mm. An axle stands this far inside a cell, so that both sides of a jump are tried. */
const nudge = 1e-3;

const parabola = (u: number): [number, number, number] => [(1 - u) * (1 - 2 * u), 4 * u * (1 - u), u * (2 * u - 1)];

function cellAt(cells: Stretch[], x: number): number {
  let [low, high] = [0, cells.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (x <= at(cells, middle).to) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** One truck facing one way, with each of its axles in turn at the ends and the middle of every cell. */
export class Passage {
  /** Where the first axle is, rising. */
  readonly heads: number[];
  /** Of the truck at each of those places, on the line that it last crossed. */
  readonly effects: [positive: Float64Array, negative: Float64Array];
  readonly #axles: number;
  readonly #knots: Int32Array;
  readonly #weights: Float64Array;

  constructor(cells: Stretch[], truck: Truck, way: 1 | -1) {
    const places = cells.flatMap(({ from, to }) => [from + nudge, (from + to) / 2, to - nudge]);
    this.heads = ascending(truck.flatMap(({ behind }) => places.map((x) => x + way * behind)));
    this.effects = [new Float64Array(this.heads.length), new Float64Array(this.heads.length)];
    this.#axles = truck.length;
    this.#knots = new Int32Array(this.heads.length * truck.length);
    this.#weights = new Float64Array(3 * this.#knots.length);
    this.heads.forEach((head, place) =>
      truck.forEach(({ force, behind }, axle) => {
        const [x, entry] = [head - way * behind, place * truck.length + axle];
        const cell = cellAt(cells, x);
        const { from, to } = at(cells, cell);
        this.#knots[entry] = 3 * cell;
        if (x >= from && x <= to)
          this.#weights.set(
            parabola((x - from) / (to - from)).map((weight) => force * weight),
            3 * entry,
          );
      }),
    );
  }

  cross(line: InfluenceLine): Sizes {
    const [knots, weights, axles, [ups, downs]] = [this.#knots, this.#weights, this.#axles, this.effects];
    let [most, least] = [0, 0];
    for (let place = 0, entry = 0; place < ups.length; place++) {
      let up = 0;
      let down = 0;
      for (let axle = 0; axle < axles; axle++, entry++) {
        const knot = knots[entry] ?? 0;
        const effect =
          (weights[3 * entry] ?? 0) * (line[knot] ?? 0) +
          (weights[3 * entry + 1] ?? 0) * (line[knot + 1] ?? 0) +
          (weights[3 * entry + 2] ?? 0) * (line[knot + 2] ?? 0);
        if (effect > 0) up += effect;
        else down -= effect;
      }
      ups[place] = up;
      downs[place] = down;
      if (up > most) most = up;
      if (down > least) least = down;
    }
    return [most, least];
  }

  /** The largest effect of one sign from two such trucks whose first axles are at least `apart`. */
  twice(line: InfluenceLine, sign: 0 | 1, apart: number): number {
    this.cross(line);
    const [{ heads }, effects] = [this, this.effects[sign]];
    const effectAt = (head: number): number => {
      const after = heads.findIndex((other) => other >= head);
      if (after < 1) return 0;
      const [from, to] = [at(heads, after - 1), at(heads, after)];
      return (
        (effects[after - 1] ?? 0) + (((effects[after] ?? 0) - (effects[after - 1] ?? 0)) * (head - from)) / (to - from)
      );
    };
    let [best, first, behind, next] = [0, 0, 0, 0];
    for (const [place, head] of heads.entries()) {
      for (; at(heads, next) <= head - apart; next++) behind = Math.max(behind, effects[next] ?? 0);
      if ((effects[place] ?? 0) + behind > best) [best, first] = [(effects[place] ?? 0) + behind, place];
    }
    // They are often best as close as they may be, which falls between the places tried.
    return Math.max(best, (effects[first] ?? 0) + effectAt(at(heads, first) - apart));
  }
}

export const bothWays = (cells: Stretch[], trucks: Truck[]): Passage[] =>
  trucks.flatMap((truck) => [new Passage(cells, truck, 1), new Passage(cells, truck, -1)]);

export function worstOf(passages: Passage[], line: InfluenceLine): Sizes {
  const all = passages.map((passage) => passage.cross(line));
  return [Math.max(...all.map(([positive]) => positive)), Math.max(...all.map(([, negative]) => negative))];
}

const samples = Array.from({ length: 32 }, (_, sample) => parabola((sample + 0.5) / 32));

/** `loads` are the whole lane load on each cell. */
export function laneOn(line: InfluenceLine, loads: number[]): Sizes {
  const sizes: Sizes = [0, 0];
  const add = (effect: number): number => (sizes[effect > 0 ? 0 : 1] += Math.abs(effect));
  loads.forEach((load, cell) => {
    const [start = 0, middle = 0, end = 0] = line.subarray(3 * cell, 3 * cell + 3);
    if (start * middle >= 0 && end * middle >= 0) add((load * (start + 4 * middle + end)) / 6);
    else for (const [a, b, c] of samples) add((load * (a * start + b * middle + c * end)) / samples.length);
  });
  return sizes;
}
