import type { ServiceCode, TendonFacts } from "../../codes/service-codes.ts";
import { tendonStress } from "../../codes/statics/service.ts";
import { check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import { message, type Message } from "../../i18n/message.ts";
import { governing } from "../../lists.ts";
import { quantity } from "../../units/units.ts";
import type { Traffic } from "../live/envelopes.ts";
import type { TendonMember } from "../model/members.ts";
import type { Piece } from "../solver/body.ts";
import { liveAt } from "./concrete-checks.ts";
import type { Phase, ServiceCheck } from "./types.ts";

const factsOf = ({ strand: { fpu, fpy, relaxationName }, jacking }: TendonMember): TendonFacts => ({
  fpu,
  fpy,
  pretensioned: !jacking,
  lowRelaxation: relaxationName === "aashto-low" || relaxationName.endsWith("class-2"),
});

function placed(
  { id }: TendonMember,
  phase: Phase,
  when: Message,
  x: number,
  day: number,
  [demand, limit, ...steps]: [Trace, Trace, ...Trace[]],
): ServiceCheck {
  const place = message("text.stationAndDay", { x: quantity(x, "span"), day: quantity(day, "day") });
  return {
    ...check(message("check.service.tendon", { name: id, when }), demand, limit, steps),
    place,
    phase,
    member: id,
    x,
    day,
  };
}

/** Where the whole of it acts. */
const bonded = ({ tendon }: TendonMember, pieces: Piece[]): Piece[] =>
  pieces.filter(({ slot }) => slot.area > 0.999 * tendon.area);

/** At the jack, and once it is anchored or released. */
export function stressingChecks(code: ServiceCode, member: TendonMember, pieces: Piece[], day: number): ServiceCheck[] {
  const {
    tendon: { jackingForce, area, jackFrom },
    jacking,
    from,
    to,
  } = member;
  const facts = factsOf(member);
  const stress = (P: number): Trace => tendonStress.trace({ P, A: area, sq: 0 });
  // The force is greatest where the anchor set stops reaching, which is seldom at a cut.
  const peaks = [from + (jacking?.setLength.start ?? 0), to - (jacking?.setLength.end ?? 0)].map((x) =>
    Math.min(to, Math.max(from, x)),
  );
  const forces = [
    ...bonded(member, pieces).map(({ slot, axial }) => ({
      x: slot.cut.x,
      force: jacking ? slot.anchored : axial.value,
    })),
    ...(jacking ? peaks.map((x) => ({ x, force: jacking.afterSet(x, x) })) : []),
  ];
  const afterwards = [false, true].flatMap((atAnchor) => {
    const [limit, among] = [
      code.transfer(facts, atAnchor),
      forces.filter(({ x }) => !atAnchor || x === from || x === to),
    ];
    if (!limit || !among.length) return [];
    const { x, force } = governing(among, (each) => each.force);
    return [
      placed(member, "transfer", message(atAnchor ? "phase.atAnchor" : "phase.transfer"), x, day, [
        stress(force),
        limit,
      ]),
    ];
  });
  return [
    placed(member, "jacking", message("phase.jacking"), jackFrom === "end" ? to : from, day, [
      stress(jackingForce),
      code.jacking(facts),
    ]),
    ...afterwards,
  ];
}

export function tendonInService(
  { tendon: { limit, combination } }: ServiceCode,
  member: TendonMember,
  pieces: Piece[],
  day: number,
  traffic: Traffic | undefined,
): ServiceCheck[] {
  const all = bonded(member, pieces).map(({ slot, axial }) => {
    const steps = combination.live ? liveAt(traffic, slot, slot.centroid, true) : [];
    return { x: slot.cut.x, steps, inputs: { P: axial.value, A: slot.area, sq: steps.at(-1)?.value ?? 0 } };
  });
  if (!all.length) return [];
  const { x, steps, inputs } = governing(all, (each) => tendonStress.value(each.inputs));
  const { fpu, fpy } = factsOf(member);
  return [
    placed(member, "service", message(`combination.${combination.name}`), x, day, [
      tendonStress.trace(inputs),
      limit.trace({ fpu, fpy }),
      ...steps,
    ]),
  ];
}

/** Of checks that differ only in their tendon or their day, the worst. */
export const worstOfEach = (checks: ServiceCheck[]): ServiceCheck[] =>
  [...Map.groupBy(checks, ({ title }) => JSON.stringify(title.params?.when)).values()].map((same) =>
    governing(same, ({ ratio }) => ratio),
  );
