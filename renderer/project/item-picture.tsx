import type { ReactNode } from "react";
import { girderSketch } from "../../shared/girder/sketch.ts";
import { connectionSchema } from "../../shared/model/connection-schema.ts";
import type { Draft } from "../../shared/model/draft.ts";
import type { Path } from "../../shared/model/problem.ts";
import { sketchOf } from "../../shared/model/sketch.ts";
import { ConnectionView } from "../../shared/report/connection/drawings.tsx";
import { EndView } from "../../shared/report/figures/end-view.tsx";
import type { Size } from "../../shared/report/figures/frame.tsx";
import { Elevation } from "../../shared/report/girder/figures/elevation.tsx";
import { SectionView } from "../../shared/report/girder/figures/section-view.tsx";
import { RegionView } from "../../shared/report/strut-tie/figures/region-view.tsx";
import { regionSketch } from "../../shared/strut-tie/sketch.ts";

/** The drawing of the item that a path leads into. */
export function ItemPicture({
  draft,
  path: [list, index, inner, row],
  ...size
}: { draft: Draft; path: Path } & Size): ReactNode {
  const [anchorage, girder, model] = [
    draft.anchorages?.[Number(index)],
    draft.girders?.[Number(index)],
    draft.strutTieModels?.[Number(index)],
  ];
  if (list === "anchorages" && anchorage) return <EndView {...size} sketch={sketchOf(anchorage)} />;
  if (list === "strutTieModels" && model) return <RegionView {...size} sketch={regionSketch(model)} />;
  const connection = list === "connections" && connectionSchema.safeParse(draft.connections?.[Number(index)]).data;
  if (connection) return <ConnectionView {...size} connection={connection} />;
  if (list !== "girders" || !girder) return undefined;
  const sketch = girderSketch(girder, draft.materials);
  const part = inner === "parts" ? sketch.parts.find((each) => each.index === row) : undefined;
  if (part)
    return (
      <SectionView {...size} sketch={sketch} x={part.from + 0.4 * (part.to - part.from)} selectedPart={part.index} />
    );
  return <Elevation width={size.width} height={Math.min(size.height, 260)} sketch={sketch} />;
}
