import { at, sum } from "../../lists.ts";
import { barNamed, steelDensity } from "../../model/catalogues.ts";
import { strutTieDefaults } from "../../model/strut-tie-schema.ts";
import { proposeBars } from "../design/bars.ts";
import type { State } from "../design/state.ts";
import { barChecks, developmentOf, layersOf, strandCheck, tieOf, type Bars, type Tie } from "../design/ties.ts";
import type { Truss } from "../model/truss.ts";
import { placed } from "./concrete.ts";
import type { BarChoice, TieResult, TrussCheck } from "./types.ts";

export const tiesOf = (truss: Truss, states: State[]): Tie[] =>
  truss.links.flatMap((_, member) => tieOf(truss, states, member) ?? []);

export const massOf = ({ spans }: Truss, ties: Tie[]): number =>
  steelDensity * sum(ties, ({ member, required }) => required.value * at(spans, member).length);

/** Until a tie is given its bars, their room and anchorage are checked for the proposed ones. */
export function tieResults(truss: Truss, ties: Tie[]): { byMember: Map<number, TieResult>; checks: TrussCheck[] } {
  const proposals = proposeBars(truss, ties);
  const [byMember, checks] = [new Map<number, TieResult>(), [] as TrussCheck[]];
  for (const tie of ties) {
    const { member, loading } = tie;
    const { bar, count, ends = strutTieDefaults.ends } = at(truss.links, member);
    const [provided, proposal] = [bar && count ? { bar: barNamed(bar), count } : undefined, proposals.get(member)];
    const bars = provided ?? proposal;
    const found = [
      ...(tie.required.value ? [] : [strandCheck(truss, tie)]),
      ...(bars ? barChecks(truss, tie, bars).slice(provided && tie.required.value ? 0 : 1) : []),
    ];
    checks.push(...found.map((each) => placed(truss, each, "tie", { members: [member], loading })));
    const choice = (given: Bars | undefined): BarChoice | null =>
      given
        ? {
            bar: given.bar.name,
            count: given.count,
            layers: layersOf(truss, tie, given),
            area: given.count * given.bar.area,
          }
        : null;
    byMember.set(member, {
      combination: loading,
      factoredForce: tie.force,
      requiredArea: tie.required.value,
      proposal: choice(proposal),
      provided: choice(provided),
      ends,
      developmentLength: (bars && developmentOf(truss, tie, bars)?.value) ?? null,
      anchorages: tie.anchorages.map(({ node, available }) => ({ node, available: available.value })),
      spread: tie.spread,
      traces: [...tie.steps, tie.required],
    });
  }
  return { byMember, checks };
}
