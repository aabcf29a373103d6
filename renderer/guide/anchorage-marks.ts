import { boundsOf, type Point } from "../../shared/geometry/ring.ts";
import type { AnchorageDraft } from "../../shared/model/draft.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";
import { sketchOf, type SketchedAnchor } from "../../shared/model/sketch.ts";
import type { Pointing } from "../../shared/report/figures/pointer.tsx";
import { boxAt, markers, numbersOf, vertexMarks } from "./marks.ts";

const { line, ring, dimension, arrow } = markers("end");

const plate = ({ x, y, width, height }: SketchedAnchor): Pointing => ring(...boxAt([x, y], width, height));

function anchorMarks(anchor: SketchedAnchor, field: Path[number] | undefined, given: unknown): Pointing[] {
  const { x, y, width, height, duct } = anchor;
  const across = (size: number): Pointing => dimension([x - size / 2, y], [x + size / 2, y]);
  // The arrow shows the way that the tendon drifts as it goes in.
  const way = numbersOf(given)(field ?? "", 0) < 0 ? -1 : 1;
  switch (field) {
    case "x":
      return [dimension([0, y], [x, y])];
    case "y":
      return [dimension([x, 0], [x, y])];
    case "width":
      return [across(width)];
    case "height":
      return [dimension([x, y - height / 2], [x, y + height / 2])];
    case "duct":
      return [across(duct)];
    case "verticalAngle":
      return [arrow([x, y], [x, y + way * 1.5 * height])];
    case "horizontalAngle":
      return [arrow([x, y], [x + way * 1.5 * width, y])];
    default:
      return [plate(anchor)];
  }
}

export function anchorageMarks(anchorage: AnchorageDraft, path: Path): Pointing[] {
  const [{ anchors, outline, voids, middle }, [list, row, field], value] = [
    sketchOf(anchorage),
    path,
    valueAt(anchorage, path),
  ];
  const anchor = list === "anchors" ? anchors.find(({ index }) => index === row) : undefined;
  if (anchor) return anchorMarks(anchor, field, anchorage.anchors[anchor.index]);
  if (list === "diaphragm" && row === "thickness") return voids.map((points) => ring(...points));
  if (list === "concrete" || list === "strengthAtStressing") return [ring(...outline)];
  if (list === "rules" && row === "eccentricity")
    return [-1, 1].map((side) => dimension([middle, 0], [middle + side * Number(value), 0]));
  if (row === "cuts") {
    const [cut, { min, max }] = [anchorage.solid?.cuts?.[Number(field)], boundsOf(outline)];
    const [read, axis] = [numbersOf(cut), cut?.normal === "x" ? 1 : 0] as const;
    const ends = [read("from", min[axis]), read("to", max[axis])].map((along): Point =>
      axis ? [read("at"), along] : [along, read("at")],
    );
    return cut?.normal === "z" ? [ring(...outline)] : [line(...ends)];
  }
  return vertexMarks("end", anchorage, path) ?? anchors.filter(({ id }) => id === value).map(plate);
}
