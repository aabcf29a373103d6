import type { StrutTieDraft } from "../../model/draft.ts";
import type { StrutTieResult } from "./types.ts";

/** Changes the draft in place. */
export function adoptProposedSteel(model: StrutTieDraft, { members, crackSteel }: StrutTieResult): void {
  for (const member of model.members) {
    const proposal = members.find(({ id }) => id === member.id)?.tie?.proposal;
    if (proposal) Object.assign(member, { bar: proposal.bar, count: proposal.count });
  }
  const isEnough = ({ provided, leastRatio, widestSpacing }: (typeof crackSteel)[number]): boolean =>
    provided !== undefined &&
    provided.ratio.value >= leastRatio.value &&
    provided.spacing <= (widestSpacing?.value ?? Infinity);
  model.crackSteel = crackSteel.map((each) => {
    const { direction, bar, legs, spacing } = (isEnough(each) && each.provided) || each.proposal;
    return { direction, bar, legs, spacing };
  });
}
