import { at } from "../lists.ts";
import { barSeries } from "./catalogues.ts";
import type { CrackSteel } from "./strut-tie-schema.ts";

/** The thinnest bar that can lie 150 mm apart or more, with a leg at each face and at every 600 mm between. */
export function gridFor(
  series: keyof typeof barSeries,
  ratio: number,
  thickness: number,
  widest: number,
): Omit<CrackSteel, "direction"> {
  const legs = Math.max(2, 1 + Math.ceil(thickness / 600));
  const options = barSeries[series].map(({ name: bar, area }) => {
    const most = Math.min(widest, (legs * area) / (ratio * thickness));
    return { bar, legs, spacing: Math.max(1, most >= 50 ? 25 * Math.floor(most / 25) : Math.floor(most)) };
  });
  return options.find(({ spacing }) => spacing >= Math.min(150, widest - 25)) ?? at(options, -1);
}
