import { dot, leftOf, minus } from "../../geometry/vector.ts";
import { message, type Message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import { contains, facingOf, roomForPlate, staysIn } from "../model/body.ts";
import type { Truss } from "../model/truss.ts";

/** Something that fails the design and has no ratio. */
export interface Fault {
  text: Message;
  nodes: number[];
  members: number[];
}

function plateFaults({ body, joints, points }: Truss, inside: boolean[]): Fault[] {
  if (!body) return [];
  const plates = joints.flatMap(({ id, plate, outward }, node) =>
    plate && outward && inside[node]
      ? [{ id, node, plate, point: at(points, node), ...facingOf(body, at(points, node), outward) }]
      : [],
  );
  return plates.flatMap((one, index) => {
    const along = leftOf(one.normal);
    const other = plates.slice(0, index).find(({ normal, point, plate, toSurface }) => {
      const apart = minus(point, one.point);
      const sameSurface =
        dot(normal, one.normal) > 1 - 1e-9 && Math.abs(dot(apart, normal) + toSurface - one.toSurface) < 1;
      return sameSurface && Math.abs(dot(apart, along)) < (plate + one.plate) / 2 - 1;
    });
    const overhangs = roomForPlate(body, one.point, one) < one.plate - 1;
    return [
      ...(overhangs
        ? [{ text: message("fault.plateOverhangs", { name: one.id }), nodes: [one.node], members: [] }]
        : []),
      ...(other
        ? [
            {
              text: message("fault.platesOverlap", { first: other.id, second: one.id }),
              nodes: [other.node, one.node],
              members: [],
            },
          ]
        : []),
    ];
  });
}

/** Nodes, members and plates that are not where concrete is, whatever their forces. */
export function placementFaults(truss: Truss): Fault[] {
  const { body, joints, links, points, spans } = truss;
  if (!body) return [];
  const inside = points.map((point) => contains(body, point));
  return [
    ...joints.flatMap(({ id: name }, node) =>
      inside[node] ? [] : [{ text: message("fault.nodeOutside", { name }), nodes: [node], members: [] }],
    ),
    ...links.flatMap(({ id: name, joints: ends }, member) =>
      ends.every((node) => inside[node]) && !staysIn(body, at(spans, member))
        ? [{ text: message("fault.memberOutside", { name }), nodes: [], members: [member] }]
        : [],
    ),
    ...plateFaults(truss, inside),
  ];
}
