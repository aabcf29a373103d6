import type { Verdict } from "../anchorage/verdict.ts";
import type { Check } from "../formula/check.ts";
import type { Trace } from "../formula/formula.ts";
import type { Message } from "../i18n/message.ts";
import type { arrangements, ConnectionKind } from "../model/connection-schema.ts";

export type LimitName =
  | (typeof arrangements)[number]
  | "plateShear"
  | "plateFlexure"
  | "barWelds"
  | "plateInteraction"
  | "loosePlate"
  | "angle"
  | "teeWeld"
  | "beamWeld"
  | "studCouple"
  | "studs"
  | "beamPlate"
  | "publishedShear"
  | "publishedTension";

/** One way to fail, as the factored load that reaches it. */
export interface LimitState {
  name: LimitName;
  capacity: number;
  /** False for the arrangements of a knife edge's bars that it does not have. */
  applies: boolean;
  /** Left out where there is no load to check. */
  check?: Check;
  /** Its working, where no check shows that. */
  traces: Trace[];
}

/** What one kind's clauses make of a connection. */
export interface Design {
  limitStates: LimitState[];
  /** Checks that the shear does not enter. */
  details: Check[];
  /** Sizes that are asked for, whether or not they are given. */
  needs: Trace[];
  open: Message[];
  remarks: Message[];
}

export interface PresetResult {
  name: string;
  capacity: number;
  /** Of its steel, kg. Null where the sizes are not published. */
  mass: number | null;
  /** Null where there is no load. */
  carries: boolean | null;
  /** Why it does not carry the load. */
  shortfall: Message | null;
  /** Null for a kind whose presets have no shear span of their own. */
  shearSpan: number | null;
}

export interface ConnectionResult extends Pick<Design, "limitStates" | "details" | "needs"> {
  id: string;
  kind: ConnectionKind;
  /** False for published capacities. */
  calculated: boolean;
  verdict: Verdict;
  capacity: Partial<Record<LimitName, number>>;
  /** The least capacity that applies. */
  governing: { name: LimitName; capacity: number };
  /** By falling ratio. */
  checks: Check[];
  /** The capacities at other shear spans. */
  curve: { shearSpan: number; capacity: Partial<Record<LimitName, number>> }[];
  presets: PresetResult[];
  /** The lightest preset that carries the load. */
  proposal: string | null;
}
