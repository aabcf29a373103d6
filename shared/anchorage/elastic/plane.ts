import { addScaled, positivePart, positiveRun, superposed } from "../../elastic/sums.ts";
import { at, largest, smallest } from "../../lists.ts";
import type { EndBlock } from "../end-block.ts";
import type { Layout } from "../truss/layout.ts";
import { planeSpec, strikeOf, type PlaneSpec, type Strike } from "./plane-model.ts";
import { responsesOf, type Responses } from "./responses.ts";

/** One plane at one stage. The records hold the anchors that are stressed. */
export interface ElasticPlane {
  /** Each anchor's share of the tension across its axis. Anchors side by side share it by their forces. */
  bursting: Record<string, number>;
  axes: Record<string, AxisTension>;
  /** The largest tension behind the face across any axis or any line along the girder. It is not shared. */
  anyLine: number;
  /** The largest tension that starts at the loaded face, across any line along the girder. */
  spalling: number;
  /** The largest tension along the girder that starts at an edge, within one section size of the face. */
  edgeTension: number;
  /** The same at the lower or left edge, and at the upper or right. */
  edges: [number, number];
}

export interface AxisTension {
  /** Thickness times the integral of the transverse tension. */
  tension: number;
  /** Of its resultant. */
  depth: number;
  /**
   * What the bars must carry within the anchor's prism, within its group's ties, and beyond. Each is the largest on the
   * axis or on any line nearer to this anchor than to another, since the tension often peaks between two.
   */
  bands: [number, number, number];
}

/** How much of the smaller plate lies level with the other. */
function overlap(a: Strike, b: Strike): number {
  const shared = (a.plate + b.plate) / 2 - Math.abs(a.level - b.level);
  return Math.max(0, Math.min(1, shared / Math.min(a.plate, b.plate)));
}

/** The plane-stress model of one plane. `shares` are the parts of their forces that the anchors have, in their order. */
export class PlaneStress {
  readonly spec: PlaneSpec;
  readonly responses: Responses;
  readonly #anchors: { id: string; axial: number; strike: number; limits: [number, number] }[];
  readonly #neighbours: [strike: number, overlap: number][][];

  /** `limits` gives the depths at which an anchor's first two bands end. */
  constructor(block: EndBlock, layout: Layout, limits: (anchor: number) => [number, number], fineness = 1) {
    this.spec = planeSpec(block, layout, fineness);
    this.responses = responsesOf(this.spec);
    const { strikes } = this.spec;
    const names = strikes.map((strike) => JSON.stringify(strike));
    this.#anchors = block.anchors.map((anchor, index) => ({
      id: anchor.id,
      axial: anchor.axial,
      strike: names.indexOf(JSON.stringify(strikeOf(layout, anchor))),
      limits: limits(index),
    }));
    this.#neighbours = strikes.map((own) =>
      strikes.map((other, index): [number, number] => [index, overlap(own, other)]).filter(([, share]) => share > 0),
    );
  }

  /** The force along the girder at each strike, and then the support's reaction if the plane has a bearing. */
  forces(shares: ArrayLike<number>, reaction = 0): number[] {
    const forces = [...this.spec.strikes.map(() => 0), ...(this.spec.bearing ? [reaction] : [])];
    this.#anchors.forEach(
      ({ strike, axial }, index) => (forces[strike] = at(forces, strike) + axial * (shares[index] ?? 0)),
    );
    return forces;
  }

  #sideBySide(strike: number, forces: number[]): number {
    let total = 0;
    for (const neighbour of at(this.#neighbours, strike)) total += neighbour[1] * (forces[neighbour[0]] ?? 0);
    return total;
  }

  /** The tension in a line's cells from `first` on. */
  #axis(cells: Float64Array, [near, far]: [number, number], first = 0): AxisTension {
    const { depths } = this.responses;
    const bands: AxisTension["bands"] = [0, 0, 0];
    let [tension, moment] = [0, 0];
    for (let cell = first; cell < depths.length - 1; cell++) {
      const force = cells[cell] ?? 0;
      if (force <= 0) continue;
      const from = depths[cell] ?? 0;
      const to = depths[cell + 1] ?? 0;
      const inPrism = force * Math.max(0, Math.min(1, (near - from) / (to - from)));
      const inGroup = force * Math.max(0, Math.min(1, (far - from) / (to - from)));
      tension += force;
      moment += (force * (from + to)) / 2;
      bands[0] += inPrism;
      bands[1] += inGroup - inPrism;
      bands[2] += force - inGroup;
    }
    return { tension, depth: tension ? moment / tension : 0, bands };
  }

  /** Raises the bands of the anchors nearest to each line, and gives the largest tension behind the face on any. */
  #readBetween(
    onCuts: Float64Array,
    stressed: { axis: AxisTension; level: number; limits: [number, number] }[],
  ): number {
    const {
      levels,
      cuts: { cells },
    } = this.responses;
    let most = 0;
    for (const [line, level] of levels.entries()) {
      const own = onCuts.subarray(line * cells, (line + 1) * cells);
      const behindSpalling = own.findIndex((force) => force <= 0);
      const nearest = smallest(stressed, (anchor) => Math.abs(anchor.level - level));
      // Anchors side by side mostly have the same limits.
      let last: { limits: number[]; read: AxisTension } | undefined;
      for (const { axis, level: centre, limits } of behindSpalling < 0 ? [] : stressed) {
        if (Math.abs(centre - level) > nearest + 1e-3) continue;
        if (last?.limits[0] !== limits[0] || last.limits[1] !== limits[1])
          last = { limits, read: this.#axis(own, limits, behindSpalling) };
        const {
          tension,
          bands: [near, middle, far],
        } = last.read;
        const parts = nearest <= limits[0] / 2 + 1e-3 ? [near, middle, far] : [0, middle, near + far];
        parts.forEach((part, band) => (axis.bands[band] = Math.max(at(axis.bands, band), part)));
        most = Math.max(most, tension);
      }
    }
    return most;
  }

  stage(shares: ArrayLike<number>, reaction?: number): ElasticPlane {
    const { axes, cuts, sections } = this.responses;
    const forces = this.forces(shares, reaction);
    const [onAxes, onCuts, onSections] = [axes, cuts, sections].map(({ byStrike }) => superposed(byStrike, forces)) as [
      Float64Array,
      Float64Array,
      Float64Array,
    ];
    const stressed = this.#anchors.flatMap(({ id, axial, strike, limits }, index) => {
      if (!shares[index]) return [];
      const axis = this.#axis(onAxes.subarray(strike * axes.cells), limits);
      return [
        {
          id,
          axis,
          limits,
          level: at(this.spec.strikes, strike).level,
          share: (axial * (shares[index] ?? 0)) / this.#sideBySide(strike, forces),
        },
      ];
    });
    const most = (lines: number, read: (line: number) => number): number =>
      largest(
        Array.from({ length: lines }, (_, line) => line),
        read,
      );
    const { cells, lines } = sections;
    const edges: [number, number] = [
      most(lines, (line) => positiveRun(onSections, line * cells, 1, cells)),
      most(lines, (line) => positiveRun(onSections, (line + 1) * cells - 1, -1, cells)),
    ];
    return {
      bursting: Object.fromEntries(stressed.map(({ id, axis, share }) => [id, share * axis.tension])),
      axes: Object.fromEntries(stressed.map(({ id, axis }) => [id, axis])),
      anyLine: largest(stressed, ({ axis }) => axis.tension, this.#readBetween(onCuts, stressed)),
      spalling: most(cuts.lines, (line) => positiveRun(onCuts, line * cuts.cells, 1, cuts.cells)),
      edgeTension: Math.max(...edges),
      edges,
    };
  }

  /** Gives the largest of a stage's `bursting` alone, quickly: each call changes only what differs from the last. */
  peakReader(): (shares: ArrayLike<number>, reaction?: number) => number {
    const { cells, lines, byStrike } = this.responses.axes;
    const total = new Float64Array(cells * lines);
    let before = byStrike.map(() => 0);
    const strongest = new Float64Array(lines);
    return (shares, reaction) => {
      const forces = this.forces(shares, reaction);
      for (let strike = 0; strike < forces.length; strike++)
        addScaled(total, at(byStrike, strike), at(forces, strike) - at(before, strike));
      before = forces;
      strongest.fill(0);
      this.#anchors.forEach(({ strike, axial }, index) => {
        strongest[strike] = Math.max(strongest[strike] ?? 0, axial * (shares[index] ?? 0));
      });
      let peak = 0;
      for (let strike = 0; strike < lines; strike++) {
        if (!strongest[strike]) continue;
        const share = (strongest[strike] ?? 0) / this.#sideBySide(strike, forces);
        peak = Math.max(peak, share * positivePart(total, strike * cells, (strike + 1) * cells));
      }
      return peak;
    };
  }
}
