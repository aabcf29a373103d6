import { inCompression, inTension } from "../../codes/pci-1998/fibre-stresses.ts";
import { yieldStress } from "../../codes/statics/girder.ts";
import { combined } from "../../codes/statics/service.ts";
import { check } from "../../formula/check.ts";
import { message } from "../../i18n/message.ts";
import { governing } from "../../lists.ts";
import { quantity } from "../../units/units.ts";
import type { Traffic } from "../live/envelopes.ts";
import type { SteelPart } from "../model/members.ts";
import { liveAt, sharesOf, type Fibre } from "./concrete-checks.ts";
import type { ServiceCheck } from "./types.ts";

/** Against yield, under all the traffic: beyond it the analysis does not hold. No steel code's limit is applied. */
export function steelInService(
  { id, fy }: SteelPart,
  fibres: Fibre[],
  day: number,
  traffic: Traffic | undefined,
): ServiceCheck[] {
  const all = fibres.flatMap((fibre) =>
    [true, false].map((pulls) => ({ fibre, pulls, shares: sharesOf(fibre, { live: 1 }, pulls, 0) })),
  );
  if (!all.length) return [];
  const {
    fibre: {
      piece: { slot },
      edge,
    },
    pulls,
    shares,
  } = governing(all, (each) => (each.pulls ? 1 : -1) * combined.value(each.shares));
  const [stress, { x }] = [combined.trace(shares), slot.cut];
  const demand = (pulls ? inTension : inCompression).trace({ f: stress.value });
  const steps = [...liveAt(traffic, slot, slot[edge], pulls), stress];
  const where = { x: quantity(x, "span"), day: quantity(day, "day"), fibre: message(`fibre.${edge}`) };
  return [
    {
      ...check(message("check.service.steel", { name: id }), demand, yieldStress.trace({ fy }), steps),
      place: message("text.whereAndWhen", where),
      phase: "service",
      member: id,
      x,
      day,
    },
  ];
}
