import { at, pairs } from "../../lists.ts";
import type { Girder } from "../../model/girder-schema.ts";
import { covers, type Stretch } from "../../model/girder.ts";

/** The girder as it stands at one moment. All three lists are in order. */
export interface Structure {
  /** The lengths over which some part is active. */
  regions: Stretch[];
  supports: number[];
  hinges: number[];
}

/** The first length that can move without straining, if there is one. */
export function mechanismIn({ regions, supports, hinges }: Structure): Stretch | undefined {
  for (const region of regions) {
    const ends = [region.from, ...hinges.filter((x) => x > region.from && x < region.to), region.to];
    let loose = pairs(ends).map(([from, to]) => ({ from, to }));
    // A rigid length is held once two of its points are; its ends then hold its neighbours.
    const held = new Set(supports.filter((x) => covers(region, x)));
    for (let before = Infinity; loose.length < before;) {
      before = loose.length;
      loose = loose.filter((length) => {
        if ([...held].filter((x) => covers(length, x)).length < 2) return true;
        held.add(length.from).add(length.to);
        return false;
      });
    }
    if (loose.length) return at(loose, 0);
  }
  return undefined;
}

/** The length that a change within `reach` can strain: a hinge on a support passes nothing on. */
export function bayOf({ regions, supports, hinges }: Structure, reach: Stretch): Stretch | undefined {
  const region = regions.find((each) => covers(each, reach.from) && covers(each, reach.to));
  if (!region) return undefined;
  const ends = [region.from, ...hinges.filter((x) => covers(region, x) && supports.includes(x)), region.to];
  return {
    from: ends.findLast((x) => x <= reach.from) ?? region.from,
    to: ends.find((x) => x >= reach.to) ?? region.to,
  };
}

export const carries = ({ regions }: Structure, { from, to }: Stretch): boolean =>
  regions.some((region) => covers(region, from) && covers(region, to));

/** Whether the girder carries moment over a support between two others. */
export function isContinuous({ regions, supports, hinges }: Structure): boolean {
  return regions.some((region) =>
    supports
      .filter((x) => covers(region, x))
      .slice(1, -1)
      .some((x) => !hinges.includes(x)),
  );
}

type Supported = Pick<Girder, "supports" | "events">;

/** The station of every support that there ever is. */
export const everySupport = ({ supports, events }: Supported): number[] => [
  ...new Set([
    ...supports.map(({ x }) => x),
    ...events.flatMap((event) => (event.do === "addSupport" ? (event.x ?? []) : [])),
  ]),
];

/** Those that stand at the end of a day. */
export const supportsOn = (girder: Supported, day: number): number[] =>
  everySupport(girder).filter((x) => {
    const changes = girder.events.filter((event) => event.x === x && event.do !== "connect");
    const last = changes.findLast((event) => event.day <= day);
    return last ? last.do === "addSupport" : changes[0]?.do !== "addSupport";
  });
