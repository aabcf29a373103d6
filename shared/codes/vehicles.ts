import type { Formula } from "../formula/formula.ts";
import type { LiveLoad, VehicleName } from "../model/service-schema.ts";
import { unitOf } from "../units/units.ts";
import * as aashto from "./aashto-lrfd-2020/service.ts";
import * as kds from "./kds-24-12-21-2021/live-load.ts";
import { customVehicle } from "./statics/service.ts";

/** Each axle's force, and its distance behind the first. */
export type Truck = { force: number; behind: number }[];

export interface Vehicle {
  /** The one with the largest effect counts. */
  trucks: Truck[];
  /** Those of them that count for deflection. */
  bending: Truck[];
  /** Two of this truck, at least `gap` apart, act over interior supports. */
  pair?: { truck: Truck; gap: number };
  laneLoad: (span: number) => number;
  impact: number;
  /** For one lane, two, and so on; the last holds for more. */
  laneFactors: number[];
  effect: Formula;
  deflection: Formula;
}

function truckOf(forces: number[], spacings: number[]): Truck {
  let behind = 0;
  return forces.map((force, axle) => ({ force, behind: (behind += spacings[axle - 1] ?? 0) }));
}

const [kip, foot] = [unitOf("force", "us").factor, unitOf("span", "us").factor];
const american = (kips: number[], feet: number[]): Truck =>
  truckOf(
    kips.map((each) => each * kip),
    feet.map((each) => each * foot),
  );

const kl510 = truckOf([48e3, 135e3, 135e3, 192e3], [3600, 1200, 7200]);
const designTrucks = [14, 16, 18, 20, 22, 24, 26, 28, 30].map((rear) => american([8, 32, 32], [14, rear]));

const standard: Record<Exclude<VehicleName, "custom">, Vehicle> = {
  "kl-510": {
    trucks: [kl510],
    bending: [kl510],
    laneLoad: (span) => kds.laneLoad.value({ L: span }),
    impact: 25,
    laneFactors: [1, 0.9, 0.8, 0.7, 0.65],
    effect: kds.effect,
    deflection: kds.deflection,
  },
  "hl-93": {
    trucks: [...designTrucks, american([25, 25], [4])],
    bending: designTrucks.slice(0, 1),
    pair: { truck: american([8, 32, 32], [14, 14]), gap: 50 * foot },
    laneLoad: () => (0.64 * kip) / foot,
    impact: 33,
    laneFactors: [1.2, 1, 0.85, 0.65],
    effect: aashto.effect,
    deflection: aashto.deflection,
  },
};

export function vehicleOf({
  vehicle,
  axles = [],
  laneLoad = 0,
}: Pick<LiveLoad, "vehicle" | "axles" | "laneLoad">): Vehicle {
  if (vehicle !== "custom") return standard[vehicle];
  const trucks = [
    truckOf(
      axles.map(({ force }) => force),
      axles.slice(1).map(({ spacing = 0 }) => spacing),
    ),
  ];
  return {
    trucks,
    bending: trucks,
    laneLoad: () => laneLoad,
    impact: 0,
    laneFactors: [1],
    effect: customVehicle,
    deflection: customVehicle,
  };
}
