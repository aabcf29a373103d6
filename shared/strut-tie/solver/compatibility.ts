import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { at } from "../../lists.ts";
import type { Statics } from "./statics.ts";

/** The force method: of all the forces in equilibrium, those whose elongations fit together. Flexibility is l / EA. */
export function compatibility({ forces, selfStresses }: Statics): (flexibilities: ArrayLike<number>) => Float64Array {
  const count = selfStresses.length;
  if (!count) return () => forces;
  /** For each member, the self-stresses that pass through it. */
  const shares = Array.from(forces, (): { set: number; share: number }[] => []);
  selfStresses.forEach((stresses, set) =>
    stresses.forEach((share, member) => Math.abs(share) > 1e-13 && at(shares, member).push({ set, share })),
  );

  return (flexibilities) => {
    const [matrix, gaps] = [new Matrix(count, count), new Matrix(count, 1)];
    shares.forEach((through, member) => {
      const flexibility = flexibilities[member] ?? 0;
      for (const { set, share } of through) {
        gaps.set(set, 0, gaps.get(set, 0) - flexibility * share * (forces[member] ?? 0));
        for (const other of through)
          matrix.set(set, other.set, matrix.get(set, other.set) + flexibility * (share * other.share));
      }
    });
    const redundants = new CholeskyDecomposition(matrix).solve(gaps).to1DArray();
    return forces.map((force, member) => {
      let total = force;
      for (const { set, share } of at(shares, member)) total += share * (redundants[set] ?? 0);
      return total;
    });
  };
}
