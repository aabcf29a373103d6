import { boundsOf, extent, type Point } from "../../geometry/ring.ts";
import { minus, size } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import { placementFaults } from "../design/faults.ts";
import { solveLoading, stateOf, type Solved, type State } from "../design/state.ts";
import { fieldReader, type Reader } from "../elastic/reading.ts";
import { facingOf } from "../model/body.ts";
import { jointsOf } from "../model/region.ts";
import { movedTo, type Truss } from "../model/truss.ts";
import { compatibility } from "../solver/compatibility.ts";
import { staticsOf, type Statics } from "../solver/statics.ts";
import { flexibilitiesOf, largestForce } from "../solver/stiffness.ts";
import { descend, fits, type Standing } from "./descent.ts";
import { freedomOf, pointsAt } from "./freedom.ts";
import { marginsOf } from "./margins.ts";

/** A truss with its nodes somewhere. Its forces are an answer only if it is `balanced`. */
export interface Trial extends Standing {
  truss: Truss;
  states: Solved[];
  balanced: boolean;
}

export interface Fitted {
  /** `none`: `trial` is the nearest that was found. */
  outcome: "asDrawn" | "moved" | "none";
  trial: Trial;
}

export interface FitOptions {
  /** Looks for equilibrium alone, whatever the widths. */
  balanceOnly?: boolean;
  onProgress?: (share: number) => void;
}

/** mm, from the cover to the axis of a usual bar. */
const halfBar = 15;

const readersOf = (truss: Truss): Reader[] => truss.loadings.map(({ loads }) => fieldReader(truss, loads));
const allStatics = (truss: Truss): Statics[] => truss.loadings.map(({ loads }) => staticsOf(truss, loads));

const unbalancedOf = ({ loadings }: Truss, statics: Statics[]): number[] =>
  statics.flatMap(({ unbalanced }, loading) => {
    const most = largest(at(loadings, loading).loads, size) || 1;
    return unbalanced.flat().map((force) => force / most);
  });

/** A load or support bears on the nearer surface, so a node that went past the middle would be another model. */
const sidesOf = ({ joints, points, loadings, body }: Truss): string =>
  body ? String(jointsOf(joints, points, loadings, body).map(({ outward }) => outward)) : "";

/** A main strut that has become a tie, or the other way round, makes another model. */
const isInsideOut = (start: Trial, { states }: Trial): boolean =>
  start.balanced &&
  start.states.some(({ forces }, index) => {
    const main = largestForce(forces) / 4;
    return forces.some(
      (force, member) => Math.abs(force) > main && force * (at(states, index).forces[member] ?? 0) < 0,
    );
  });

class Fitter {
  readonly #options: FitOptions;
  /** The depth below the surface that each node with a tie is to keep, for the cover of its bars. */
  readonly #depths: Map<number, number>;
  readonly #sides: string;
  readonly start: Trial;

  constructor(truss: Truss, options: FitOptions) {
    this.#options = options;
    this.#sides = sidesOf(truss);
    this.#depths = new Map();
    const { states } = this.trialOf(truss, readersOf(truss));
    const tied = states.flatMap(({ ties }) => ties.flatMap((member) => at(truss.links, member).joints));
    for (const node of truss.body ? tied : []) {
      const through = states.every(({ zones }) => !zones[node]?.faces.length);
      if (!through) this.#depths.set(node, truss.cover + halfBar);
    }
    // A node that is already nearer stays free to be so: whether its bars have room is a check of its own.
    for (const [node, depth] of this.#depths)
      this.#depths.set(node, Math.min(depth, 0.99 * this.#depthOf(truss, node)));
    this.start = this.trialOf(truss, readersOf(truss));
  }

  #depthOf({ body, points }: Truss, node: number): number {
    return body ? facingOf(body, at(points, node), undefined).toSurface : 0;
  }

  #standing(truss: Truss, statics: Statics[], states: State[]): Standing {
    const margins = this.#options.balanceOnly ? new Map<string, number>() : marginsOf(truss, states);
    for (const [node, depth] of this.#depths)
      if (depth > 1) margins.set(`c${node}`, this.#depthOf(truss, node) / depth);
    return { margins, unbalanced: unbalancedOf(truss, statics) };
  }

  trialOf(truss: Truss, readers: Reader[]): Trial {
    const statics = allStatics(truss);
    const states = truss.loadings.map(({ loads }, index) =>
      solveLoading(truss, loads, at(statics, index), at(readers, index)),
    );
    return {
      truss,
      states,
      balanced: statics.every(({ balanced }) => balanced),
      ...this.#standing(truss, statics, states),
    };
  }

  /** With the stiffnesses, the strengths and the idle members of a trial nearby. */
  #beside(truss: Truss, near: Trial, readers: Reader[]): Standing {
    const statics = allStatics(truss);
    if (this.#options.balanceOnly) return this.#standing(truss, statics, []);
    const states = near.states.map((before, index) => {
      const forces = compatibility(at(statics, index))(flexibilitiesOf(truss, before.strains, before.forces));
      const working = forces.map((force, member) => (before.forces[member] ? force : 0));
      return stateOf(truss, at(truss.loadings, index).loads, working, at(readers, index), before);
    });
    return this.#standing(truss, statics, states);
  }

  allowed(points: Point[]): Truss | undefined {
    const truss = movedTo(this.start.truss, points);
    const collapsed = truss.spans.some(
      ({ length }, member) => !(length > 0.05 * at(this.start.truss.spans, member).length),
    );
    return collapsed || placementFaults(truss).length || sidesOf(truss) !== this.#sides ? undefined : truss;
  }

  /** Yun's factors are read from the field of `from` throughout, which moves but little with the nodes. */
  from(trial: Trial, chords: boolean): Trial {
    const [freedom, readers] = [freedomOf(trial.truss, trial.states, chords), readersOf(trial.truss)];
    if (!freedom) return trial;
    const [start, bounds] = [trial.truss.points, boundsOf(trial.truss.points)];
    const trussAt = (place: number[]): Truss | undefined => this.allowed(pointsAt(start, freedom, place));
    const { found } = descend<Trial>(
      {
        metric: freedom.transpose().mmul(freedom),
        span: Math.max(extent(bounds, 0), extent(bounds, 1)),
        mostRounds: this.#options.balanceOnly ? 4 : 40,
        onRound: this.#options.onProgress,
        standingAt: (place) => {
          const truss = trussAt(place);
          const found = truss && this.trialOf(truss, readers);
          return found && !isInsideOut(this.start, found) ? found : undefined;
        },
        standingBeside: (place, near) => {
          const truss = trussAt(place);
          return truss && this.#beside(truss, near, readers);
        },
        unbalancedAt(place) {
          const truss = movedTo(trial.truss, pointsAt(start, freedom, place));
          return unbalancedOf(truss, allStatics(truss));
        },
      },
      trial,
    );
    return this.trialOf(found.truss, readersOf(found.truss));
  }

  /** With as few decimals as keep it so. */
  rounded(trial: Trial): Trial {
    const drawn = this.start.truss.points;
    for (const scale of [1, 10, 1e3, 1e6]) {
      const round = (value: number, before: number): number =>
        Math.abs(value - before) < 1e-7 ? before : Math.round(value * scale) / scale + 0;
      const truss = this.allowed(
        trial.truss.points.map(([x, y], node) => [round(x, at(drawn, node)[0]), round(y, at(drawn, node)[1])]),
      );
      const found = truss && this.trialOf(truss, readersOf(truss));
      const alike = found?.states.every(({ forces }, index) =>
        forces.every((force, member) => Math.sign(force) === Math.sign(at(trial.states, index).forces[member] ?? 0)),
      );
      if (found && alike && holds(found) && found.unbalanced.every((left) => Math.abs(left) < 1e-7)) return found;
    }
    return trial;
  }
}

export const furthestMove = (from: Truss, to: Truss): number =>
  largest([...from.points.keys()], (node) => size(minus(at(to.points, node), at(from.points, node))));

const holds = (trial: Trial): boolean => trial.balanced && fits(trial);

/**
 * Moves the nodes as little as it can until every required width fits and a mechanism is in equilibrium. The truss must
 * have no `placementFaults`. It is a search from the drawing, so `none` says nothing of quite another truss.
 */
export function fitNodes(truss: Truss, options: FitOptions = {}): Fitted {
  const fitter = new Fitter(truss, options);
  if (holds(fitter.start)) return { outcome: "asDrawn", trial: fitter.start };
  const trials: Trial[] = [];
  for (const chords of [true, false]) {
    let trial = fitter.from(fitter.start, chords);
    for (let again = 0; again < 2 && truss.modelName === "yun" && !holds(trial); again++)
      trial = fitter.from(trial, chords);
    trials.push(trial);
    // A mechanism whose chords stay level may balance only far away, so it is tried both ways.
    if (holds(trial) && fitter.start.balanced) break;
  }
  const [level, free] = trials.filter(holds);
  const moved = (trial: Trial): number => furthestMove(truss, trial.truss);
  if (level) return { outcome: "moved", trial: fitter.rounded(free && moved(level) > 3 * moved(free) ? free : level) };
  return { outcome: "none", trial: trials.find(({ balanced }) => balanced) ?? fitter.start };
}
