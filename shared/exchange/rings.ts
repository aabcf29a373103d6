import { signedArea, withoutRepeats, type Ring } from "../geometry/ring.ts";
import { message, type Message } from "../i18n/message.ts";
import { at, governing } from "../lists.ts";
import { limits } from "../model/limits.ts";
import { validateRings } from "../model/validate.ts";

export interface NamedRing {
  /** Where in the file it is. */
  place: Message;
  ring: Ring;
}

/** The largest ring is the outline, and the others must be voids in it. */
export function sectionFrom(given: NamedRing[], faults: Message[]): { outline: Ring; voids: Ring[] } | undefined {
  const rings = given.map(({ place, ring }) => ({ place, ring: withoutRepeats(ring) }));
  const before = faults.length;
  const refuse = ({ place }: NamedRing, reason: Message): void =>
    void faults.push(message("problem.atItem", { place, reason }));
  if (rings.length > limits.voids + 1)
    faults.push(message("import.tooManyRings", { count: rings.length, limit: limits.voids }));
  for (const each of rings) {
    if (each.ring.length < 3) refuse(each, message("import.fewVertices"));
    if (each.ring.length > limits.vertices)
      refuse(each, message("import.manyPoints", { count: each.ring.length, limit: limits.vertices }));
    if (!each.ring.flat().every((value) => Math.abs(value) <= limits.coordinate))
      refuse(each, message("import.farAway"));
  }
  if (faults.length > before || !rings.length) return undefined;
  const outer = governing(rings, ({ ring }) => Math.abs(signedArea(ring)));
  const inner = rings.filter((each) => each !== outer);
  const voids = inner.map(({ ring }) => ring);
  const sound = validateRings(outer.ring, [[["voids"], voids]], ([, hole], reason) =>
    refuse(hole === undefined ? outer : at(inner, Number(hole)), reason),
  );
  return sound ? { outline: outer.ring, voids } : undefined;
}
