import { cross, dot, minus } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import type { State } from "../design/state.ts";
import { touching } from "../model/body.ts";
import type { Joint } from "../model/region.ts";
import type { Link, Truss } from "../model/truss.ts";

// What a truss can be drawn with, and its checks do not cover.

export interface Unchecked {
  /** They press on the concrete without a plate. */
  unplated: Joint[];
  /** A strut runs straight out through the surface: the concrete is taken to go on beyond the region. */
  cuts: Joint[];
  /** They are pulled from outside through plain concrete. */
  pulled: Joint[];
  /** Supports that must hold the concrete down, or back. */
  lifted: Joint[];
  /** Their load or reaction runs largely along their plate, so they may bear on a second surface. */
  sideways: Joint[];
  /** Their prestress is more than their force ever undoes, and is not among the loads. */
  pressing: Link[];
}

function runsAlongPlate({ loadings }: Truss, states: State[], { outward, plate }: Joint, node: number): boolean {
  const forces = states.flatMap(({ outside }, index) => {
    const load = at(at(loadings, index).loads, node);
    return [load, minus(at(outside, node), load)];
  });
  if (!outward || !plate) return false;
  const along = largest(forces, (force) => Math.abs(cross(force, outward)));
  return along > 1 + largest(forces, (force) => Math.abs(dot(force, outward))) / 2;
}

export function uncheckedIn(truss: Truss, states: State[]): Unchecked {
  const { joints, links, code, body } = truss;
  const having = (kind: "bearing" | "pull", holds: (onSurface: boolean, faces: number) => boolean): Joint[] =>
    joints.filter((_, node) =>
      states.some(({ zones }) => {
        const { box, faces = [] } = zones[node] ?? {};
        return box && faces.some((face) => face.kind === kind) && holds(box.toSurface <= touching, faces.length);
      }),
    );
  return {
    unplated: having("bearing", (onSurface, faces) => !onSurface || faces !== 2).filter(({ plate }) => !plate),
    cuts: having("bearing", (onSurface, faces) => onSurface && faces === 2).filter(({ plate }) => !plate),
    pulled: having("pull", (onSurface) => !onSurface),
    lifted: joints.filter(
      ({ plate, fix, outward }, node) =>
        plate &&
        fix &&
        outward &&
        states.some(
          ({ outside }, index) => dot(minus(at(outside, node), at(at(truss.loadings, index).loads, node)), outward) > 1,
        ),
    ),
    sideways: body ? joints.filter((joint, node) => runsAlongPlate(truss, states, joint, node)) : [],
    pressing: links.filter(({ tendon }, member) => {
      if (!tendon || code.prestressIsLoad) return false;
      const forces = states.map((state) => state.forces[member] ?? 0);
      return Math.min(...forces) < 0 || Math.max(...forces) < tendon.area * tendon.fpe;
    }),
  };
}
