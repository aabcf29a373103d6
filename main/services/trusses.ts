import { message, type Message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { describe } from "../../shared/model/problem.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { proposeFit, proposeTruss } from "../../shared/strut-tie/tasks.ts";

export const trussTasks = { fit: proposeFit, generate: proposeTruss };

/** The project with one model's nodes fitted or its truss generated, and what was done. Refused if it cannot be. */
export async function reworked(
  draft: Draft,
  task: keyof typeof trussTasks,
  name: string | undefined,
  onProgress: (name: string, share: number) => void,
): Promise<{ draft: Draft; says: Message }> {
  const models = draft.strutTieModels ?? [];
  const index = name === undefined && models.length === 1 ? 0 : models.findIndex(({ id }) => id === name);
  const model = models[index];
  if (!model) {
    const names = models.map(({ id }) => `"${id}"`).join(", ");
    throw new Refusal(models.length ? message("cli.whichModel", { names }) : message("cli.noModel"));
  }
  const { change, says, succeeded, problems } = await trussTasks[task](draft, index, (share) =>
    onProgress(model.id, share),
  );
  const about =
    says &&
    message("problem.atItem", { place: message("item.strutTieModels", { name: `"${model.id}"` }), reason: says });
  if (!succeeded || !about) throw new Refusal(...problems.map(describe), ...(about ? [about] : []));
  return { draft: { ...draft, strutTieModels: models.with(index, { ...model, ...change }) }, says: about };
}
