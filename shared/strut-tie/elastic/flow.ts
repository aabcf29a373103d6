import type { Trajectory } from "../../elastic/contours.ts";
import { principalOf, trajectories } from "../../elastic/plane/trajectories.ts";
import { signedArea } from "../../geometry/ring.ts";
import { at, sum } from "../../lists.ts";
import { hasField, type Region } from "../model/region.ts";
import { unsupported } from "../solver/imbalance.ts";
import { fieldOf } from "./field.ts";

/** Lines of principal stress under one loading. None until the concrete is drawn, loaded and held. */
export function flowOf(region: Region, loading: number): Trajectory[] {
  const { body, loadings, points } = region;
  const { loads } = loadings[loading] ?? at(loadings, 0);
  if (!body || !hasField(region) || !loads.flat().some(Boolean) || unsupported(region, loads, [...points.keys()]))
    return [];
  const field = fieldOf(region);
  const stress = field.stresses[loading] ?? at(field.stresses, 0);
  const sizes = field.points.map((_, point) => {
    const { greater, lesser } = principalOf(
      stress[3 * point] ?? 0,
      stress[3 * point + 1] ?? 0,
      stress[3 * point + 2] ?? 0,
    );
    return Math.max(greater, -lesser);
  });
  const usual = at(
    sizes.toSorted((a, b) => a - b),
    Math.floor(0.6 * sizes.length),
  );
  const spacing = Math.sqrt(sum(body.rings, signedArea) / 500);
  return usual > 0 ? trajectories(field, stress, { within: body.bounds, spacing, faint: 0.12 * usual }) : [];
}
