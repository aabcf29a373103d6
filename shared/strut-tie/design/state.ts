import type { Point } from "../../geometry/ring.ts";
import { minus, size } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import { fieldReader, type Reader } from "../elastic/reading.ts";
import type { Truss } from "../model/truss.ts";
import { compatibility } from "../solver/compatibility.ts";
import { leftOver, staticsOf, type Statics } from "../solver/statics.ts";
import { flexibilitiesOf, iterateStiffness, largestForce, leastShare } from "../solver/stiffness.ts";
import type { Iterated, Strains } from "../solver/stiffness.ts";
import { boxAt } from "./box.ts";
import { gridOf } from "./crack-steel.ts";
import { strutOf, type Strut, type Surroundings } from "./struts.ts";
import { confinedFactor } from "./widths.ts";
import { zoneAt } from "./zone.ts";

/** A truss under one loading: its forces, and the zones and struts that they make. */
export interface State extends Omit<Surroundings, "readField"> {
  /** The load and the reaction on each node together. */
  outside: Point[];
  /** By member. */
  struts: (Strut | undefined)[];
}

export interface Solved extends State, Omit<Iterated, "forces"> {
  statics: Statics;
  strains: Strains;
  /** Ties that carry force while all members are equally stiff, and that the iteration has left with none. */
  emptied: number[];
}

/** Of the largest force: less than this is rounding, and makes a member neither strut nor tie. */
const rounding = 1e-9;

/** With `before`, each strut that was one then keeps its factor. */
export function stateOf(truss: Truss, loads: Point[], exact: Float64Array, readField: Reader, before?: State): State {
  const most = Math.max(largestForce(exact), largest(loads, size));
  const forces = exact.map((force) => (Math.abs(force) > rounding * most ? force : 0));
  const outside = leftOver(truss, loads, forces).map((left, node): Point => {
    const { held } = at(truss.joints, node);
    return minus(at(loads, node), [held[0] ? left[0] : 0, held[1] ? left[1] : 0]);
  });
  const working = [...truss.points.keys()].filter((node) => at(truss.meeting, node).some((member) => forces[member]));
  const zones: State["zones"] = truss.points.map(() => undefined);
  for (const node of working) {
    const pushes = { forces, load: at(loads, node), outside: at(outside, node), faint: rounding * most };
    zones[node] = zoneAt(truss, node, pushes, boxAt(truss, node, working));
  }
  const ties = [...truss.links.keys()].filter((member) => (forces[member] ?? 0) > 0);
  const around = { forces, ties, zones, grid: gridOf(truss) };
  const struts = truss.links.map((_, member) =>
    (forces[member] ?? 0) < 0
      ? strutOf(truss, member, { ...around, readField }, before?.struts[member]?.factor)
      : undefined,
  );
  return { ...around, outside, struts };
}

/** A member that is no strut just now keeps the strain that it had, and at first takes that of a middling strut. */
function strainsOf(truss: Truss, { struts }: Pick<State, "struts">, before?: Strains): Strains {
  const { code, fck, fy, concreteModulus, steelModulus, links } = truss;
  const strain = (nu: number): number => code.strength({ nu, fck, m: 1 }).value / concreteModulus;
  const [ofBars, middling] = [code.barStress(fy).value / steelModulus, strain(0.6)];
  return {
    tie: links.map(() => ofBars),
    strut: links.map((link, member) => {
      const strut = struts[member];
      return strut ? strain(confinedFactor(link, strut)) : (before?.strut[member] ?? middling);
    }),
  };
}

/** The iteration only ever brings a force near to nothing. Where the rest can do without those members, they get none. */
function withoutTheFaint(truss: Truss, loads: Point[], forces: Float64Array, strains: Strains): Float64Array {
  const least = 10 * leastShare * largestForce(forces);
  const faint = [...truss.links.keys()].filter(
    (member) => !at(truss.links, member).stiffness && Math.abs(forces[member] ?? 0) < least,
  );
  const rest = faint.length ? staticsOf(truss, loads, new Set(faint)) : undefined;
  const exact = rest?.unbalanced.every((left) => size(left) < 1e-6 * least);
  return rest?.balanced && exact ? compatibility(rest)(flexibilitiesOf(truss, strains, forces)) : forces;
}

/** Strengths hang on the forces, and the forces on the strengths. After this many passes the last strengths stand. */
const mostPasses = 3;

/** The forces are an answer only if `statics.balanced`. */
export function solveLoading(
  truss: Truss,
  loads: Point[],
  statics: Statics = staticsOf(truss, loads),
  readField: Reader = fieldReader(truss, loads),
): Solved {
  const solve = compatibility(statics);
  const given = truss.links.flatMap(({ stiffness }) => stiffness ?? []);
  const usual = given.length ? Math.exp(given.reduce((so, each) => so + Math.log(each), 0) / given.length) : 1;
  const start = solve(truss.links.map(({ stiffness = usual }, member) => at(truss.spans, member).length / stiffness));
  let state = stateOf(truss, loads, start, readField);
  let strains = strainsOf(truss, state);
  const solved = { statics, rounds: 0, converged: true, emptied: [] as number[] };
  const open = statics.selfStresses.some((set) =>
    truss.links.some(({ stiffness }, member) => !stiffness && Math.abs(set[member] ?? 0) > 1e-9),
  );
  if (!open || !largestForce(start)) return { ...state, ...solved, strains };

  let forces = start;
  for (let pass = 0, settled = false; pass < mostPasses && !settled; pass++) {
    const iterated = iterateStiffness(truss, strains, forces, solve);
    forces = iterated.forces;
    state = stateOf(truss, loads, withoutTheFaint(truss, loads, forces, strains), readField);
    const used = strains;
    strains = strainsOf(truss, state, used);
    settled = strains.strut.every((strain, member) => Math.abs(strain / at(used.strut, member) - 1) < 0.01);
    Object.assign(solved, { rounds: solved.rounds + iterated.rounds, converged: iterated.converged && settled });
  }
  const notable = 0.05 * largestForce(start);
  solved.emptied = [...truss.links.keys()].filter(
    (member) => (start[member] ?? 0) > notable && !((state.forces[member] ?? 0) > 0),
  );
  return { ...state, ...solved, strains };
}
