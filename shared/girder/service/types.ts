import type { Combination } from "../../codes/service-codes.ts";
import type { Check } from "../../formula/check.ts";
import type { Message } from "../../i18n/message.ts";
import type { ServiceCodeName } from "../../model/service-schema.ts";
import type { Sided } from "../results/sided.ts";
import type { StressLimits } from "./limits.ts";

export const edges = ["top", "bottom"] as const;
export type Edge = (typeof edges)[number];

/** `transfer` is the end of a day of stressing, and `stage` any other time before the bridge opens. */
export type Phase = "jacking" | "transfer" | "stage" | "service";

export interface ServiceCheck extends Check {
  phase: Phase;
  /** A part or a tendon. */
  member: string;
  x: number;
  day: number;
}

/** From the opening to the last day, with the prestress high and low. */
export interface CombinationResult extends Combination {
  limits: Record<string, StressLimits>;
  stations: Sided<{ stress: Record<string, Record<Edge, [least: number, most: number]>> }>[];
}

/** A line of a Magnel diagram: it passes through the kern point at 1/P = 0, and through `eccentricity` at the present force. */
export interface Bound {
  fibre: Edge;
  sense: "compression" | "tension";
  /** The check that sets it. */
  title: Message;
  /** Whether the tendons may lie at most this far below the centroid, or at least. */
  atMost: boolean;
  kern: number;
  eccentricity: number;
}

/** The tendons of one section together, as they stand after their last stressing. Eccentricities are below the centroid. */
export interface Magnel {
  force: number;
  eccentricity: number;
  /** Heights, like the two of `zone`. */
  centroid: number;
  top: number;
  bottom: number;
  bounds: Bound[];
  /** Within which their resultant must lie, and within the concrete. Null where there is no such place. */
  zone: [lowest: number, highest: number] | null;
}

export interface ServiceResult {
  code: ServiceCodeName;
  tensionClass: string;
  openingDay: number;
  /** The worst of each rule for each part, and for the tendons; by falling ratio. */
  checks: ServiceCheck[];
  combinations: CombinationResult[];
  /** Under permanent load, for each of the girder's states in turn. */
  limits: Record<string, StressLimits>[];
  stations: Sided<{ magnel?: Magnel }>[];
}
