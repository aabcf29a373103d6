import type { Work } from "../../shared/analyse.ts";
import type { TextKey } from "../../shared/i18n/catalogue.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { estimateText } from "../../shared/report/tables/solid.ts";
import { quantity } from "../../shared/units/units.ts";

/** Milliseconds between two lines of progress. */
const pause = 2000;

/** Tells of the long calculations: a solid's estimate before it is solved, and then a line now and again. */
export function progressOn(
  tell: (text: string) => void,
  presenter: Presenter,
): Work & { onTruss: (model: string, share: number) => void } {
  const { t } = presenter;
  const about = (name: string, text: string, item: TextKey = "item.anchorages"): void =>
    tell(`${t(item, { name: `"${name}"` })}: ${text}`);
  let last: number | undefined;
  function nowAndAgain(name: string, text: string, item?: TextKey): void {
    if (Date.now() - (last ??= Date.now()) < pause) return;
    last = Date.now();
    about(name, text, item);
  }
  const onTruss = (model: string, share: number): void =>
    nowAndAgain(model, t("progress.truss", { percent: Math.floor(100 * share) }), "item.strutTieModels");
  return {
    onTruss,
    onCompare: onTruss,
    onEstimate: (name, estimates) => estimates.forEach((estimate) => about(name, estimateText(estimate, presenter))),
    onSolid: (name, share) => nowAndAgain(name, t("progress.solid", { percent: Math.floor(100 * share) })),
    onSearch: (name, method, sets) =>
      nowAndAgain(name, t("progress.search", { method: t(`method.${method}`), sets: quantity(sets, "count") })),
  };
}
