import { extent, type Point } from "../../shared/geometry/ring.ts";
import { leftOf, step } from "../../shared/geometry/vector.ts";
import type { StrutTieDraft } from "../../shared/model/draft.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";
import type { Pointing } from "../../shared/report/figures/pointer.tsx";
import { regionSketch, type SketchNode } from "../../shared/strut-tie/sketch.ts";
import { markers, numbersOf, vertexMarks } from "./marks.ts";

const { dot, line, ring, dimension, arrow } = markers("region");

function nodeMarks({ point, bearing }: SketchNode, field: Path[number], size: number): Pointing[] {
  const about = (centre: Point, way: Point): Pointing[] => [
    dimension(step(centre, way, -size / 2), step(centre, way, size / 2)),
  ];
  if (field === "x" || field === "y") return [dimension(field === "x" ? [0, point[1]] : [point[0], 0], point)];
  if (!bearing || Number.isNaN(size)) return [];
  if (field === "plate") return about(bearing.point, leftOf(bearing.normal));
  return field === "zoneLength"
    ? about(point, leftOf(bearing.normal))
    : field === "zoneDepth"
      ? about(point, bearing.normal)
      : [];
}

export function trussMarks(model: StrutTieDraft, path: Path): Pointing[] {
  const [{ nodes, members, rings, zones, bounds }, [list, row, field = ""]] = [regionSketch(model), path];
  const [index, size] = [Number(row), numbersOf(valueAt(model, path.slice(0, -1)))(field)];
  const node =
    list === "nodes"
      ? nodes[index]
      : list === "loads"
        ? nodes.find((each) => each?.id === model.loads?.[index]?.node)
        : undefined;
  if (node && bounds && (field === "fx" || field === "fy")) {
    const length = (size < 0 ? -1 : 1) * 0.25 * extent(bounds, 1);
    return [arrow(node.point, step(node.point, field === "fx" ? [1, 0] : [0, 1], length))];
  }
  if (node) return [dot(node.point), ...nodeMarks(node, field, size)];
  const [from, to] = (list === "members" ? members[index]?.ends : undefined) ?? [];
  if (from && to)
    return [
      line(from.point, to.point),
      ...(field === "from" ? [dot(from.point)] : field === "to" ? [dot(to.point)] : []),
    ];
  const outline =
    list === "zones" ? zones[index]?.outline : list === "thickness" || list === "concrete" ? rings[0] : undefined;
  return vertexMarks("region", model, path) ?? (outline ? [ring(...outline)] : []);
}
