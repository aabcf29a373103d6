import type { MouseEvent, ReactNode } from "react";
import { boundsOf } from "../../../geometry/ring.ts";
import type { State } from "../../../girder/results/states.ts";
import type { GirderCheck } from "../../../girder/results/watch.ts";
import { bothSides } from "../../../girder/results/sided.ts";
import type { ServiceResult } from "../../../girder/service/types.ts";
import type { GirderSketch, SketchedPart } from "../../../girder/sketch.ts";
import { largest, own, pairs, smallest } from "../../../lists.ts";
import { ascending } from "../../../model/girder.ts";
import { formatFixed } from "../../../units/units.ts";
import type { Size } from "../../figures/frame.tsx";
import { Pointer } from "../../figures/pointer.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { tendonColour } from "./colours.ts";

interface Props extends Size {
  sketch: GirderSketch;
  /** What has not happened by then is drawn dashed. */
  state?: State;
  /** Their lengths are marked. */
  cracks?: GirderCheck[];
  /** Draws the zone within which the tendons' resultant must lie. */
  zones?: ServiceResult["stations"];
  station?: number;
  selectedTendon?: number;
  onStation?: (x: number) => void;
  onTendon?: (index: number) => void;
}

/** A part's bottom and top along the girder, on both sides of each change. */
function edgesOf({ stations, ringsAt, y }: SketchedPart): { x: number; bottom: number; top: number }[] {
  return pairs(stations).flatMap(([from, to]) =>
    [from, to].map((x) => {
      const bounds = ringsAt && boundsOf(ringsAt(x, (from + to) / 2).outline);
      return { x, bottom: bounds?.min[1] ?? y, top: bounds?.max[1] ?? y };
    }),
  );
}

const shares = Array.from({ length: 13 }, (_, index) => index / 12);

export function Elevation({
  sketch,
  state,
  cracks = [],
  zones = [],
  station,
  selectedTendon,
  onStation,
  onTendon,
  width,
  height,
}: Props): ReactNode {
  const { t, quantity } = usePresenter();
  const parts = sketch.parts.map((part) => ({ part, edges: edgesOf(part) }));
  const tendons = sketch.tendons.map((tendon) => ({
    ...tendon,
    points: tendon.profile.segments.flatMap(({ from, to, height: level }) =>
      shares.map((share) => ({ x: from + share * (to - from), y: level(from + share * (to - from)) })),
    ),
  }));
  const levels = [
    ...parts.flatMap(({ edges }) => edges.flatMap(({ bottom, top }) => [bottom, top])),
    ...tendons.flatMap(({ points }) => points.map(({ y }) => y)),
  ];
  const [low, high] = levels.length
    ? [smallest(levels, (level) => level), largest(levels, (level) => level, -Infinity)]
    : [0, 1];
  const [left, top, bottom] = [12, 14, height - 28];
  const along = (width - 2 * left) / (sketch.to - sketch.from);
  const room = (bottom - top) / (along * (high - low || 1));
  const stretch = room > 1 ? Math.floor(room) : room;
  const x = (value: number): number => Math.round(10 * (left + along * (value - sketch.from))) / 10;
  const y = (value: number): number => Math.round(10 * (bottom - along * stretch * (value - low))) / 10;

  const supports = ascending(
    state ? state.reactions.map((reaction) => reaction.x) : sketch.supports.map((support) => support.x),
  );
  const hinges = state?.hinges ?? sketch.supports.filter(({ hinge }) => hinge).map((support) => support.x);
  const acts = (list: "stress" | "tendonForce", id: string): boolean =>
    !state || state.stations.some((each) => own<unknown>(each[list], id) !== undefined);
  const soffitAt = (at: number): number =>
    Math.min(
      high,
      smallest(
        parts.filter(({ part }) => part.ringsAt && part.from <= at && at <= part.to),
        ({ part }) => boundsOf(part.ringsAt?.(at).outline ?? []).min[1],
      ),
    );

  const zonePath = pairs(bothSides(zones))
    .map(([a, b]) => {
      const [from, to] = [a.magnel?.zone, b.magnel?.zone];
      return from && to ? `M${x(a.x)} ${y(from[0])}V${y(from[1])}L${x(b.x)} ${y(to[1])}V${y(to[0])}z` : "";
    })
    .join("");

  function choose({ clientX, currentTarget }: MouseEvent<SVGSVGElement>): void {
    onStation?.(sketch.from + (clientX - currentTarget.getBoundingClientRect().left - left) / along);
  }

  return (
    <svg
      className="drawing elevation"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={t("figure.elevation")}
      onClick={onStation && choose}
    >
      {parts.map(({ part, edges }) => {
        const outline = [
          ...edges.map((edge) => `${x(edge.x)},${y(edge.bottom)}`),
          ...edges.toReversed().map((edge) => `${x(edge.x)},${y(edge.top)}`),
        ];
        const joined = acts("stress", part.id) && !state?.alone.includes(part.id);
        const solid = part.steel ? "steel" : "concrete";
        return (
          <polygon
            key={part.index}
            className={part.ringsAt ? (joined ? solid : "hidden-edge") : "bars"}
            points={outline.join(" ")}
          />
        );
      })}
      {cracks.flatMap(({ member, ranges }) => {
        const { edges = [] } = parts.find(({ part }) => part.id === member) ?? {};
        const [under, over] = [smallest(edges, (edge) => edge.bottom), largest(edges, (edge) => edge.top, -Infinity)];
        return (edges.length ? ranges : []).map(({ from, to }) => (
          <rect
            key={`${member} ${from}`}
            className="cracked"
            x={x(from) - 1}
            y={y(over)}
            width={x(to) - x(from) + 2}
            height={y(under) - y(over)}
          />
        ));
      })}
      <path className="tendon-zone" d={zonePath} />
      {tendons.map(({ id, index, points }) => (
        <polyline
          key={index}
          data-tendon={id}
          points={points.map((point) => `${x(point.x)},${y(point.y)}`).join(" ")}
          fill="none"
          stroke={tendonColour(index)}
          strokeWidth={index === selectedTendon ? 3 : 1.5}
          strokeDasharray={acts("tendonForce", id) ? undefined : "2 3"}
          onClick={onTendon && (() => onTendon(index))}
        />
      ))}
      {supports.map((at) => (
        <path key={at} className="support" d={`M${x(at)} ${y(parts.length ? soffitAt(at) : low)}l5 9h-10z`} />
      ))}
      {hinges.map((at) => (
        <circle key={at} className="hinge" cx={x(at)} cy={y((low + high) / 2)} r={4} />
      ))}
      {pairs(supports).map(([from, to]) => (
        <g key={from}>
          <path className="dimension" d={`M${x(from)} ${height - 16}v6m0 -3H${x(to)}m0 -3v6`} />
          {x(to) - x(from) > 44 && (
            <text className="quiet" x={x((from + to) / 2)} y={height - 2} textAnchor="middle">
              {quantity(to - from, "span")}
            </text>
          )}
        </g>
      ))}
      <text className="small quiet" x={width - left} y={9} textAnchor="end">
        {[
          zones.length > 0 && t("figure.zone"),
          cracks.length > 0 && t("figure.cracked"),
          stretch !== 1 && t("figure.stretched", { times: formatFixed(stretch, stretch < 1 ? 2 : 0) }),
        ]
          .filter(Boolean)
          .join(" · ")}
      </text>
      {station !== undefined && <path className="station" d={`M${x(station)} ${top - 3}V${bottom + 10}`} />}
      <Pointer view="elevation" x={x} y={y} />
    </svg>
  );
}
