import { boundsOf, extent } from "../geometry/ring.ts";
import { createSection, websOf } from "../geometry/section.ts";
import { at } from "../lists.ts";
import type { Draft, MaterialDraft } from "./draft.ts";
import { presetSteps } from "./order-presets.ts";
import type { Anchor, Material } from "./schema.ts";
import type { Geometry } from "./section-templates.ts";

/** `stem`, or `stem` with the lowest number that no item has. */
export function freshName(stem: string, items: { id: string }[]): string {
  const taken = new Set(items.map(({ id }) => id));
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}

export const startingMaterials: Record<Material["kind"], Material> = {
  concrete: { id: "C40", kind: "concrete", fck: 40 },
  rebar: { id: "SD400", kind: "rebar", fy: 400 },
  steel: { id: "SM355", kind: "steel", fy: 355 },
  strand: { id: "SWPC7B", kind: "strand", fpu: 1860, fpy: 1600 },
};

/** The field that stands for each kind's strength. */
export const strengthFields = { concrete: "fck", rebar: "fy", steel: "fy", strand: "fpu" } as const;

export function addMaterial(project: Draft, kind: Material["kind"]): MaterialDraft {
  const materials = (project.materials ??= []);
  materials.push({ ...startingMaterials[kind], id: freshName(startingMaterials[kind].id, materials) });
  return at(materials, -1);
}

/** The name of the project's first material of a kind, which is added if there is none. */
export const materialOf = (project: Draft, kind: Material["kind"]): string =>
  (project.materials?.find((material) => material.kind === kind) ?? addMaterial(project, kind)).id;

/** A column of modest anchors in each web, so that a new anchorage calculates at once. */
function startingAnchors({ outline, voids }: Geometry): Anchor[] {
  const bounds = boundsOf(outline);
  const height = extent(bounds, 1);
  const rows = Math.max(1, Math.min(3, Math.floor(height / 600)));
  return websOf(createSection(outline, voids)).flatMap(([left, right], web) => {
    const plate = Math.max(1, Math.floor(Math.min(280, 0.6 * (right - left), (0.5 * height) / rows)));
    return Array.from({ length: rows }, (_, row) => ({
      id: `T${web * rows + row + 1}`,
      x: (left + right) / 2,
      y: bounds.min[1] + Math.round((height * (rows - row)) / (rows + 1)),
      width: plate,
      height: plate,
      force: 20 * plate ** 2,
    }));
  });
}

export interface Names {
  anchorage: string;
  orders: Record<"centreOut" | "topDown", string>;
}

export function addAnchorage(project: Draft, geometry: Geometry, names: Names): void {
  const material = (kind: "concrete" | "rebar"): MaterialDraft =>
    project.materials?.find((item) => item.kind === kind) ?? addMaterial(project, kind);
  const [concrete, rebar] = [material("concrete"), material("rebar")];
  const fck = concrete.kind === "concrete" && typeof concrete.fck === "number" ? concrete.fck : 40;
  const anchors = startingAnchors(geometry);
  const anchorages = (project.anchorages ??= []);
  anchorages.push({
    id: freshName(names.anchorage, anchorages),
    concrete: concrete.id,
    rebar: rebar.id,
    strengthAtStressing: Math.round(0.8 * fck),
    ...geometry,
    anchors,
    orders: (["centreOut", "topDown"] as const).map((preset) => ({
      id: names.orders[preset],
      steps: presetSteps(preset, { ...geometry, anchors }),
    })),
  });
}
