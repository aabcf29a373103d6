import type { Point } from "../../geometry/ring.ts";
import { message } from "../../i18n/message.ts";
import { own } from "../../lists.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/refusal.ts";
import { mapped, numberOf, piecesOf, pointOf, type Piece } from "./curves.ts";
import { parseDxf, textOf, type Entity } from "./entities.ts";
import { signature } from "./layer-names.ts";

export interface Layer {
  name: string;
  /** The pieces of each entity, end to end. */
  curves: Piece[][];
  /** Shapes that could not be read. */
  unread: { type: string; line: number }[];
}

/** The lines of a DXF file's model space, seen from above, in the file's own unit. */
export interface Drawing {
  unit: string | undefined;
  /** Whether it was exported from here. */
  isOurs: boolean;
  layers: Layer[];
}

/** By the value of $INSUNITS. The survey foot is longer by two parts in a million. */
export const drawingUnits: Record<string, string> = { 1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 21: "ft" };

type Move = (point: Point) => Point;

/** These have their coordinates in their own plane, whose x runs backwards when it faces down. */
const inOwnPlane = (entity: Entity): boolean =>
  ["ARC", "CIRCLE", "LWPOLYLINE", "INSERT"].includes(entity.type) ||
  (entity.type === "POLYLINE" && !(numberOf(entity, 70) & 8));

/** A line that rises in z would be flattened to its plan. */
function leavesPlane(entity: Entity): boolean {
  const holders =
    entity.type === "POLYLINE" ? entity.children : ["LINE", "SPLINE"].includes(entity.type) ? [entity] : [];
  const levels = holders.flatMap(({ groups }) =>
    groups.flatMap(([code, value]) => (code === 30 || code === 31 ? [Number(value)] : [])),
  );
  const faces = entity.type !== "LINE" && Math.hypot(numberOf(entity, 210), numberOf(entity, 220)) > 1e-6;
  return faces || levels.some((level) => Math.abs(level - (levels[0] ?? 0)) > 1e-4);
}

function inserted(insert: Entity, block: Entity, column: number, row: number): Move {
  const [[x0, y0], [baseX, baseY], turn] = [
    pointOf(insert, 10),
    pointOf(block, 10),
    (numberOf(insert, 50) * Math.PI) / 180,
  ];
  const [wide, high, right, up] = [
    numberOf(insert, 41, 1),
    numberOf(insert, 42, 1),
    column * numberOf(insert, 44),
    row * numberOf(insert, 45),
  ];
  return ([x, y]) => {
    const [u, v] = [(x - baseX) * wide + right, (y - baseY) * high + up];
    return [x0 + u * Math.cos(turn) - v * Math.sin(turn), y0 + u * Math.sin(turn) + v * Math.cos(turn)];
  };
}

export function readDrawing(text: string, file: string): Drawing {
  const { header, blocks, entities } = parseDxf(text, file);
  const layers = new Map<string, Layer>();
  let work = 0;
  function spend(amount: number): void {
    if ((work += amount) > limits.drawingPoints)
      throw new Refusal(message("import.drawingTooLarge", { file, limit: limits.drawingPoints }));
  }

  function draw(entity: Entity, outer: Move, host: string, depth: number): void {
    spend(1 + entity.groups.length / 50);
    if (numberOf(entity, 67) === 1 || numberOf(entity, 60) === 1) return;
    const given = textOf(entity, 8) ?? "0";
    const name = given === "0" ? host : given;
    const layer = layers.get(name.toUpperCase()) ?? { name, curves: [], unread: [] };
    layers.set(name.toUpperCase(), layer);
    const move: Move = inOwnPlane(entity) && numberOf(entity, 230, 1) < 0 ? ([x, y]) => outer([-x, y]) : outer;
    const isTilted = leavesPlane(entity);
    const block =
      entity.type === "INSERT" && depth < 16 && !isTilted
        ? blocks.get(textOf(entity, 2)?.toUpperCase() ?? "")
        : undefined;
    if (block) {
      const [columns = 1, rows = 1] = [70, 71].map((code) => Math.max(1, numberOf(entity, code, 1)));
      spend(columns * rows);
      for (let place = 0; place < columns * rows; place++) {
        const inner = inserted(entity, block, place % columns, Math.floor(place / columns));
        for (const child of block.children) draw(child, (point) => move(inner(point)), name, depth + 1);
      }
      return;
    }
    const pieces = entity.type === "INSERT" ? undefined : piecesOf(entity)?.map((piece) => mapped(piece, move));
    spend(pieces?.length ?? 0);
    const isSound = pieces?.every(({ from, to, middle = from }) => [...from, ...to, ...middle].every(Number.isFinite));
    if (!pieces || !isSound || (isTilted && pieces.length)) layer.unread.push({ type: entity.type, line: entity.line });
    else if (pieces.length) layer.curves.push(pieces);
  }

  for (const entity of entities) draw(entity, (point) => point, "0", 0);
  return {
    isOurs: header.get(signature[0]) === signature[1],
    unit: own(drawingUnits, header.get("$INSUNITS") ?? ""),
    layers: [...layers.values()].filter(({ curves, unread }) => curves.length + unread.length > 0),
  };
}
