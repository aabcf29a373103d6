import { layersDepth } from "../../codes/statics/strut-tie.ts";
import { angleBetween } from "../../geometry/vector.ts";
import { at, governing, sum } from "../../lists.ts";
import { barSeries, type Bar } from "../../model/catalogues.ts";
import { strutTieDefaults } from "../../model/strut-tie-schema.ts";
import { wayFrom, type Truss } from "../model/truss.ts";
import { developmentOf, layersOf, type Bars, type Tie } from "./ties.ts";
import { straightOn } from "./zone.ts";

/** Ties that run on from each other in a straight line, and so take one size of bar. */
function chordsOf(truss: Truss, ties: Tie[]): Tie[][] {
  const left = new Map(ties.map((tie) => [tie.member, tie]));
  return ties.flatMap((first) => {
    const chord = left.delete(first.member) ? [first] : [];
    for (const { member } of chord) {
      for (const node of at(truss.links, member).joints) {
        for (const other of at(truss.meeting, node)) {
          const tie = left.get(other);
          const inLine =
            tie && angleBetween(wayFrom(truss, node, member), wayFrom(truss, node, other)) > 180 - straightOn;
          if (inLine && left.delete(other)) chord.push(tie);
        }
      }
    }
    return chord.length ? [chord] : [];
  });
}

const isStirrup = ({ links }: Truss, { member }: Tie): boolean => at(links, member).ends === "stirrup";

function barsFor(truss: Truss, tie: Tie, bar: Bar): Bars {
  const count = Math.max(2, Math.ceil(tie.required.value / bar.area - 1e-9));
  return { bar, count: isStirrup(truss, tie) ? count + (count % 2) : count };
}

/** Each bar counts as this much more steel, for the work of fixing it. */
const handling = 60;

/** That bars lie within the cover matters far more than that they can be anchored. */
function faultsWith(truss: Truss, tie: Tie, bar: Bar): number {
  const bars = barsFor(truss, tie, bar);
  const layers = layersOf(truss, tie, bars);
  const crowded = tie.room && layersDepth.value({ layers, db: bar.diameter }) > tie.room.value;
  const needed = tie.anchorages.length ? (developmentOf(truss, tie, bars)?.value ?? 0) : 0;
  const short = tie.anchorages.some(({ available }) => needed > available.value);
  return (crowded ? 1000 : 0) + (short ? 1 : 0);
}

/** By member, for the ties that need bars: of those with the fewest faults, the least steel in few bars. */
export function proposeBars(truss: Truss, ties: Tie[]): Map<number, Bars> {
  const series = barSeries[truss.source.barSeries ?? strutTieDefaults.barSeries];
  const needing = ties.filter(({ required }) => required.value > 0);
  return new Map(
    chordsOf(truss, needing).flatMap((chord) => {
      const thickest = chord.some((tie) => isStirrup(truss, tie)) ? 26 : 36;
      const usual = series.filter(({ diameter }) => diameter > 12 && diameter < thickest);
      const steelOf = (bar: Bar): number => sum(chord, (tie) => barsFor(truss, tie, bar).count * (bar.area + handling));
      const lightestFirst = usual.map((bar) => ({ bar, steel: steelOf(bar) })).toSorted((a, b) => a.steel - b.steel);
      const faultsOf = ({ bar }: { bar: Bar }): number => sum(chord, (tie) => faultsWith(truss, tie, bar));
      const { bar } =
        lightestFirst.find((each) => !faultsOf(each)) ?? governing(lightestFirst, (each) => -faultsOf(each));
      return chord.map((tie) => [tie.member, barsFor(truss, tie, bar)] as const);
    }),
  );
}
