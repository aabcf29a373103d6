import type { Ring } from "../geometry/ring.ts";
import { createProfile, type Profile } from "./model/profile.ts";
import { outlineAt, reachOf, type Outlined } from "./model/shape.ts";
import { at, pairs } from "../lists.ts";
import type { Draft, GirderDraft } from "../model/draft.ts";
import { partSchema, tendonSchema, type Part } from "../model/girder-schema.ts";
import { ascending, covers, partStretch, type Stretch } from "../model/girder.ts";
import { limits } from "../model/limits.ts";

export interface SketchedPart extends Stretch {
  id: string;
  index: number;
  steel: boolean;
  /** Where its shape changes, its ends included. */
  stations: number[];
  /** Undefined for a layer of bars, which has its height `y`. */
  ringsAt: ((x: number, side?: number) => Outlined) | undefined;
  y: number;
}

/** As much of a girder's draft as can be drawn, so that a mistake is seen and not only read about. */
export interface GirderSketch extends Stretch {
  supports: { x: number; hinge: boolean }[];
  parts: SketchedPart[];
  /** `offsets` are its sideways positions at its two ends, where it was given any. */
  tendons: { id: string; index: number; profile: Profile; duct: number; offsets?: [number, number] }[];
}

const usable = (entry: unknown): entry is number => typeof entry === "number" && Math.abs(entry) <= limits.coordinate;

const sizes = ({ outline, voids = [] }: Outlined): string =>
  [outline, ...voids].map((ring: Ring) => ring.length).join();

function sketchedPart(part: Part, stretch: Stretch): Pick<SketchedPart, "stations" | "ringsAt" | "y"> {
  const { outline, voids, y = 0 } = part;
  if (!outline) return { stations: [stretch.from, stretch.to], ringsAt: undefined, y };
  // Rings that do not match cannot be blended, and are drawn as a step.
  const tapers = (part.tapers ?? []).map((taper) =>
    sizes(taper) === sizes({ outline, voids }) ? taper : { ...taper, transition: 0 },
  );
  const bends = tapers.flatMap((taper) => [taper.from, taper.to, reachOf(taper).from, reachOf(taper).to]);
  return {
    stations: ascending([stretch.from, stretch.to, ...bends.filter((x) => covers(stretch, x))]),
    ringsAt: (x, side) => outlineAt({ outline, voids, tapers }, x, side),
    y,
  };
}

const geometryOf = {
  part: partSchema.pick({ from: true, to: true, outline: true, voids: true, tapers: true, y: true }).strip(),
  tendon: tendonSchema.pick({ profile: true, duct: true, offset: true, endOffset: true }).strip(),
};

export function girderSketch(girder: GirderDraft, materials: Draft["materials"] = []): GirderSketch {
  const supports = girder.supports.flatMap(({ x, hinge = false }) => (usable(x) ? [{ x, hinge }] : []));
  const parts = girder.parts.flatMap((draft, index): SketchedPart[] => {
    const geometry = geometryOf.part.safeParse(draft).data;
    if (!geometry) return [];
    const part = { ...geometry, id: draft.id, material: draft.material };
    const stretch = partStretch({ supports }, part);
    const steel = materials.find(({ id }) => id === part.material)?.kind !== "concrete";
    return stretch.to > stretch.from ? [{ id: part.id, index, steel, ...stretch, ...sketchedPart(part, stretch) }] : [];
  });
  const tendons = (girder.tendons ?? []).flatMap((draft, index) => {
    const tendon = geometryOf.tendon.safeParse(draft).data;
    const rises = tendon && pairs(tendon.profile).every(([before, next]) => next.x > before.x);
    if (!rises) return [];
    const { profile, duct = 0, offset, endOffset = offset } = tendon;
    const offsets: [number, number] | undefined = endOffset === undefined ? undefined : [offset ?? 0, endOffset];
    return [{ id: draft.id, index, profile: createProfile(profile), duct, offsets }];
  });
  const ends = ascending([
    ...supports.map(({ x }) => x),
    ...[...parts, ...tendons.map(({ profile }) => profile)].flatMap(({ from, to }) => [from, to]),
  ]);
  return { from: ends[0] ?? 0, to: ends.length > 1 ? at(ends, -1) : (ends[0] ?? 0) + 1, supports, parts, tendons };
}
