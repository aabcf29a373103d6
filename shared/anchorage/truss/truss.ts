import { at, largest } from "../../lists.ts";

/** z runs from the loaded face into the girder; s is the section's y in the vertical plane, its x in the horizontal. */
export interface TrussNode {
  z: number;
  s: number;
  /** [along z, along s]: the tendons' force at the face, the stress block's reaction at the far end, or the support's. */
  load: [number, number];
}

export interface Member {
  from: number;
  to: number;
  role: "path" | "face" | "prism" | "group" | "section" | "edge" | "support";
  /** Tension positive. */
  force: number;
  /** The concrete that it has: for a path, cut square to the girder; for any other member, square to itself. */
  area: number;
  /** The anchors whose plates this strut leaves. */
  behind?: string[];
}

export interface Truss {
  nodes: TrussNode[];
  members: Member[];
}

/** The largest force left over at any node, from the coordinates and member forces alone. */
export function residualOf({ nodes, members }: Truss): number {
  const left = nodes.map(({ load }): [number, number] => [...load]);
  for (const { from, to, force } of members) {
    const [dz, ds] = [at(nodes, to).z - at(nodes, from).z, at(nodes, to).s - at(nodes, from).s];
    const pull = force / Math.hypot(dz, ds);
    const [start, end] = [at(left, from), at(left, to)];
    start[0] += pull * dz;
    start[1] += pull * ds;
    end[0] -= pull * dz;
    end[1] -= pull * ds;
  }
  return largest(left, ([z, s]) => Math.hypot(z, s));
}
