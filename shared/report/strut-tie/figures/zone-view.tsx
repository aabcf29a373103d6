import { useId, type ReactNode } from "react";
import { boxAround } from "../../../geometry/ring.ts";
import { plus, step, times } from "../../../geometry/vector.ts";
import { largest } from "../../../lists.ts";
import type { FaceResult, ZoneResult } from "../../../strut-tie/results/types.ts";
import type { RegionSketch, SketchNode } from "../../../strut-tie/sketch.ts";
import { fit, type Size } from "../../figures/frame.tsx";
import { usePresenter } from "../../parts/presenter-context.ts";
import { areaOf, Arrow, Labels, lineThrough, onPaper, Plate, pointing, type Label } from "./parts.tsx";

interface Props extends Size {
  sketch: RegionSketch;
  node: SketchNode;
  zone: ZoneResult;
}

/** One nodal zone to scale. Each face has the number of its row in the table, and its width square to its force. */
export function ZoneView({ sketch, node, zone: { box, faces, nodeClass }, ...paper }: Props): ReactNode {
  const [{ t, quantity }, clip] = [usePresenter(), useId()];
  if (!box) return undefined;
  const corners = faces.flatMap(({ ends }) => ends?.slice(0, 1) ?? []);
  const reach = (axis: 0 | 1): number => largest(corners, (corner) => 2 * Math.abs(corner[axis] - node.point[axis]), 1);
  const frame = fit(boxAround(node.point, [reach(0), reach(1)]), paper, { left: 62, right: 62, top: 48, bottom: 48 });
  const far = (paper.width + paper.height) / frame.scale;
  const labels: Label[] = [];

  function drawn({ kind, way, ends, width, requiredWidth }: FaceResult, index: number): ReactNode {
    if (!ends || !width) return undefined;
    const [middle, pulls] = [times(plus(...ends), 0.5), kind === "tie" || kind === "pull"];
    const presses = kind === "bearing" || kind === "load";
    const failed = requiredWidth > width * (1 + 1e-9);
    const aside = Math.abs(way[0]) > 0.7 ? 32 : 20;
    labels.push({
      at: onPaper(frame, step(middle, way, -(presses ? 41 + 0.6 * (aside - 20) : aside) / frame.scale)),
      text: `${index + 1}: ${quantity(width, "length")}`,
      className: failed ? "tie-force" : "",
    });
    return (
      <g key={index}>
        {kind === "strut" && (
          <path
            className="strut-band"
            clipPath={`url(#${clip})`}
            d={areaOf(frame, [[...ends, step(ends[1], way, -far), step(ends[0], way, -far)]])}
          />
        )}
        {kind === "strut" && (
          <path className="member strut" d={lineThrough(frame, [middle, step(middle, way, -far)])} />
        )}
        {pulls && <path className="member tie" d={lineThrough(frame, [middle, step(middle, way, far)])} />}
        {presses && <Arrow transform={pointing(frame, middle, way)} />}
        <path className={failed ? "zone-face failed" : "zone-face"} d={lineThrough(frame, ends)} />
      </g>
    );
  }

  const parts = faces.map(drawn);
  return (
    <svg
      className="drawing zone-view"
      {...paper}
      viewBox={`0 0 ${paper.width} ${paper.height}`}
      role="img"
      aria-label={t("figure.zoneOf", { name: node.id, nodeClass })}
    >
      <clipPath id={clip}>
        <path d={areaOf(frame, sketch.rings)} clipRule="evenodd" />
      </clipPath>
      <path className="concrete" d={areaOf(frame, sketch.rings)} />
      <path className="nodal-zone" d={areaOf(frame, [corners])} />
      {parts}
      <Plate frame={frame} bearing={node.bearing} />
      <circle className="joint" cx={frame.x(node.point[0])} cy={frame.y(node.point[1])} r={2.2} />
      <Labels labels={labels} />
    </svg>
  );
}
