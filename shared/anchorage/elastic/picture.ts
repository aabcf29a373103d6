import { bandsOf, outlineOf, partOf, type Corner, type StressPicture } from "../../elastic/contours.ts";
import { principalOf, trajectories } from "../../elastic/plane/trajectories.ts";
import { superposed } from "../../elastic/sums.ts";
import type { Box, Point } from "../../geometry/ring.ts";
import { at } from "../../lists.ts";
import { reachOf, stepsOf } from "./plane-model.ts";
import type { PlaneStress } from "./plane.ts";

export const planeComponents = ["across", "along", "principal"] as const;
export type PlaneComponent = (typeof planeComponents)[number];

/** The plane at one stage, drawn with the loaded face on the left. */
export function planePicture(
  plane: PlaneStress,
  shares: number[],
  component: PlaneComponent,
  reaction?: number,
): StressPicture {
  const {
    spec,
    responses: { field },
  } = plane;
  const [forces, reach] = [plane.forces(shares, reaction), reachOf(spec)];
  const stress = superposed(field.stresses, forces);
  const drawn = ([s, z]: Point): Point => [z, s];
  const corners = field.points.map((point, index): Corner => {
    const [across = 0, along = 0, shear = 0] = stress.subarray(3 * index, 3 * index + 3);
    return [...drawn(point), { across, along, principal: principalOf(across, along, shear).greater }[component]];
  });
  const patches = field.triangles.map((triangle) =>
    partOf(
      triangle.map((point) => at(corners, point)),
      ([z]) => reach - z,
    ),
  );
  const loaded = spec.strikes.filter((_, index) => at(forces, index) > 0);
  const within: Box = { min: [-spec.size / 2, 0], max: [spec.size / 2, reach] };
  const seeds = loaded.flatMap(({ level, plate }) =>
    [0, -0.35, 0.35].map((side): Point => [level + side * plate, plate / 20]),
  );
  return {
    outline: outlineOf(patches),
    bands: bandsOf(patches),
    iron: [],
    steps: stepsOf(spec, reach).map(({ from, to }) => [drawn(from), drawn(to)]),
    plates: loaded.map(({ level, plate }) => [level - plate / 2, level + plate / 2]),
    trajectories: trajectories(field, stress, { within, spacing: spec.size / 20, faint: 0.1, seeds }).map(
      ({ tensile, points }) => ({ tensile, points: points.map(drawn) }),
    ),
  };
}
