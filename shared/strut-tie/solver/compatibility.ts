import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { at } from "../../lists.ts";
import type { Statics } from "./statics.ts";

/** The force method: of all the forces in equilibrium, those whose elongations fit together. Flexibility is l / EA. */
export function compatibility({ forces, selfStresses }: Statics): (flexibilities: ArrayLike<number>) => Float64Array {
  const count = selfStresses.length;
  if (!count) return () => forces;
  /** For each member, the self-stresses that pass through it. */
  const shares = Array.from(forces, (_, member) =>
    selfStresses.flatMap(({ [member]: share = 0 }, set) => (Math.abs(share) > 1e-13 ? [{ set, share }] : [])),
  );

  return (flexibilities) => {
    const [rows, gaps] = [selfStresses.map(() => new Float64Array(count)), new Float64Array(count)];
    shares.forEach((through, member) => {
      const flexibility = flexibilities[member] ?? 0;
      for (const first of through) {
        const row = at(rows, first.set);
        gaps[first.set] = (gaps[first.set] ?? 0) - flexibility * first.share * (forces[member] ?? 0);
        for (const second of through)
          row[second.set] = (row[second.set] ?? 0) + flexibility * (first.share * second.share);
      }
    });
    const redundants = new CholeskyDecomposition(new Matrix(rows)).solve(Matrix.columnVector(gaps)).to1DArray();
    return forces.map((force, member) => {
      let total = force;
      for (const { set, share } of at(shares, member)) total += share * (redundants[set] ?? 0);
      return total;
    });
  };
}
