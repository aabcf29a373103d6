import type { Point } from "../../geometry/ring.ts";
import { minus, size } from "../../geometry/vector.ts";
import { at, sum } from "../../lists.ts";
import type { Piece } from "./curves.ts";

/** Ends this close are one point; mm. */
export const closingGap = 0.5;

export interface Chain {
  pieces: Piece[];
  closed: boolean;
  /** A point at which it meets more than one other line. */
  fork?: Point;
}

export const reversed = (pieces: Piece[]): Piece[] =>
  pieces.toReversed().map((piece) => ({ ...piece, from: piece.to, to: piece.from }));

/** Gives the same number to points that are within the closing gap. */
function numbering(): (point: Point) => number {
  const cells = new Map<string, { point: Point; number: number }[]>();
  let count = 0;
  return (point) => {
    const [column = 0, row = 0] = point.map((value) => Math.floor(value / closingGap));
    const around = [-1, 0, 1].flatMap((right) =>
      [-1, 0, 1].flatMap((up) => cells.get(`${column + right} ${row + up}`) ?? []),
    );
    const near = around.find((known) => size(minus(known.point, point)) <= closingGap);
    if (!near) cells.set(`${column} ${row}`, [...(cells.get(`${column} ${row}`) ?? []), { point, number: count }]);
    return near?.number ?? count++;
  };
}

interface Edge {
  pieces: Piece[];
  ends: [number, number];
}

/** Lines drawn twice count once. */
function edgesOf(curves: Piece[][]): Edge[] {
  const [numberOf, centres] = [numbering(), numbering()];
  const edges = new Map<string, Edge>();
  for (const pieces of curves) {
    if (sum(pieces, ({ from, to }) => size(minus(to, from))) <= closingGap) continue;
    const ends: Edge["ends"] = [numberOf(at(pieces, 0).from), numberOf(at(pieces, -1).to)];
    const centre = ([0, 1] as const).map(
      (axis) => sum(pieces, ({ from, to, middle }) => middle?.[axis] ?? (from[axis] + to[axis]) / 2) / pieces.length,
    );
    const key = `${ends.toSorted((a, b) => a - b).join()} ${pieces.length} ${centres(centre as Point)}`;
    if (!edges.has(key)) edges.set(key, { pieces, ends });
  }
  return [...edges.values()];
}

/** Joins curves end to end, in whatever order and direction they were drawn. Coordinates are in mm. */
export function chainsOf(curves: Piece[][]): Chain[] {
  const edges = edgesOf(curves);
  const meeting = Map.groupBy(
    edges.flatMap((edge) => (edge.ends[0] === edge.ends[1] ? [] : edge.ends.map((node) => ({ node, edge })))),
    ({ node }) => node,
  );
  const used = new Set<Edge>();

  /** Onwards from a node, as far as the way is plain. */
  function follow(start: number): { pieces: Piece[]; node: number } {
    const found = { pieces: [] as Piece[], node: start };
    for (;;) {
      const here = meeting.get(found.node) ?? [];
      const edge = here.length === 2 ? here.find((each) => !used.has(each.edge))?.edge : undefined;
      if (!edge) return found;
      used.add(edge);
      const forwards = edge.ends[0] === found.node;
      for (const piece of forwards ? edge.pieces : reversed(edge.pieces)) found.pieces.push(piece);
      found.node = edge.ends[forwards ? 1 : 0];
    }
  }

  return edges.flatMap((edge): Chain[] => {
    if (used.has(edge)) return [];
    used.add(edge);
    if (edge.ends[0] === edge.ends[1]) return [{ pieces: edge.pieces, closed: true }];
    const [after, before] = [follow(edge.ends[1]), follow(edge.ends[0])];
    const pieces = [...reversed(before.pieces), ...edge.pieces, ...after.pieces];
    const forks = (node: number): boolean => (meeting.get(node)?.length ?? 0) > 2;
    const fork = forks(before.node) ? at(pieces, 0).from : forks(after.node) ? at(pieces, -1).to : undefined;
    return [{ pieces, closed: after.node === before.node, fork }];
  });
}
