import type { Formula } from "../../formula/formula.ts";

/** By the start of their formulas' ids. The first that fits holds. */
const stems = {
  strutTie: [
    "angle",
    "confinement",
    "crack",
    "node-factor",
    "strut-factor",
    "tie",
    "width",
    "steel.crossing",
    "steel.grid-ratio",
  ],
  bursting: ["bursting", "spalling", "prism", "truss"],
  bearing: ["bearing"],
  concreteLimits: ["node", "strut"],
  steel: ["steel", "development"],
  concrete: ["concrete", "modulus", "strength", "tension"],
  longTerm: ["creep", "shrinkage", "beta"],
  tendons: ["friction", "relaxation", "tendon"],
  stresses: ["stress", "fibre"],
  service: ["live", "limit"],
  connections: ["knife-edge", "double-tee", "coil-rod", "joint"],
};

export type Topic = keyof typeof stems;
export const topics = Object.keys(stems) as Topic[];

export function topicOf({ id, result }: Formula): Topic | undefined {
  // It shares its ids' start with the strength of concrete at an age.
  if (result.meaning === "symbol.designStrength") return "concreteLimits";
  return topics.find((topic) => stems[topic].some((stem) => id === stem || id.startsWith(`${stem}.`)));
}
