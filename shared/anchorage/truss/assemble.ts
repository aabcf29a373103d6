import { leastThickness, type Projection } from "../../geometry/projection.ts";
import { at, pairs, sum } from "../../lists.ts";
import { seatOf, type Layout } from "./layout.ts";
import type { LoadPath, Support } from "./paths.ts";
import type { Gap } from "./ties.ts";
import type { Member, Truss, TrussNode } from "./truss.ts";

/** A transverse strut is given this share of the section tie's depth as its width. */
const chordWidth = 0.4;

type Level = "prism" | "group";

/** One load path's nodes by level. */
type Chain = Record<"face" | "section", number> & Partial<Record<Level | "support", number>>;

/** Draws the paths and ties as nodes and members. Each tie bends the two paths that it joins. */
export function assemble(paths: LoadPath[], gaps: Gap[], layout: Layout, support?: Support): Truss {
  const { length, sectionTieDepth: z2 } = layout;
  const nodes: TrussNode[] = [];
  const members: Member[] = [];
  const facePull = new Map<number, number>();
  const negligible = 1e-11 * sum(paths, (path) => path.axial);

  const addNode = (z: number, s: number, fz = 0, fs = 0): number => nodes.push({ z, s, load: [fz, fs] }) - 1;

  function faceNode(s: number): number {
    const found = nodes.findIndex((node) => node.z === 0 && Math.abs(node.s - s) < 1e-9 * length);
    return found >= 0 ? found : addNode(0, s);
  }

  /** Joins two nodes by a strut of a path, and gives its slope. */
  function addStrut(from: number, to: number, path: LoadPath): number {
    const [a, b] = [at(nodes, from), at(nodes, to)];
    const slope = (b.s - a.s) / (b.z - a.z);
    const anchors = a.z === 0 ? (path.row?.anchors ?? []) : [];
    const area = anchors.length ? sum(anchors, (anchor) => seatOf(layout, anchor).area) / 2 : path.block.area;
    const behind = anchors.length ? { behind: anchors.map(({ id }) => id) } : {};
    members.push({ from, to, role: "path", force: -path.axial * Math.hypot(1, slope), area, ...behind });
    return slope;
  }

  function addChord(from: number, to: number, role: Member["role"], pull: number, concrete: Projection): void {
    if (Math.abs(pull) < negligible) return;
    const [a, b] = [at(nodes, from).s, at(nodes, to).s];
    const thickness = Math.min(length * 1e3, leastThickness(concrete, Math.min(a, b), Math.max(a, b)));
    members.push({ from, to, role, force: pull * Math.sign(b - a), area: chordWidth * z2 * thickness });
  }

  const chains = paths.map((path, index): Chain => {
    const { axial, atFace, atSectionTie, block, tension } = path;
    const [below, above] = [gaps[index - 1], gaps[index]];
    const byTies = (["prism", "group"] as const).flatMap((level) => {
      const tie = above?.[level] ?? below?.[level];
      const turn = ((above?.[level]?.force ?? 0) - (below?.[level]?.force ?? 0)) / axial;
      return tie ? [{ level, z: tie.depth, turn }] : [];
    });
    const lifted = support ? [{ level: "support" as const, z: support.depth, turn: path.lift.turn }] : [];
    const bends = [...byTies, ...lifted].toSorted((a, b) => a.z - b.z);
    const bent = (z: number): number => sum(bends, (bend) => bend.turn * Math.max(0, z - bend.z));
    const slope = (atSectionTie - atFace - bent(z2)) / z2;

    const face = faceNode(atFace);
    const inner = bends.map(({ level, z }) => [level, addNode(z, atFace + slope * z + bent(z))] as const);
    const section = addNode(z2, atSectionTie);
    const end = addNode(length, block.centroid, -axial, (-axial * (block.centroid - atSectionTie)) / (length - z2));
    const slopes = pairs([face, ...inner.map(([, node]) => node), section, end]).map(([a, b]) => addStrut(a, b, path));
    facePull.set(face, (facePull.get(face) ?? 0) + axial * at(slopes, 0) - path.transverse);

    if (tension) {
      const to = addNode(length, tension.centroid, axial);
      members.push({ from: face, to, role: "edge", force: axial, area: tension.area });
    } else {
      const { load } = at(nodes, face);
      load[0] += axial;
      load[1] += path.transverse;
    }
    return { face, section, ...Object.fromEntries(inner) };
  });

  pairs(chains).forEach(([lower, upper], index) => {
    const gap = at(gaps, index);
    for (const level of ["prism", "group"] as const) {
      const [from, to, tie] = [lower[level], upper[level], gap[level]];
      if (tie && from !== undefined && to !== undefined) addChord(from, to, level, tie.force, layout.girder);
    }
    addChord(lower.section, upper.section, "section", gap.section, layout.girder);
  });

  if (support) {
    const rising = [
      addNode(support.depth, layout.from, 0, support.force),
      ...chains.flatMap((chain) => chain.support ?? []),
    ];
    let left = support.force;
    pairs(rising).forEach(([from, to], index) => {
      addChord(from, to, "support", -left, support.inDiaphragm ? layout.face : layout.girder);
      left -= at(paths, index).axial * at(paths, index).lift.turn;
    });
  }

  let pull = 0;
  for (const [from, to] of pairs([...facePull.keys()].toSorted((a, b) => at(nodes, a).s - at(nodes, b).s))) {
    pull += facePull.get(from) ?? 0;
    addChord(from, to, "face", pull, layout.face);
  }
  return { nodes, members };
}
