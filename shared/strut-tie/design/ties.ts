import * as statics from "../../codes/statics/strut-tie.ts";
import { check, type Check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import type { Point } from "../../geometry/ring.ts";
import { acuteAngle, angleBetween, cross, dot, leftOf, step, times, unit } from "../../geometry/vector.ts";
import { message } from "../../i18n/message.ts";
import { at, governing, largest, smallest } from "../../lists.ts";
import type { Bar } from "../../model/catalogues.ts";
import { strutTieDefaults } from "../../model/strut-tie-schema.ts";
import { contains, eitherWay, exitOf, piecesOf, staysIn, thicknessAt, toCorner } from "../model/body.ts";
import { wayFrom, type Truss } from "../model/truss.ts";
import { shadowOf } from "./box.ts";
import type { State } from "./state.ts";

export interface Bars {
  bar: Bar;
  count: number;
}

/** What a tie needs and the room that it has, whatever its bars. */
export interface Tie {
  member: number;
  /** The loading of its largest force. */
  loading: number;
  force: number;
  steps: Trace[];
  required: Trace;
  thickness: number;
  /** Left out where the concrete is not drawn, or the tie is not in it. */
  room: Trace | undefined;
  top: boolean;
  /** The ends at which force is anchored, each under the loading that leaves it the least length. */
  anchorages: { node: number; available: Trace }[];
  /** The narrowest of the faces that anchor it: its bars are to be spread over this. */
  spread: number | null;
}

/**
 * The tie leaves the extended nodal zone where it comes out of the resultant of the struts that lie over it. Struts that
 * balance less than half of the anchored force do not count.
 */
function availableAt(truss: Truss, { zones }: State, member: number, node: number): Trace[] {
  const { box, faces = [] } = zones[node] ?? {};
  const anchored = faces.find((face) => face.member === member);
  if (!truss.body || !box || !anchored) return [];
  const way = wayFrom(truss, node, member);
  const resultant = faces
    .filter((face) => face.kind === "strut" && angleBetween(face.way, way) >= 90 - 1e-6)
    .reduce<Point>((so, face) => step(so, face.way, -face.force), [0, 0]);
  const over = dot(resultant, way) >= anchored.force / 2 ? [unit(resultant)] : [];
  const inBox = Math.min(
    box.length / 2 / (Math.abs(cross(way, box.normal)) || 1e-12),
    box.depth / 2 / (Math.abs(cross(way, leftOf(box.normal))) || 1e-12),
  );
  const reach = largest(over, (strut) => shadowOf(box, leftOf(strut)) / (Math.abs(cross(strut, way)) || 1e-12), inBox);
  return [
    statics.anchorageLength.trace({
      ahead: Math.min(reach, at(truss.spans, member).length / 2),
      behind: exitOf(truss.body, at(truss.points, node), times(way, -1)).distance,
      cover: truss.cover,
    }),
  ];
}

function placeOf({ body, spans, source, cover }: Truss, member: number): Pick<Tie, "thickness" | "room" | "top"> {
  const span = at(spans, member);
  if (!body || !contains(body, span.start) || !staysIn(body, span))
    return { thickness: source.thickness, room: undefined, top: false };
  // Just inside its ends, since a tie may stop on the cut that bounds the region.
  const stations = [1e-4, 0.5, 1 - 1e-4].map((share) => step(span.start, span.along, share * span.length));
  const e = Math.min(
    toCorner(body, span),
    smallest(stations, (point) => eitherWay(body, point, leftOf(span.along))),
  );
  return {
    thickness: smallest(piecesOf(body, span), ({ middle }) => thicknessAt(body, middle)),
    room: statics.roomForBars.trace({ e, cover }),
    top: acuteAngle(span.along, [1, 0]) <= 45 && stations.some((point) => exitOf(body, point, [0, -1]).distance > 300),
  };
}

/** Undefined for a member that no loading pulls. */
export function tieOf(truss: Truss, states: State[], member: number): Tie | undefined {
  const loading = governing([...states.keys()], (index) => at(states, index).forces[member] ?? 0);
  const T = at(states, loading).forces[member] ?? 0;
  if (T <= 0) return undefined;
  const [{ joints, tendon }, { code, fy }] = [at(truss.links, member), truss];
  const [bars, strand] = [code.barStress(fy), tendon && code.strandStress({ ...tendon, fy })];
  const pulled = states.filter(({ forces }) => (forces[member] ?? 0) > 0);
  const widths = pulled.flatMap(({ zones }) =>
    joints.flatMap((node) => zones[node]?.faces.find((face) => face.member === member)?.width ?? []),
  );
  return {
    member,
    loading,
    force: T,
    steps: strand ? [bars, strand] : [bars],
    required:
      tendon && strand
        ? statics.barsBesideStrand.trace({ T, fs: bars.value, Aps: tendon.area, fps: strand.value })
        : statics.barsForTie.trace({ T, fs: bars.value }),
    ...placeOf(truss, member),
    anchorages: joints.flatMap((node) => {
      const lengths = pulled.flatMap((state) => availableAt(truss, state, member, node));
      return lengths.length ? [{ node, available: governing(lengths, ({ value }) => -value) }] : [];
    }),
    spread: widths.length ? Math.min(...widths) : null,
  };
}

export function layersOf({ cover }: Truss, { thickness }: Tie, { bar: { diameter }, count }: Bars): number {
  const clear = Math.max(diameter, 25);
  return Math.ceil(count / Math.max(1, Math.floor((thickness - 2 * cover + clear) / (diameter + clear))));
}

/** The side cover, or half the gap between the bars of a layer if that is less. */
function concreteAround(truss: Truss, tie: Tie, bars: Bars): number {
  const inLayer = Math.ceil(bars.count / layersOf(truss, tie, bars));
  const gaps = tie.thickness - 2 * truss.cover - inLayer * bars.bar.diameter;
  return inLayer > 1 ? Math.min(truss.cover, gaps / (inLayer - 1) / 2) : truss.cover;
}

/** Undefined where a stirrup's bend or a plate anchors the bars. */
export function developmentOf(truss: Truss, tie: Tie, bars: Bars): Trace | undefined {
  const [{ code, fy, fck, links }, { bar, count }, cover] = [truss, bars, concreteAround(truss, tie, bars)];
  const { ends = strutTieDefaults.ends } = at(links, tie.member);
  if (ends === "stirrup" || ends === "plate" || !tie.required.value) return undefined;
  const share = Math.min(1, tie.required.value / (count * bar.area));
  return code.development({ db: bar.diameter, fy, fck, cover, share, top: tie.top, hooked: ends === "hook" });
}

/** Whether these bars are enough, lie within the cover and can be anchored. */
export function barChecks(truss: Truss, tie: Tie, bars: Bars): Check[] {
  const name = at(truss.links, tie.member).id;
  const depth = statics.layersDepth.trace({ layers: layersOf(truss, tie, bars), db: bars.bar.diameter });
  const across = check(
    message("check.tieAcross", { name }),
    statics.layersDepth.trace({ layers: 1, db: bars.bar.diameter }),
    statics.roomForBars.trace({ e: tie.thickness / 2, cover: truss.cover }),
  );
  const needed = developmentOf(truss, tie, bars);
  const anchored = tie.anchorages.flatMap(({ node, available }) =>
    needed ? [check(message("check.tieAnchorage", { name, node: at(truss.joints, node).id }), needed, available)] : [],
  );
  return [
    check(
      message("check.tieSteel", { name }),
      tie.required,
      statics.barsGiven.trace({ count: bars.count, bar: bars.bar.area }),
      tie.steps,
    ),
    ...(tie.room ? [check(message("check.tieRoom", { name }), depth, tie.room)] : []),
    ...(across.status === "fail" ? [across] : []),
    ...anchored,
  ];
}

/** For a tie whose strand needs no bars beside it. */
export function strandCheck({ links }: Truss, { member, force, required, steps }: Tie): Check {
  const { Aps = 0, fps = 0 } = required.inputs;
  const title = message("check.tieStrand", { name: at(links, member).id });
  return check(
    title,
    statics.tieForce.trace({ T: force }),
    statics.strandResistance.trace({ Aps, fps }),
    steps.slice(1),
  );
}
