import { boundsOf, type Ring } from "../geometry/ring.ts";
import { stagedSchema } from "../girder/calculate.ts";
import { characteristicOn, createConcrete } from "../girder/materials/concrete.ts";
import { createProfile } from "../girder/model/profile.ts";
import { outlineAt } from "../girder/model/shape.ts";
import { stepsOf, type Step } from "../girder/model/steps.ts";
import { everySupport, supportsOn } from "../girder/model/structure.ts";
import { message, type Message } from "../i18n/message.ts";
import { at, governing, pairs } from "../lists.ts";
import type { Draft } from "../model/draft.ts";
import type { Tendon } from "../model/girder-schema.ts";
import { covers, girderDefaults, girderStretch, isPretensioned, partStretch } from "../model/girder.ts";
import { unknownName } from "../model/issues.ts";
import { materialSchema, type Anchor, type Link } from "../model/schema.ts";

/** What a girder gives the anchorage at one of its ends, seen from outside that end. */
export interface GirderEnd {
  concrete: string;
  strengthAtStressing: number;
  outline: Ring;
  voids: Ring[];
  anchors: (Pick<Anchor, "id" | "x" | "y" | "duct" | "verticalAngle" | "horizontalAngle"> & { force: number })[];
  steps: Step[];
  /** The index in `everySupport` of the nearest that stands on the day, and how far that is from the end. */
  support: number;
  bearingDistance: number;
  /** The section is another one girder's depth in. */
  tapers: boolean;
  /** The girder's tendons that have no anchor here; and those of them that are anchored within one depth all the same. */
  others: string[];
  inside: string[];
}

/** mm. An anchor may be recessed this far. */
const recess = 500;

const tidy = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;
const degrees = (radians: number): number => tidy((radians * 180) / Math.PI);

function anchorOf(
  { id, profile: points, offset = 0, endOffset = offset, duct, jackingForce }: Tendon,
  atStart: boolean,
): GirderEnd["anchors"][number] {
  const profile = createProfile(points);
  const [x, way] = atStart ? [profile.from, 1] : [profile.to, -1];
  // From the far end, left and right change places, and so does the way in: the angle in plan stays as it is.
  const horizontalAngle = degrees(Math.atan((endOffset - offset) / (profile.to - profile.from)));
  return {
    id,
    x: tidy(atStart ? offset : -endOffset),
    y: tidy(profile.height(x)),
    force: jackingForce,
    ...(duct && { duct }),
    verticalAngle: degrees(way * profile.segmentAt(x).slope(x)),
    ...(horizontalAngle && { horizontalAngle }),
  };
}

/** Or why it can give nothing just now. */
export function girderEnd(
  { girders = [], materials = [] }: Draft,
  { girder: name, end }: Pick<Link, "girder" | "end">,
): GirderEnd | Message {
  const named = girders.filter(({ id }) => id === name);
  if (!named.length)
    return message("problem.noGirder", {
      reason: unknownName(
        name,
        girders.map(({ id }) => id),
      ),
    });
  const [girder, faulty] = [stagedSchema.safeParse(named[0]).data, message("problem.girderFaulty", { name })];
  const all = girder?.tendons ?? [];
  const inOrder = all.every(({ profile }) => pairs(profile).every(([a, b]) => b.x > a.x));
  if (!girder || named.length > 1 || !inOrder || new Set(all.map(({ id }) => id)).size < all.length) return faulty;

  const [atStart, { from, to }] = [end === "start", girderStretch(girder)];
  const [x, inwards] = atStart ? [from, 1] : [to, -1];
  const tendons = all.filter(
    (tendon) => !isPretensioned(tendon) && Math.abs(at(tendon.profile, atStart ? 0 : -1).x - x) <= recess,
  );
  const steps = stepsOf(
    girder.events,
    tendons.map(({ id }) => id),
  );
  const lumped = tendons.find(({ ducts = 1 }) => ducts > 1);
  const unstressed = tendons.find(
    ({ id }) =>
      steps.flatMap(({ pulls }) => pulls).filter(({ tendon, share }) => tendon === id && share === 1).length !== 1,
  );
  if (!tendons.length) return message("problem.noTendonsHere", { name });
  if (lumped) return message("problem.lumpedTendon", { name: lumped.id });
  if (unstressed) return message("problem.notStressedOnce", { name: unstressed.id });

  const anchors = tendons.map((tendon) => anchorOf(tendon, atStart));
  for (const part of girder.parts) {
    const material = materialSchema.safeParse(materials.find(({ id }) => id === part.material)).data;
    const { outline, castDay = girderDefaults.castDay } = part;
    if (material?.kind !== "concrete" || !outline || !covers(partStretch(girder, part), x)) continue;
    const ringsAt = (depth: number): ReturnType<typeof outlineAt> =>
      outlineAt({ ...part, outline }, x + inwards * depth, x + inwards * (depth + 1));
    const [face, { day }] = [ringsAt(0), at(steps, 0)];
    const { min, max } = boundsOf(face.outline);
    if (anchors.some(({ y }) => y < min[1] || y > max[1])) continue;
    const concrete = createConcrete(material, {
      castDay,
      dryingDay: castDay,
      loadingDay: day,
      notionalSize: 200,
      modulusGrowth: true,
    });
    if (concrete.model.formulas.strength.broken({ ...concrete.inputs, age: day - castDay })) return faulty;
    const seen = (ring: Ring): Ring => ring.map(([across, up]) => [tidy(inwards * across), tidy(up)]);
    const standing = supportsOn(girder, day);
    if (!standing.length) return faulty;
    const nearest = governing(standing, (support) => -Math.abs(support - x));
    const others = all.filter((tendon) => !tendons.includes(tendon));
    const isInside = (tendon: Tendon): boolean =>
      !isPretensioned(tendon) && [0, -1].some((point) => Math.abs(at(tendon.profile, point).x - x) < max[1] - min[1]);
    const deeper = ringsAt(max[1] - min[1]);
    return {
      concrete: material.id,
      strengthAtStressing: Math.floor(100 * characteristicOn(concrete, day)[1].value + 1e-6) / 100,
      outline: seen(face.outline),
      voids: (face.voids ?? []).map(seen),
      anchors,
      steps,
      support: everySupport(girder).indexOf(nearest),
      bearingDistance: Math.abs(nearest - x),
      others: others.map(({ id }) => id),
      inside: others.filter(isInside).map(({ id }) => id),
      tapers: JSON.stringify([face.outline, face.voids]) !== JSON.stringify([deeper.outline, deeper.voids]),
    };
  }
  return message("problem.noConcreteHere", { name });
}
