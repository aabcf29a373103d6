import { boundsOf, type Point, type Ring } from "../../shared/geometry/ring.ts";
import { girderSketch, type GirderSketch } from "../../shared/girder/sketch.ts";
import type { GirderDraft } from "../../shared/model/draft.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";
import type { Pointing } from "../../shared/report/figures/pointer.tsx";
import { markers, numbersOf, vertexMarks } from "./marks.ts";

const [{ dot, line, dimension, arrow }, inSection] = [markers("elevation"), markers("section")];

function tendonMarks(
  girder: GirderDraft,
  { profile, index, offsets = [0, 0] }: GirderSketch["tendons"][number],
  [field, point, name]: Path,
): Pointing[] {
  const [tendon, { from, to, height }] = [girder.tendons?.[index], profile];
  const [read, on] = [numbersOf(tendon), (x: number): Point => [x, height(x)]];
  const along = (start: number, end: number): Pointing =>
    line(...Array.from({ length: 81 }, (_, step) => on(start + ((end - start) * step) / 80)));
  const [first, last, jackFrom] = [
    from + read("debondStart", 0),
    to - read("debondEnd", 0),
    tendon?.jackFrom ?? "start",
  ];
  switch (field) {
    case "profile": {
      const [x = NaN, before = NaN] = [0, 1].map((back) => numbersOf(tendon?.profile[Number(point) - back])("x"));
      const place = name === "midY" ? (x + before) / 2 : x;
      return [dot(on(place)), name === "x" ? dimension([0, height(x)], on(x)) : dimension([place, 0], on(place))];
    }
    case "jackFrom":
    case "jackingForce":
    case "anchorSet":
      return [...(jackFrom === "end" ? [] : [from]), ...(jackFrom === "start" ? [] : [to])].map((x) => dot(on(x)));
    case "debondStart":
      return [dimension(on(from), on(first))];
    case "debondEnd":
      return [dimension(on(last), on(to))];
    case "transferLength":
      return [dimension(on(first), on(first + read(field))), dimension(on(last - read(field)), on(last))];
    case "offset":
    case "endOffset": {
      const [x, offset] = field === "offset" ? [from, offsets[0]] : [to, offsets[1]];
      return [dot(on(x)), inSection.dimension([0, height(x)], [offset, height(x)])];
    }
    default:
      return [along(from, to)];
  }
}

export function girderMarks(girder: GirderDraft, path: Path): Pointing[] {
  const [sketch, [list, row, ...rest]] = [girderSketch(girder), path];
  const outlines = sketch.parts.map(({ ringsAt, from, to }): Ring => ringsAt?.((from + to) / 2).outline ?? []);
  const {
    min: [left, low],
    max: [right, high],
  } = boundsOf(outlines.flat());
  const [owner, middle] = [valueAt(girder, path.slice(0, -1)), (low + high) / 2];
  const [read, field] = [numbersOf(owner), path.at(-1) ?? ""];
  const [station, stretch] = [
    (x: number): Pointing => line([x, low], [x, high]),
    (from: number, to: number, y = middle): Pointing => dimension([from, y], [to, y]),
  ];
  const event = list === "events" ? girder.events[Number(row)] : undefined;
  const tendon = sketch.tendons.find(({ index, id }) => (list === "tendons" ? index === row : id === event?.tendon));
  const part = sketch.parts.find(({ index, id }) => (list === "parts" ? index === row : id === event?.part));
  if (tendon) return tendonMarks(girder, tendon, list === "tendons" ? rest : []);
  if (list === "supports" || event?.x !== undefined) return [station(read("x"))];
  if (row === "stations") return [station(read(field))];
  if (list === "loads")
    return rest[0] === "points"
      ? [arrow([read("x"), high], [read("x"), middle])]
      : [stretch(read("from", sketch.from), read("to", sketch.to), high)];
  if (field === "transition")
    return [stretch(read("from") - read(field, 0), read("from")), stretch(read("to"), read("to") + read(field, 0))];
  const vertex = vertexMarks("section", girder, path);
  if (vertex || rest[0] === "tapers") return vertex ?? [stretch(read("from"), read("to"))];
  if (!part) return [];
  const outline = outlines[sketch.parts.indexOf(part)] ?? [];
  return [
    stretch(part.from, part.to),
    outline.length ? inSection.ring(...outline) : inSection.line([left, part.y], [right, part.y]),
  ];
}
