import { formulaOf } from "../../codes/library.ts";
import type { TextKey } from "../../i18n/catalogue.ts";
import { message, type Message } from "../../i18n/message.ts";
import { size } from "../../geometry/vector.ts";
import { at, largest } from "../../lists.ts";
import type { Fault } from "../design/faults.ts";
import type { Solved } from "../design/state.ts";
import { thicknessAt } from "../model/body.ts";
import type { Truss } from "../model/truss.ts";
import { largestForce } from "../solver/stiffness.ts";
import type { StrutTieResult } from "./types.ts";
import { uncheckedIn, type Unchecked } from "./unchecked.ts";

type Findings = Pick<StrutTieResult, "checks" | "members" | "crackSteel">;

/** The limit of ACI 318 and AASHTO, as advice under the codes that have none. */
const advisedAngle = 25;
const mostNames = 12;

/** Nothing where no item is named. */
function about(key: TextKey, items: { id: string }[]): Message[] {
  const names = [...new Set(items.map(({ id }) => id))];
  const shown = names.slice(0, mostNames).join(", ") + (names.length > mostNames ? ", …" : "");
  return names.length ? [message(key, { names: shown })] : [];
}

const when = (holds: boolean | undefined, key: TextKey): Message[] => (holds ? [message(key)] : []);

function openPoints(
  truss: Truss,
  states: Solved[],
  { members, crackSteel }: Findings,
  unchecked: Unchecked,
): Message[] {
  const { unplated, pulled, sideways, pressing } = unchecked;
  return [
    ...when(
      states.every(({ forces }) => !largestForce(forces)),
      "open.noForces",
    ),
    ...when(!truss.body, "open.noBody"),
    ...about("open.noPlate", unplated),
    ...about("open.pulled", pulled),
    ...about(
      "open.sideways",
      sideways.filter(({ side }) => !side),
    ),
    ...about("open.pressing", pressing),
    ...about(
      "open.noBars",
      members.filter(({ tie }) => tie?.requiredArea && !tie.provided),
    ),
    ...when(
      crackSteel.some(({ required, provided }) => required && !provided),
      "open.noCrackSteel",
    ),
  ];
}

function remarks(
  truss: Truss,
  states: Solved[],
  { members, checks }: Findings,
  { cuts, lifted, sideways }: Unchecked,
): Message[] {
  const { body, links, joints, points, loadings, code } = truss;
  const traces = [
    ...checks.flatMap(({ steps, demand, limit }) => [...steps, demand, limit]),
    ...members.flatMap(({ strut, tie }) => [...(strut?.traces ?? []), ...(tie?.traces ?? [])]),
  ];
  const [most, load] = [
    largest(states, ({ forces }) => largestForce(forces)),
    largest(loadings, ({ loads }) => loads.reduce((so, each) => so + size(each), 0)),
  ];
  const tendons = links.filter(({ tendon }, member) => tendon && at(members, member).tie);
  const capped = links.filter(({ confinement }, member) => {
    const strut = at(members, member).strut;
    return confinement && strut && strut.factor + confinement / truss.fck > 1 + 1e-9;
  });
  const narrowPlates = joints.filter(
    ({ plateDepth }, node) => body && plateDepth && plateDepth < thicknessAt(body, at(points, node)),
  );
  return [
    ...about(
      "remark.emptied",
      states.flatMap(({ emptied }) => emptied.map((member) => at(links, member))),
    ),
    ...when(
      states.some(({ converged }) => !converged),
      "remark.notSettled",
    ),
    ...when(most > 20 * load, "remark.nearMechanism"),
    ...about(
      "remark.flatStruts",
      members.filter(({ strut }) => !code.leastAngle && (strut?.angle ?? 90) < advisedAngle - 1e-9),
    ),
    ...about(
      "remark.lowerFactor",
      members.filter(({ strut }) => strut?.reinforced === false),
    ),
    ...about(
      "remark.confined",
      members.filter(({ strut }) => strut?.confiningSteel),
    ),
    ...about("remark.confinementCapped", capped),
    ...about(
      "remark.endsByDetail",
      members.filter(({ tie }) => tie?.requiredArea && tie.developmentLength === null),
    ),
    ...about(code.prestressIsLoad ? "remark.prestressAsLoad" : "remark.prestressInTie", tendons),
    ...about("remark.narrowPlate", narrowPlates),
    ...about(
      "remark.sideways",
      sideways.filter(({ side }) => side),
    ),
    ...about("remark.lifted", lifted),
    ...about("remark.cuts", cuts),
    ...when(!at(loadings, 0).id, "remark.loadsAsGiven"),
    ...when(
      traces.some(({ outside }) => outside.length),
      "remark.outsideRange",
    ),
    ...when(
      traces.some((trace) => formulaOf(trace).source.unconfirmed),
      "remark.trussUnconfirmed",
    ),
    message("remark.trussScope"),
  ];
}

export function verdictOn(
  truss: Truss,
  states: Solved[],
  findings: Findings,
  faults: Fault[],
): StrutTieResult["verdict"] {
  const unchecked = uncheckedIn(truss, states);
  const open = openPoints(truss, states, findings, unchecked);
  const fails = faults.length > 0 || findings.checks.some(({ status }) => status === "fail");
  return {
    status: fails ? "fail" : open.length ? "open" : "pass",
    faults,
    open,
    remarks: remarks(truss, states, findings, unchecked),
  };
}
