import type { Verdict } from "../../anchorage/verdict.ts";
import type { NodeClass } from "../../codes/basis.ts";
import type { Check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import type { Point } from "../../geometry/ring.ts";
import type { StrutClass, StrutModelName, StrutTieCodeName, TieEnd } from "../../model/strut-tie-schema.ts";
import type { NodeBox } from "../design/box.ts";
import type { CrackSteelResult } from "../design/crack-steel.ts";
import type { Fault } from "../design/faults.ts";
import type { Face } from "../design/zone.ts";

// Nodes, members and combinations are referred to by their place in the model's lists.

export type CheckTopic = "strut" | "face" | "angle" | "overlap" | "tie" | "crack";

export interface TrussCheck extends Check {
  topic: CheckTopic;
  nodes: number[];
  members: number[];
}

/** Under the combination that leaves it the least to spare. */
export interface StrutResult {
  combination: number;
  /** Its size. */
  factoredForce: number;
  strutClass: StrutClass;
  proposedClass: StrutClass;
  /** The effectiveness factor ν, before any confinement. */
  factor: number;
  /** Where the factor hangs on crack-control steel: whether there is enough. */
  reinforced: boolean | null;
  designStrength: number;
  thickness: number;
  requiredWidth: number;
  /** Null where the concrete is not drawn. */
  availableWidth: number | null;
  /** The node that limits it; null for a corner of the concrete. */
  limitedAt: number | null;
  /** The least to a tie that it meets. */
  angle: number | null;
  /** The `confinement` with which it would just fit, if it needs any and can have so much. */
  confinementToFit: number | null;
  confiningSteel: number | null;
  /** The whole working of its required width, then of its confining steel. */
  traces: Trace[];
}

export interface BarChoice {
  bar: string;
  count: number;
  layers: number;
  area: number;
}

/** Under the combination that pulls it most. */
export interface TieResult {
  combination: number;
  factoredForce: number;
  /** Of bars, beside any strand. */
  requiredArea: number;
  proposal: BarChoice | null;
  provided: BarChoice | null;
  ends: TieEnd;
  /** Of the provided bars, or else of the proposed; null where their ends need none. */
  developmentLength: number | null;
  anchorages: { node: number; available: number }[];
  /** The width over which its bars are to lie. */
  spread: number | null;
  traces: Trace[];
}

export interface MemberResult {
  id: string;
  ends: [number, number];
  length: number;
  /** Tension positive, under the loads as given; null in a model with combinations. */
  force: number | null;
  strut?: StrutResult;
  tie?: TieResult;
}

export interface FaceResult extends Face {
  factor: number;
  designStrength: number;
  requiredWidth: number;
}

export interface ZoneResult {
  nodeClass: NodeClass;
  box: NodeBox | undefined;
  faces: FaceResult[];
}

export interface NodeResult {
  id: string;
  x: number;
  y: number;
  /** Towards its load or support. */
  outward: Point | undefined;
  /** That leaves its zone the least to spare; null for a node that carries nothing. */
  combination: number | null;
}

export interface CombinationResult {
  /** Empty where the model has no combinations. */
  id: string;
  factoredForces: number[];
  /** Of each member that is a strut. */
  requiredWidths: (number | null)[];
  factoredLoads: Point[];
  factoredReactions: Point[];
  zones: (ZoneResult | null)[];
  /** The largest force left over at a node. */
  residual: number;
  /** Rounds of the stiffness iteration. */
  rounds: number;
  strainEnergy: number;
  /** Force times length, summed over the ties. */
  tieWork: number;
}

export interface ComparisonRow {
  code: StrutTieCodeName;
  /** Left out for a code with its own struts. */
  strutModel?: StrutModelName;
  /** On the nodes as drawn. Each list is by member. */
  factors: (number | null)[];
  requiredWidths: (number | null)[];
  /** The largest of required over available width, in struts and nodal zones. */
  ratio: number | null;
  /** `untried`: the concrete is not drawn, or the truss is too large to fit sixteen times. */
  fit: "asDrawn" | "moved" | "none" | "untried";
  /** The furthest that a node moves. */
  moved: number;
  /** On the fitted nodes; on those drawn where there are none. */
  tieAreas: (number | null)[];
  steelMass: number;
}

export interface StrutTieResult {
  id: string;
  code: StrutTieCodeName;
  strutModel?: StrutModelName;
  verdict: Verdict & { faults: Fault[] };
  /** By falling ratio. */
  checks: TrussCheck[];
  nodes: NodeResult[];
  members: MemberResult[];
  combinations: CombinationResult[];
  crackSteel: CrackSteelResult[];
  redundancy: number;
  mechanisms: number;
  fck: number;
  fy: number;
  concreteModulus: number;
  steelModulus: number;
  /** The largest of any combination. */
  strainEnergy: number;
  tieWork: number;
  /** Of the bars that the ties require, from node to node, in kg. */
  steelMass: number;
  /** Left out where it was not asked for. */
  comparison?: ComparisonRow[];
}
