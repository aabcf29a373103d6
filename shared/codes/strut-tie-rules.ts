import type { Trace } from "../formula/formula.ts";
import type { StrutClass } from "../model/strut-tie-schema.ts";
import type { NodeClass } from "./basis.ts";
import { crossingSteel } from "./statics/strut-tie.ts";

// What a code or a strength model is asked in strut-and-tie design.

/** Crack-control bars of one direction. Without any, the ratio and the spacing are zero. */
export interface Layer {
  ratio: number;
  spacing: number;
}

/** Horizontal, then vertical. */
export interface Grid<Each extends Layer = Layer> {
  layers: [Each, Each];
  /** The truss's depth, which stands for the effective depth. */
  depth: number;
  /** Of the web. */
  thickness: number;
}

/** Means of the plane-stress solution along a strut. */
export interface FieldReading {
  compression: number;
  /** The other principal stress, tension positive. */
  tension: number;
  /** Between the strut and the principal compression, in degrees. */
  deviation: number;
}

export interface StrutFacts {
  strutClass: StrutClass;
  fck: number;
  fy: number;
  steelModulus: number;
  F: number;
  l: number;
  b: number;
  /** The narrower of its ends; zero where that is not known. */
  a: number;
  /** Each with its angle to the strut. */
  grid: Grid<Layer & { angle: number }>;
  /** The least, to a tie that meets or crosses it. */
  tieAngle: number | undefined;
  /** The weaker of its two nodes. */
  nodeClass: NodeClass;
  readField: () => FieldReading;
}

export interface StrutFactor {
  steps: Trace[];
  nu: Trace;
  /** Where the factor hangs on crack-control steel: whether there is enough. */
  reinforced?: boolean;
}

export interface StrutModel {
  name: string;
  factor: (facts: StrutFacts) => StrutFactor;
  /** The condition of its range that concrete of this strength breaks. */
  broken?: (fck: number) => string | undefined;
}

export interface FaceFacts {
  fck: number;
  nodeClass: NodeClass;
  /** Faces of inclined struts; the others are bearing and back faces. */
  ofStrut: boolean;
  grid: Grid;
}

export interface StrandFacts {
  fpe: number;
  fpy: number;
  fy: number;
  bonded: boolean;
}

export interface BarFacts {
  db: number;
  fy: number;
  fck: number;
  hooked: boolean;
  /** Level, with more than 300 mm of concrete below. */
  top: boolean;
  /** Steel required over steel provided. */
  share: number;
  /** The side cover, or half the gap between bars if that is less. */
  cover: number;
}

export interface StrutTieCode {
  name: string;
  struts: StrutModel;
  /** The design strength for an effectiveness factor. `m` is the gain at a plate with concrete all round it. */
  strength: (inputs: { nu: number; fck: number; m: number }) => Trace;
  node: (facts: FaceFacts) => Trace;
  barStress: (fy: number) => Trace;
  strandStress: (facts: StrandFacts) => Trace;
  /** The tie counts only the rise of the strand's stress. */
  prestressIsLoad?: boolean;
  development: (facts: BarFacts) => Trace;
  leastAngle?: Trace;
  crackControl: {
    /** Otherwise it only earns a higher factor. */
    required: boolean;
    /** Each way. */
    ratio: (struts: StrutFacts[], thickness: number) => Trace;
    spacing?: (depth: number, thickness: number) => Trace;
  };
}

export const isPrismatic = ({ strutClass }: Pick<StrutFacts, "strutClass">): boolean =>
  strutClass === "prism" || strutClass === "arch";

export const isBottle = ({ strutClass }: StrutFacts): boolean =>
  strutClass === "bottle" || strutClass === "direct" || strutClass === "fan";

export function crossingOf({ grid: { layers } }: StrutFacts): Trace {
  const [level, upright] = layers;
  return crossingSteel.trace({ rhoH: level.ratio, gammaH: level.angle, rhoV: upright.ratio, gammaV: upright.angle });
}

/** Forgives rounding, as a check does. */
export const reaches = (given: number, least: number): boolean => given >= least * (1 - 1e-9);

/** Bars of one direction alone count only if they cross the strut at 40° or more. */
export function crossesWell({ grid: { layers } }: StrutFacts): boolean {
  const given = layers.filter(({ ratio }) => ratio > 0);
  return given.length === 2 || given.some(({ angle }) => reaches(angle, 40));
}
