import type { Girder, GirderType, Method } from "../model/girder-schema.ts";
import type { Stretch } from "../model/girder.ts";
import type { girderExtras } from "../model/service-schema.ts";
import type { LiveResult } from "./live/envelopes.ts";
import type { Properties } from "./model/slots.ts";
import type { Beta } from "./results/beta.ts";
import type { LossRates } from "./results/loss-rates.ts";
import type { PartResult, TendonResult } from "./results/members.ts";
import type { OneStep } from "./results/one-step.ts";
import type { Place } from "./results/places.ts";
import type { Sided } from "./results/sided.ts";
import type { State } from "./results/states.ts";
import type { GirderVerdict } from "./results/verdict.ts";
import type { GirderCheck } from "./results/watch.ts";
import type { ServiceResult } from "./service/types.ts";
import type { StressingRecord } from "./stressing/record.ts";
import type { Sheet } from "./stressing/sheet.ts";

/** What does not change with time at a station. */
export interface Layout {
  /** Each part's own net properties, and the heights of its edges. */
  parts: Record<string, Properties & { top: number; bottom: number }>;
  /** Each tendon's height. */
  tendons: Record<string, number>;
}

export interface LongTerm extends LossRates {
  beta: Record<string, Beta>;
}

/** Every list of stations in it has the same stations in the same order. */
export interface GirderResult extends Stretch {
  id: string;
  method: Method;
  type: GirderType;
  /** How many time steps were taken, and how many sections followed. */
  steps: number;
  sections: number;
  /** The days on which something happens. Beta is counted from the last. */
  eventDays: number[];
  verdict: GirderVerdict;
  checks: GirderCheck[];
  parts: PartResult[];
  tendons: TendonResult[];
  layout: Sided<Layout>[];
  states: State[];
  /** On the last day. */
  longTerm: Sided<LongTerm>[];
  places: Place[];
  /** The index of the place that beta is fitted at; -1 where there is no concrete. */
  reference: number;
  oneStep: OneStep[];
  /** These three are left out where they were not asked for, or have a mistake. */
  liveLoad?: LiveResult;
  service?: ServiceResult;
  /** For linked anchorages. */
  record?: StressingRecord;
  sheet: Sheet;
}

/** Each has passed its own validation. */
export interface Extras extends Pick<Girder, "liveLoad" | "service" | "stressing"> {
  /** Those that the girder has, and that are left out for a mistake. */
  faulty?: (keyof typeof girderExtras)[];
  record?: boolean;
}
