import { gridFor } from "../crack-grid.ts";
import type { Draft, StrutTieDraft } from "../draft.ts";
import { freshName, materialOf } from "../new-items.ts";
import type { Dimension } from "../section-templates.ts";
import { barDirections } from "../strut-tie-schema.ts";
import { endBlock, iBeamAnchorage, intermediateAnchorage } from "./anchorages.ts";
import { continuousDeepBeam, corbel, dappedEnd, deepBeam } from "./beams.ts";
import { diaphragm, pierCap, pileCap } from "./supports.ts";
import { template } from "./template.ts";

const blank = template({
  sizes: { thickness: 400 },
  room: () => [],
  build: ({ thickness }) => ({ thickness, nodes: [], members: [] }),
});

export const regionTemplates = {
  deepBeam,
  continuousDeepBeam,
  corbel,
  dappedEnd,
  pileCap,
  pierCap,
  diaphragm,
  endBlock,
  iBeamAnchorage,
  intermediateAnchorage,
  blank,
};

export type RegionTemplateName = keyof typeof regionTemplates;
export const regionTemplateNames = Object.keys(regionTemplates) as RegionTemplateName[];

export interface RegionChoice {
  name: RegionTemplateName;
  sizes: Record<Dimension, number>;
}

/** It starts with the crack-control steel that the default code counts for a bottle-shaped strut. */
export function addStrutTieModel(project: Draft, { name, sizes }: RegionChoice, id: string): StrutTieDraft {
  const [shape, models] = [regionTemplates[name].build(sizes), (project.strutTieModels ??= [])];
  const grid = gridFor("ks", 0.003, shape.thickness, 300);
  const model = {
    id: freshName(id, models),
    concrete: materialOf(project, "concrete"),
    rebar: materialOf(project, "rebar"),
    ...shape,
    ...(name !== "blank" && { crackSteel: barDirections.map((direction) => ({ direction, ...grid })) }),
  };
  models.push(model);
  return model;
}
