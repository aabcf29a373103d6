import type { Results } from "../../analyse.ts";
import { boundsOf, extent, type Point } from "../../geometry/ring.ts";
import { plus, times } from "../../geometry/vector.ts";
import { girderSketch } from "../../girder/sketch.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at, pairs } from "../../lists.ts";
import type { Draft, GirderDraft, StrutTieDraft } from "../../model/draft.ts";
import type { ProfilePoint } from "../../model/girder-schema.ts";
import type { Place } from "../../model/items.ts";
import type { StrutTieResult } from "../../strut-tie/results/types.ts";
import { regionSketch } from "../../strut-tie/sketch.ts";
import { anchorageDxf } from "./anchorage.ts";
import { sectionLayers, tendonPrefix } from "./layer-names.ts";
import { DrawingSheet } from "./sheet.ts";

/** The elevation, with each tendon on a layer of its own. */
function girderDxf(girder: GirderDraft, { system }: Presenter): string {
  const [sheet, { parts, supports, tendons, from, to }] = [new DrawingSheet(system), girderSketch(girder)];
  sheet.textHeight = (to - from) / 400;
  let lowest = Infinity;
  for (const { stations, ringsAt } of parts) {
    if (!ringsAt) continue;
    const sides = pairs(stations).flatMap(([start, end]) =>
      [start, end].map((x) => ({ x, ...boundsOf(ringsAt(x, (start + end) / 2).outline) })),
    );
    sheet.polyline(
      "CONCRETE",
      [...sides.map(({ x, min }): Point => [x, min[1]]), ...sides.toReversed().map(({ x, max }): Point => [x, max[1]])],
      true,
    );
    lowest = Math.min(lowest, ...sides.map(({ min }) => min[1]));
  }
  const [base, side] = [Number.isFinite(lowest) ? lowest : 0, 2 * sheet.textHeight];
  for (const { x } of supports)
    sheet.polyline(
      "SUPPORTS",
      [
        [x, base],
        [x - side / 2, base - side],
        [x + side / 2, base - side],
      ],
      true,
    );
  for (const { id, index, profile } of tendons) {
    sheet.profile(tendonPrefix + id, at(girder.tendons ?? [], index).profile as ProfilePoint[]);
    const x = profile.from + ((profile.to - profile.from) * (1 + (index % 8))) / 40;
    sheet.text("TEXT", [x, profile.height(x) + 0.2 * sheet.textHeight], id);
  }
  return sheet.toString();
}

/** A member that is a strut in one combination and a tie in another is on both layers. */
function trussDxf(model: StrutTieDraft, result: StrutTieResult | undefined, { system, quantity }: Presenter): string {
  const [sheet, { rings, zones, nodes, members, bounds }] = [new DrawingSheet(system), regionSketch(model)];
  if (bounds) sheet.textHeight = Math.max(extent(bounds, 0), extent(bounds, 1), 100) / 230;
  for (const [index, ring] of rings.entries())
    if (ring.length > 2) sheet.polyline(at(sectionLayers, Math.min(index, 1)), ring, true);
  for (const { outline } of zones) if (outline.length > 2) sheet.polyline("THICKNESS", outline, true);
  for (const node of nodes.filter((each) => each !== undefined)) {
    sheet.circle("NODES", node.point, sheet.textHeight / 3);
    sheet.text("TEXT", plus(node.point, times([1, 1], sheet.textHeight / 2)), node.id);
  }
  for (const [index, member] of members.entries()) {
    if (!member) continue;
    const [[{ point: from }, { point: to }], { strut, tie } = {}] = [member.ends, result?.members[index]];
    for (const layer of strut || tie ? [strut && "STRUTS", tie && "TIES"] : ["MEMBERS"])
      if (layer) sheet.line(layer, from, to);
    const bars = tie?.provided && `${tie.provided.count}-${tie.provided.bar}`;
    const words = [
      member.id,
      strut && quantity(-strut.factoredForce, "force"),
      tie && quantity(tie.factoredForce, "force"),
      bars,
    ];
    const turn = (Math.atan((to[1] - from[1]) / (to[0] - from[0])) * 180) / Math.PI || 0;
    const [first, second] =
      from[0] < to[0] || (from[0] === to[0] && turn > 0 === from[1] < to[1]) ? [from, to] : [to, from];
    sheet.text("TEXT-FORCES", plus(times(first, 0.85), times(second, 0.15)), words.filter(Boolean).join("  "), turn);
  }
  return sheet.toString();
}

/** Undefined for an item that has no drawing, and for an anchorage that is not calculated. */
export function dxfOf(
  draft: Draft,
  { list, index }: Place,
  results: Pick<Results, "anchorages" | "strutTieModels">,
  presenter: Presenter,
): string | undefined {
  const [girder, anchorage, model] = [draft.girders?.[index], draft.anchorages?.[index], draft.strutTieModels?.[index]];
  if (list === "girders") return girder && girderDxf(girder, presenter);
  if (list === "strutTieModels")
    return (
      model &&
      trussDxf(
        model,
        results.strutTieModels.find(({ id }) => id === model.id),
        presenter,
      )
    );
  const result = results.anchorages.find(({ id }) => id === anchorage?.id);
  return list === "anchorages" && anchorage && result ? anchorageDxf(anchorage, result, presenter) : undefined;
}
