import type { AnchorageResult } from "../../anchorage/analyse-anchorage.ts";
import { axisOf } from "../../anchorage/end-block.ts";
import type { SteelItem } from "../../anchorage/steel/schedule.ts";
import { planeNames, type PlaneName } from "../../codes/basis.ts";
import { boxAround, extent, type Point } from "../../geometry/ring.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at, largest } from "../../lists.ts";
import type { AnchorageDraft } from "../../model/draft.ts";
import { sketchOf } from "../../model/sketch.ts";
import { sectionLayers } from "./layer-names.ts";
import { DrawingSheet } from "./sheet.ts";

const planeOf = ({ zone }: SteelItem): PlaneName => (/vertical|top|bottom/.test(zone) ? "vertical" : "horizontal");

/** From the loaded face, the depth of each layer of bars. They are centred in their band, but never start before it. */
export function depthsOf({ zone, from, to, provided, proposal }: SteelItem): number[] {
  const { count, spacing } = provided?.bars ?? proposal;
  if (/^(face|spalling)-/.test(zone)) return [from];
  const first = from + Math.max(0, (to - from - (count - 1) * spacing) / 2);
  return Array.from({ length: count }, (_, index) => first + index * spacing);
}

function drawSteel(sheet: DrawingSheet, item: SteelItem, mark: number): void {
  const layer = `STEEL-${item.zone.toUpperCase()}`;
  for (const [low, high] of item.reaches) {
    const isAlong = item.zone.startsWith("edge-");
    const lines = isAlong
      ? [
          [
            [item.from, low],
            [item.to, low],
          ],
        ]
      : depthsOf(item).map((z) => [
          [z, low],
          [z, high],
        ]);
    for (const [from, to] of lines as [Point, Point][]) sheet.line(layer, from, to);
    const [[z, start], [, end]] = at(lines as [Point, Point][], -1);
    sheet.text(
      layer,
      [isAlong ? item.to / 2 : z + 0.2 * sheet.textHeight, start + (0.15 + 0.17 * (mark % 5)) * (end - start)],
      String(mark),
    );
  }
}

function scheduleLine(item: SteelItem, mark: number, { t, quantity }: Presenter): string {
  const { spacing, ...bars } = item.provided?.bars ?? item.proposal;
  const zone = [t(`zone.${item.zone}`), item.anchors.join(" ")].filter(Boolean).join(", ");
  const status = item.provided
    ? t(item.checks.some((check) => check.status === "fail") ? "export.barsFail" : "export.barsProvided")
    : t("export.barsProposed");
  return t("export.bars", { mark, zone, ...bars, spacing: quantity(spacing, "length"), status });
}

/** The end face at the model's coordinates. To its right, for each plane, the steel and the design order's last truss. */
export function anchorageDxf(anchorage: AnchorageDraft, result: AnchorageResult, presenter: Presenter): string {
  const { t, quantity, system } = presenter;
  const [sheet, { outline, voids, openings = [] }, { bounds }] = [
    new DrawingSheet(system),
    sketchOf(anchorage),
    result.girder,
  ];
  const gap = Math.max(extent(bounds, 0), extent(bounds, 1)) / 6;
  sheet.textHeight = Math.min(gap / 8, extent(bounds, 1) / 40);
  const title = (left: number, top: number, text: string): void =>
    sheet.text("TEXT", [left, top + sheet.textHeight], text);

  title(bounds.min[0], bounds.max[1], `${result.id}: ${t("figure.endView")}`);
  sheet.polyline(sectionLayers[0], outline, true);
  for (const ring of voids) sheet.polyline(sectionLayers[1], ring, true);
  for (const ring of openings) sheet.polyline("OPENINGS", ring, true);
  for (const { id, centre, plate, duct } of result.anchors) {
    const { min, max } = boxAround(centre, plate);
    sheet.box("PLATES", min, max);
    if (duct) sheet.circle("DUCTS", centre, duct / 2);
    sheet.text("TEXT", [max[0] + 0.3 * sheet.textHeight, centre[1]], id);
  }
  const lines = [...result.steel.map((item, index) => scheduleLine(item, index + 1, presenter)), t("export.steelNote")];
  for (const [row, line] of lines.entries())
    sheet.text("TEXT", [bounds.min[0], bounds.min[1] - gap - 1.8 * row * sheet.textHeight], line);

  const last = at(
    at(
      result.orders.filter(({ id }) => id === result.designOrder),
      0,
    ).stages,
    -1,
  );
  let left = bounds.max[0] + gap;
  for (const plane of planeNames) {
    const [axis, { nodes, members }] = [axisOf(plane), last.strutTie[plane]];
    const steel = result.steel.filter((item) => planeOf(item) === plane);
    const length = Math.max(
      largest(nodes, ({ z }) => z),
      largest(steel, ({ to }) => to),
    );
    for (const view of ["steel", "truss"] as const) {
      sheet.origin = [left, bounds.min[1] - bounds.min[axis]];
      left += length + gap;
      title(0, bounds.max[axis], t(`export.${view}View`, { plane: t(`planeTitle.${plane}`) }));
      sheet.box("CONCRETE", [0, bounds.min[axis]], [length, bounds.max[axis]]);
      for (const { centre, plate } of result.anchors)
        sheet.box(
          "PLATES",
          [-sheet.textHeight / 2, centre[axis] - plate[axis] / 2],
          [0, centre[axis] + plate[axis] / 2],
        );
      if (view === "steel") for (const item of steel) drawSteel(sheet, item, result.steel.indexOf(item) + 1);
      for (const { from, to, force } of view === "truss"
        ? members.filter((member) => Math.abs(member.force) > 1)
        : []) {
        const [a, b] = [at(nodes, from), at(nodes, to)];
        sheet.line(force > 0 ? "TRUSS-TIES" : "TRUSS-STRUTS", [a.z, a.s], [b.z, b.s]);
        if (force > 0)
          sheet.text(
            "TEXT-FORCES",
            [(a.z + b.z) / 2, Math.min(a.s, b.s)],
            quantity(force, "force"),
            a.z === b.z ? 90 : 0,
          );
      }
    }
  }
  return sheet.toString();
}
