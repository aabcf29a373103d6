import type { AnchorageResult } from "../anchorage/analyse-anchorage.ts";
import { axisOf } from "../anchorage/end-block.ts";
import type { Truss } from "../anchorage/truss/truss.ts";
import { bases } from "../codes/bases.ts";
import type { PlaneName } from "../codes/basis.ts";
import { project } from "../geometry/projection.ts";
import { otherAxis, type Axis } from "../geometry/ring.ts";
import type { Section } from "../geometry/section.ts";
import { at, governing, largest, runs, smallest, sum } from "../lists.ts";
import { limits } from "../model/limits.ts";
import { defaults, type Anchorage } from "../model/schema.ts";
import type { StrutTieModel } from "../model/strut-tie-schema.ts";
import { block } from "../model/strut-tie-templates/template.ts";

/** The section summed across, in at most `most` bands of even thickness. */
function bandsOf(section: Section, axis: Axis, most: number): { from: number; to: number; thickness: number }[] {
  const strips = project(section, axis).strips.map(({ from, to, thickness: [start, slope] }) => ({
    from,
    to,
    thickness: start + (slope * (to - from)) / 2,
  }));
  for (let unlike = 1e-6; ; unlike = 2 * unlike + 0.02) {
    const bands = runs(strips, (run, next) => Math.abs(Math.log(next.thickness / at(run, 0).thickness)) > unlike);
    if (bands.length > most) continue;
    return bands.map((run) => {
      const [{ from }, { to }] = [at(run, 0), at(run, -1)];
      return {
        from,
        to,
        thickness: Math.max(
          1,
          Math.round(sum(run, (strip) => strip.thickness * (strip.to - strip.from)) / (to - from)),
        ),
      };
    });
  }
}

export interface CopyNames {
  model: string;
  loadCase: string;
  combination: string;
}

/**
 * One stage's truss with the same nodes and forces, under the anchorage's load factor. Its nodes at the plates need
 * concrete in front of them for their zones, so the face is drawn that much ahead of them.
 */
export function copyOfTruss(
  anchorage: Anchorage,
  result: AnchorageResult,
  plane: PlaneName,
  truss: Truss,
  names: CopyNames,
): StrutTieModel {
  const [axis, { concrete, rebar, barSeries, cover = defaults.cover, diaphragm }] = [axisOf(plane), anchorage];
  const [from, to] = [result.girder.bounds.min[axis], result.girder.bounds.max[axis]];
  const face = -Math.round(largest(result.anchors, ({ plate }) => plate[axis] / 4, cover + 25));
  const bands = bandsOf(result.girder, axis, limits.voids / 2).filter((band) => band.to - band.from >= 1);
  const { thickness } = governing(bands, (band) => band.to - band.from);
  const zones = [
    ...bands.filter((band) => band.thickness !== thickness).map((band) => ({ ...band, until: to - from })),
    ...(diaphragm ? bandsOf(result.face, axis, limits.voids / 2) : []).map((band) => ({
      ...band,
      until: Math.min(diaphragm?.thickness ?? 0, to - from),
    })),
  ];

  const behind = truss.nodes.map((_, node) =>
    truss.members.flatMap((member) =>
      member.from === node ? result.anchors.filter(({ id }) => member.behind?.includes(id)) : [],
    ),
  );
  const nodes = truss.nodes.map(({ z, s, load }, node) => {
    const [anchors, id] = [[...new Set(at(behind, node))], `N${node + 1}`];
    if (!anchors.length) return { id, x: z, y: s, ...(load[0] ? ({ side: z ? "right" : "left" } as const) : {}) };
    const toNext = smallest(
      truss.nodes.filter((_, other) => other !== node && at(behind, other).length),
      (other) => Math.abs(other.s - s),
    );
    const plate = Math.max(
      1,
      Math.min(
        smallest(anchors, (anchor) => anchor.plate[axis] / 2),
        toNext,
      ),
    );
    return {
      id,
      x: z,
      y: s,
      plate,
      plateDepth: sum(anchors, (anchor) => anchor.plate[otherAxis(axis)]),
      side: "left" as const,
    };
  });
  return {
    id: names.model,
    concrete,
    rebar,
    thickness,
    code: result.basis === "kds-24-14-20" ? "kds-14-20-24" : result.basis,
    concreteStrength: anchorage.strengthAtStressing,
    ...(barSeries && { barSeries }),
    cover,
    outline: block(face, from, to - from, to),
    ...(zones.length > 0 && {
      zones: zones.map((zone) => ({ thickness: zone.thickness, outline: block(face, zone.from, zone.until, zone.to) })),
    }),
    nodes,
    members: truss.members.map((member, index) => ({
      id: `M${index + 1}`,
      from: at(nodes, member.from).id,
      to: at(nodes, member.to).id,
      ...(member.force > 0 && member.role !== "edge" && { ends: "stirrup" as const }),
    })),
    loads: truss.nodes.flatMap(({ load: [fx, fy] }, node) =>
      fx || fy ? [{ node: at(nodes, node).id, fx: fx + 0, fy: fy + 0, case: names.loadCase }] : [],
    ),
    combinations: [
      { id: names.combination, factors: [{ case: names.loadCase, factor: bases[result.basis].loadFactor }] },
    ],
  };
}
