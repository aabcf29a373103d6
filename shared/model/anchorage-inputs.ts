import type { Draft } from "./draft.ts";
import { anchorageSchema, materialSchema, type Anchorage, type MaterialOf } from "./schema.ts";

export interface AnchorageInputs {
  anchorage: Anchorage;
  concrete: MaterialOf<"concrete">;
  fy: number;
}

/** An anchorage with its materials, for one that `analyse` has found no error in. A linked one must be up to date. */
export function inputsOf({ anchorages = [], materials = [] }: Draft, name: string): AnchorageInputs {
  const anchorage = anchorageSchema.parse(anchorages.find(({ id }) => id === name));
  const [concrete, rebar] = [anchorage.concrete, anchorage.rebar].map((material) =>
    materialSchema.parse(materials.find(({ id }) => id === material)),
  );
  if (concrete?.kind !== "concrete" || rebar?.kind !== "rebar") throw new TypeError("a material is of the wrong kind");
  return { anchorage, concrete, fy: rebar.fy };
}
