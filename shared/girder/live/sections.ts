import { at } from "../../lists.ts";
import type { GirderModel } from "../model/build.ts";
import { isSolid, type Member } from "../model/members.ts";
import { combined, type Properties, type Slot } from "../model/slots.ts";
import { moduliOn } from "../results/sections.ts";

/** The transformed section that carries the traffic, in the modulus of its first part on the last day. */
export interface LiveSection extends Properties {
  modulus: number;
  /** EI of the gross outlines, without bars, tendons or ducts, as a checker's frame model has it. It shares out the traffic. */
  stiffness: number;
  /** Each member's modulus over that one. */
  ratios: Map<Slot, number>;
}

/** By the cut's index; undefined where nothing has joined the girder. */
export function liveSections(model: GirderModel): (LiveSection | undefined)[] {
  const moduli = moduliOn(model, model.days.end);
  const joined = new Set<Member>(
    model.stages.flatMap((stage): Member[] =>
      stage.kind === "activate" ? [stage.part] : stage.kind === "stress" ? [stage.member] : [],
    ),
  );
  const acts = ({ member, host }: Slot): boolean =>
    (member.kind === "bars" || joined.has(member)) && joined.has(host?.member ?? member);
  return model.slots.byCut.map((all) => {
    const slots = all.filter(acts);
    if (!slots.length) return undefined;
    const modulus = moduli(at(slots, 0).member);
    const ratios = slots.map((slot): [Slot, number] => [slot, moduli(slot.member) / modulus]);
    const outlines = ratios.flatMap(([{ member, gross }, ratio]): [Properties, number][] =>
      isSolid(member) ? [[gross, ratio]] : [],
    );
    return { ...combined(ratios), modulus, stiffness: modulus * combined(outlines).inertia, ratios: new Map(ratios) };
  });
}
