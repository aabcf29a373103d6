import { useId, type ReactNode } from "react";
import type { Trajectory } from "../../../elastic/contours.ts";
import { boundsOf, type Point } from "../../../geometry/ring.ts";
import { dot, leftOf, size, spanOf, step, times, unit } from "../../../geometry/vector.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import type { CombinationResult, StrutTieResult } from "../../../strut-tie/results/types.ts";
import type { RegionSketch, SketchNode } from "../../../strut-tie/sketch.ts";
import { unitOf } from "../../../units/units.ts";
import { Dimension, fit, type Frame, type Size } from "../../figures/frame.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { failing } from "../view.ts";
import { areaOf, Arrow, arrowLength, Labels, lineThrough, onPaper, Plate, pointing, type Label } from "./parts.tsx";

export interface RegionProps {
  sketch: RegionSketch;
  /** Of the same nodes and members as the sketch. */
  result?: StrutTieResult;
  combination?: number;
  flow?: Trajectory[];
  /** Draws the struts at their required widths, and the nodal zones. */
  widths?: boolean;
}

/** Room for arrows, supports and dimensions. */
export const regionMargin = { left: 84, right: 66, top: 48, bottom: 49 };

function Actions({ frame, node: { bearing, held, load } }: { frame: Frame; node: SketchNode }): ReactNode {
  if (!bearing) return undefined;
  const pulls = dot(load, bearing.normal) > 0;
  const base = bearing.plate ? 3.6 : 0;
  return (
    <>
      <Plate frame={frame} bearing={bearing} />
      {held.some(Boolean) && (
        <path
          className="bearing"
          transform={pointing(
            frame,
            bearing.point,
            held.every(Boolean) || Math.abs(bearing.normal[held[0] ? 0 : 1]) > 0.5
              ? bearing.normal
              : held[0]
                ? [-1, 0]
                : [0, -1],
          )}
          d={`M${base} 0l10 -6v12z${held.every(Boolean) ? "" : `M${base + 13} -7v14`}`}
        />
      )}
      {size(load) > 0 && <Arrow transform={pointing(frame, bearing.point, load)} leaving={pulls} />}
    </>
  );
}

function labelsOf(
  { nodes, members, bounds }: RegionSketch,
  shown: CombinationResult | undefined,
  frame: Frame,
  { number }: Presenter,
  failed: Set<number>,
): Label[] {
  const pixels = (point: Point, way: Point, far: number): Point => onPaper(frame, step(point, way, far / frame.scale));
  const ofNodes = nodes.flatMap((node): Label[] =>
    node
      ? [{ at: pixels(node.point, [-0.8, 0.6], 9 + 2 * node.id.length), text: node.id, className: "node-name" }]
      : [],
  );
  const ofActions = nodes.flatMap((node, index): Label[] => {
    if (!node?.bearing) return [];
    const { bearing, load } = node;
    const reaction = shown?.factoredReactions[index] ?? [0, 0];
    const sideways = Math.abs(bearing.normal[0]);
    const tail = times(unit(load), dot(load, bearing.normal) > 0 ? 1 : -1);
    return [
      ...(size(load)
        ? [{ at: pixels(bearing.point, tail, arrowLength + 10 + 8 * sideways), text: number(size(load), "force") }]
        : []),
      ...(size(reaction) > 1
        ? [{ at: pixels(bearing.point, bearing.normal, 24 + 12 * sideways), text: number(size(reaction), "force") }]
        : []),
    ];
  });
  const middle = bounds ? frame.y((bounds.min[1] + bounds.max[1]) / 2) : 0;
  const ofMembers = members.flatMap((member, index) => {
    if (!member) return [];
    const [{ start, along, length }, force] = [
      spanOf(member.ends[0].point, member.ends[1].point),
      shown?.factoredForces[index],
    ];
    const text = force === undefined ? member.id : `${failed.has(index) ? "✕ " : ""}${number(force, "force")}`;
    const className = force ? (force > 0 ? "tie-force" : "strut-force") : "quiet";
    const [at = start, ...others] = [0.5, 0.3, 0.7].map((share): Point => {
      const [x, y] = onPaper(frame, step(start, along, share * length));
      // A level member would strike its own label through.
      return [x, Math.abs(along[1]) < 0.3 ? y + (y < middle ? 9 : -9) : y];
    });
    return [{ at, others, text, className, weight: Math.abs(force ?? 0) }];
  });
  return [...ofNodes, ...ofActions, ...ofMembers.toSorted((a, b) => b.weight - a.weight)];
}

/** The concrete, its truss and what acts on it. */
export function RegionDrawing({
  sketch,
  result,
  combination = 0,
  flow = [],
  widths,
  frame,
}: RegionProps & { frame: Frame }): ReactNode {
  const [presenter, clip] = [usePresenter(), useId()];
  const { rings, zones, nodes, members } = sketch;
  const [shown, failed] = [result?.combinations[combination], failing(result)];
  const [concrete, outline] = [areaOf(frame, rings), rings[0]?.length ? boundsOf(rings[0]) : undefined];
  const family = (tensile: boolean): string =>
    flow.flatMap((line) => (line.tensile === tensile ? [lineThrough(frame, line.points)] : [])).join("");

  function band(ends: [SketchNode, SketchNode], width: number): string {
    const { start, end, along } = spanOf(ends[0].point, ends[1].point);
    const [left, right] = [width / 2, -width / 2].map((far) =>
      [start, end].map((point) => step(point, leftOf(along), far)),
    );
    return areaOf(frame, [[...(left ?? []), ...(right ?? []).toReversed()]]);
  }

  return (
    <>
      <clipPath id={clip}>
        <path d={concrete} clipRule="evenodd" />
      </clipPath>
      <path className="concrete" d={concrete} />
      <g clipPath={outline && `url(#${clip})`}>
        {zones.map((zone, index) => (
          <path key={index} className="thickened" d={areaOf(frame, [zone.outline])} />
        ))}
        {flow.length > 0 && <path className="flow-compression" d={family(false)} />}
        {flow.length > 0 && <path className="flow-tension" d={family(true)} />}
        {widths &&
          members.map((member, index) => {
            const width = shown?.requiredWidths[index];
            return member && width && <path key={index} className="strut-band" d={band(member.ends, width)} />;
          })}
      </g>
      {widths &&
        shown?.zones.map((zone, index) => (
          <path
            key={index}
            className={failed.nodes.has(index) ? "nodal-zone failed" : "nodal-zone"}
            d={areaOf(frame, [zone?.faces.flatMap(({ ends }) => ends?.slice(0, 1) ?? []) ?? []])}
          />
        ))}
      {outline && (
        <>
          <Dimension
            from={frame.x(outline.min[0])}
            to={frame.x(outline.max[0])}
            at={frame.y(outline.min[1]) + 32}
            length={outline.max[0] - outline.min[0]}
          />
          <Dimension
            upright
            from={frame.y(outline.min[1])}
            to={frame.y(outline.max[1])}
            at={frame.x(outline.min[0]) - 68}
            length={outline.max[1] - outline.min[1]}
          />
        </>
      )}
      {members.map((member, index) => {
        const force = shown?.factoredForces[index];
        const kind = force === undefined ? "drawn" : force > 0 ? "tie" : force < 0 ? "strut" : "idle";
        return (
          member && (
            <path
              key={index}
              className={`member ${kind}`}
              d={lineThrough(
                frame,
                member.ends.map(({ point }) => point),
              )}
            />
          )
        );
      })}
      {nodes.map(
        (node, index) =>
          node && (
            <g key={index}>
              <Actions frame={frame} node={node} />
              <circle
                className={failed.nodes.has(index) ? "joint failed" : "joint"}
                cx={frame.x(node.point[0])}
                cy={frame.y(node.point[1])}
                r={2.8}
              />
            </g>
          ),
      )}
      <Labels labels={labelsOf(sketch, shown, frame, presenter, failed.members)} />
    </>
  );
}

export function RegionLegend({ flow, widths }: { flow?: boolean; widths?: boolean }): ReactNode {
  const { t, system } = usePresenter();
  const entry = (className: string, d: string, text: string): ReactNode => (
    <li>
      <svg className="drawing" width={18} height={9} aria-hidden="true">
        <path className={className} d={d} />
      </svg>
      {text}
    </li>
  );
  const [line, patch] = ["M0 5H16", "M1 1h14v7h-14z"];
  return (
    <ul className="legend region-legend">
      {entry("member strut", line, t("figure.strut"))}
      {entry("member tie", line, t("figure.tie"))}
      {widths && entry("strut-band", patch, t("column.requiredWidth"))}
      {widths && entry("nodal-zone", patch, t("figure.nodalZone"))}
      {flow && entry("flow-compression", line, t("figure.flowCompression"))}
      {flow && entry("flow-tension", line, t("figure.flowTension"))}
      <li>{t("figure.forcesIn", { unit: unitOf("force", system).symbol })}</li>
    </ul>
  );
}

export function RegionView({ width, height, ...props }: RegionProps & Size): ReactNode {
  const { t } = usePresenter();
  const { bounds } = props.sketch;
  return (
    <svg
      className="drawing"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={t("figure.truss")}
    >
      {bounds && <RegionDrawing {...props} frame={fit(bounds, { width, height }, regionMargin)} />}
    </svg>
  );
}
