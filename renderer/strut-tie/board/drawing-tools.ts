import { boundsOf, type Point, type Ring } from "../../../shared/geometry/ring.ts";
import { minus, size } from "../../../shared/geometry/vector.ts";
import { at } from "../../../shared/lists.ts";
import type { StrutTieDraft } from "../../../shared/model/draft.ts";
import { addMember, addNode, addNodeLoad, pointOf } from "../../../shared/model/strut-tie-edits.ts";
import { block } from "../../../shared/model/strut-tie-templates/template.ts";
import type { Chosen, Tool } from "../workbench.ts";

// What a point, clicked or typed, does to a model. `pending` are the points given before it.

export interface Stroke {
  pending: Point[];
  chosen?: Chosen;
}

const isSame = (a: Point | undefined, b: Point): boolean => a !== undefined && size(minus(a, b)) < 1e-6;

function nodeFor(model: StrutTieDraft, point: Point): number {
  const found = model.nodes.findIndex((node) => isSame(pointOf(node), point));
  return found < 0 ? addNode(model, point) : found;
}

/** Two points are a rectangle's opposite corners. Points that enclose nothing stay pending. */
export function closeRing(model: StrutTieDraft, tool: Tool, pending: Point[]): Stroke {
  if (pending.length < 2) return { pending };
  const { min, max } = boundsOf(pending);
  if (min[0] === max[0] || min[1] === max[1]) return { pending };
  const ring: Ring = pending.length === 2 ? block(...min, ...max) : pending;
  if (tool === "outline") model.outline = ring;
  if (tool === "opening") (model.voids ??= []).push(ring);
  if (tool === "zone") (model.zones ??= []).push({ thickness: model.thickness, outline: ring });
  return { pending: [] };
}

/** The first support is pinned and the rest are rollers. Another click gives the next kind, and at last none. */
function cycleSupport({ nodes }: StrutTieDraft, row: number): void {
  const node = at(nodes, row);
  const pinned = nodes.some((other) => other !== node && other.fix === "xy");
  const kinds = pinned ? (["y", "x", "xy"] as const) : (["xy", "y", "x"] as const);
  const next = kinds[kinds.findIndex((kind) => kind === node.fix) + 1];
  if (next) node.fix = next;
  else delete node.fix;
}

export function place(model: StrutTieDraft, tool: Exclude<Tool, "select">, pending: Point[], point: Point): Stroke {
  const last = pending.at(-1);
  if (tool === "outline" || tool === "opening" || tool === "zone")
    return isSame(last, point) || isSame(pending[0], point)
      ? closeRing(model, tool, pending)
      : { pending: [...pending, point] };

  if (tool === "member") {
    if (!last || isSame(last, point)) return { pending: last ? [] : [point] };
    const [from = "", to = ""] = [last, point].map((end) => at(model.nodes, nodeFor(model, end)).id);
    const row = addMember(model, from, to);
    return { pending: [point], chosen: row === undefined ? undefined : { list: "members", row } };
  }

  const row = nodeFor(model, point);
  if (tool === "support") cycleSupport(model, row);
  const { id } = at(model.nodes, row);
  if (tool === "load" && !model.loads?.some(({ node }) => node === id)) addNodeLoad(model, id);
  return { pending: [], chosen: { list: "nodes", row } };
}
