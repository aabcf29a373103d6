import { boundsOf, type Box, type Point, type Ring } from "../geometry/ring.ts";
import { plus, step, times } from "../geometry/vector.ts";
import { at } from "../lists.ts";
import type { Draft, StrutTieDraft } from "../model/draft.ts";
import { limits } from "../model/limits.ts";
import { ringFault } from "../model/validate.ts";
import { contains, createBody, facingOf } from "./model/body.ts";
import { jointsOf } from "./model/region.ts";

export interface SketchNode {
  id: string;
  point: Point;
  held: [boolean, boolean];
  /** Of the combination on show. */
  load: Point;
  /** Where its load or support meets the concrete, and the way out there. */
  bearing: { point: Point; normal: Point; plate: number } | undefined;
}

/** As much of a model as can be drawn, whatever is wrong with the rest. Lists keep the model's order. */
export interface RegionSketch {
  rings: Ring[];
  zones: { outline: Ring; thickness: number | undefined }[];
  nodes: (SketchNode | undefined)[];
  members: ({ id: string; ends: [SketchNode, SketchNode] } | undefined)[];
  /** Undefined while there is nothing to draw. */
  bounds: Box | undefined;
}

const numberIn = (entry: unknown, most: number = limits.coordinate): number | undefined =>
  typeof entry === "number" && Math.abs(entry) <= most ? entry : undefined;

const drawable = (ring: Draft<Ring> = []): Ring =>
  ring.filter((point) => point.every((entry) => numberIn(entry) !== undefined)) as Ring;

export function regionSketch(model: StrutTieDraft, combination = 0): RegionSketch {
  const [outline, voids] = [drawable(model.outline), (model.voids ?? []).map(drawable)];
  const isRing = (ring: Ring): boolean => ring.length > 2 && !ringFault(ring);
  const body = isRing(outline) ? createBody(outline, voids.filter(isRing), 1, []) : undefined;
  const placed = model.nodes.flatMap((node, index) => {
    const [x, y] = [numberIn(node.x), numberIn(node.y)];
    return x === undefined || y === undefined
      ? []
      : [{ index, id: node.id, x, y, fix: node.fix, side: node.side, plate: numberIn(node.plate) }];
  });
  const points = placed.map(({ x, y }): Point => [x, y]);
  const loadings = (model.combinations?.length ? model.combinations : [undefined]).map((given) => {
    const factorOf = (name: string | undefined): number =>
      given ? (numberIn(given.factors.find((each) => each.case === name)?.factor) ?? 0) : 1;
    const loads = placed.map(({ id }) =>
      (model.loads ?? [])
        .filter(({ node }) => node === id)
        .reduce<Point>(
          (so, load) =>
            plus(
              so,
              times([numberIn(load.fx, limits.force) ?? 0, numberIn(load.fy, limits.force) ?? 0], factorOf(load.case)),
            ),
          [0, 0],
        ),
    );
    return { id: "", loads };
  });

  const nodes: RegionSketch["nodes"] = model.nodes.map(() => undefined);
  for (const [row, { id, held, outward, plate = 0 }] of jointsOf(placed, points, loadings, body).entries()) {
    const point = at(points, row);
    const facing =
      outward &&
      (body && plate > 0 && contains(body, point) ? facingOf(body, point, outward) : { normal: outward, toSurface: 0 });
    const bearing = facing && {
      point: step(point, facing.normal, facing.toSurface),
      normal: facing.normal,
      plate: Math.max(0, plate),
    };
    nodes[at(placed, row).index] = {
      id,
      point,
      held,
      bearing,
      load: at((loadings[combination] ?? at(loadings, 0)).loads, row),
    };
  }
  const named = new Map(nodes.map((node) => [node?.id, node]));
  const all = [...outline, ...points];
  return {
    rings: [outline, ...voids],
    zones: (model.zones ?? []).map((zone) => ({
      outline: drawable(zone.outline),
      thickness: numberIn(zone.thickness),
    })),
    nodes,
    members: model.members.map(({ id, from, to }) => {
      const [start, end] = [named.get(from), named.get(to)];
      return start && end && { id, ends: [start, end] };
    }),
    bounds: all.length ? boundsOf(all) : undefined,
  };
}
