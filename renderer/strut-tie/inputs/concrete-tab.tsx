import type { ReactNode } from "react";
import type { StrutTieDraft } from "../../../shared/model/draft.ts";
import { outlineAround } from "../../../shared/model/strut-tie-edits.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { useForm } from "../../fields/form.tsx";
import { RingGrid, startingHole } from "../../fields/ring-grid.tsx";
import { editModel, removeAt } from "../../state/project.ts";
import type { ModelProps } from "../workbench.ts";
import { Change } from "./fields.tsx";

function Zone({
  index,
  row,
  outline,
}: { index: number; row: number } & NonNullable<StrutTieDraft["zones"]>[number]): ReactNode {
  const { t } = usePresenter();
  const path = ["strutTieModels", index, "zones", row];
  return (
    <RingGrid
      path={[...path, "outline"]}
      title={t("ring.zone", { number: row + 1 })}
      ring={outline}
      onRemove={() => removeAt(path)}
    >
      {useForm(path).number("thickness")}
    </RingGrid>
  );
}

export function ConcreteTab({ index, model }: ModelProps): ReactNode {
  const { t } = usePresenter();
  const [path, { outline, voids = [], zones = [] }] = [["strutTieModels", index], model];
  const { number } = useForm(path);
  const small = (): ReturnType<typeof startingHole> => startingHole(outline ?? []);
  return (
    <div className="columns three">
      <div className="scrolling">
        {number("thickness")}
        {outline ? (
          <RingGrid
            path={[...path, "outline"]}
            title={t("ring.outline")}
            ring={outline}
            onRemove={() => editModel(index, (changing) => delete changing.outline)}
          />
        ) : (
          <div className="actions">
            <Change
              index={index}
              label={t("action.addOutline")}
              change={(changing) => (changing.outline = outlineAround(changing))}
            />
          </div>
        )}
      </div>
      <div className="scrolling">
        {voids.map((ring, row) => (
          <RingGrid
            key={row}
            path={[...path, "voids", row]}
            title={t("ring.hole", { number: row + 1 })}
            ring={ring}
            onRemove={() => removeAt([...path, "voids", row])}
          />
        ))}
        <div className="actions">
          <Change
            index={index}
            label={t("action.addOpening")}
            change={(changing) => (changing.voids ??= []).push(small())}
          />
        </div>
      </div>
      <div className="scrolling">
        {zones.map((zone, row) => (
          <Zone key={row} index={index} row={row} {...zone} />
        ))}
        <div className="actions">
          <Change
            index={index}
            label={t("action.addZone")}
            change={(changing) => (changing.zones ??= []).push({ thickness: changing.thickness, outline: small() })}
          />
        </div>
      </div>
    </div>
  );
}
