import { IconPlus, IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { boundsOf, extent, type Ring } from "../../shared/geometry/ring.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { valueAt, type Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { edit, removeAt } from "../state/project.ts";
import { NumberField } from "./fields.tsx";
import { Grid, GridRow, IconButton } from "./layout.tsx";
import { MessagesAt } from "./messages.tsx";

/** Half way along the edge that starts at a vertex, so that the shape stays as it is. */
function insertAfter(ring: Draft<Ring>, vertex: number): void {
  const [from = [0, 0], to = from] = [ring[vertex], ring[(vertex + 1) % ring.length]];
  const middle = (axis: 0 | 1): number => (Number(from[axis]) + Number(to[axis])) / 2 || 0;
  ring.splice(vertex + 1, 0, [middle(0), middle(1)]);
}

export function RingGrid({
  path,
  title,
  ring,
  onRemove,
  children,
}: {
  path: Path;
  title: string;
  ring: Draft<Ring>;
  onRemove?: () => void;
  /** Go between the title and the vertices. */
  children?: ReactNode;
}): ReactNode {
  const { t, heading } = usePresenter();
  const insert = (vertex: number): void => edit((draft) => insertAfter(valueAt(draft, path) as Draft<Ring>, vertex));
  return (
    <section>
      <h2 className="swatched">
        {title}
        {onRemove && <IconButton icon={IconTrash} label={t("action.remove", { name: title })} onClick={onRemove} />}
        {ring.length === 0 && (
          <IconButton icon={IconPlus} label={t("action.addVertex", { name: title })} onClick={() => insert(0)} />
        )}
      </h2>
      {children}
      <MessagesAt exact path={path} />
      <Grid
        list={path}
        label={title}
        headings={["#", heading("field.x", "length"), heading("field.y", "length"), t("column.insert")]}
      >
        {ring.map((_, vertex) => {
          const name = `${title} ${vertex + 1}`;
          const cells = [
            vertex + 1,
            ...["x", "y"].map((axis, place) => (
              <NumberField key={axis} fixed path={[...path, vertex, place]} label={`${name} ${axis}`} />
            )),
            <IconButton
              key="insert"
              icon={IconPlus}
              label={t("action.addVertex", { name })}
              onClick={() => insert(vertex)}
            />,
          ];
          return <GridRow key={vertex} path={[...path, vertex]} name={name} cells={cells} />;
        })}
      </Grid>
    </section>
  );
}

/** A small square at the middle of the outline, to be moved and shaped. */
export function startingHole(typed: Draft<Ring>): Ring {
  const outline = typed.filter((point) => point.every((entry) => typeof entry === "number")) as Ring;
  const bounds = boundsOf(outline.length ? outline : [[0, 0]]);
  const half = Math.round(Math.min(extent(bounds, 0), extent(bounds, 1)) / 10) || 50;
  const [x, y] = [bounds.min[0] + extent(bounds, 0) / 2, bounds.min[1] + extent(bounds, 1) / 2];
  return [
    [x - half, y - half],
    [x + half, y - half],
    [x + half, y + half],
    [x - half, y + half],
  ];
}

/** The outline and the voids of whatever is at `path`. */
export function SolidGrids({
  path,
  outline,
  voids = [],
}: {
  path: Path;
  outline: Draft<Ring>;
  voids?: Draft<Ring>[];
}): ReactNode {
  const { t } = usePresenter();
  return (
    <>
      <RingGrid path={[...path, "outline"]} title={t("ring.outline")} ring={outline} />
      {voids.map((ring, hole) => (
        <RingGrid
          key={hole}
          onRemove={() => removeAt([...path, "voids", hole])}
          path={[...path, "voids", hole]}
          title={t("ring.void", { number: hole + 1 })}
          ring={ring}
        />
      ))}
    </>
  );
}
