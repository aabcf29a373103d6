import { Button, Menu } from "@mantine/core";
import { IconCheck, IconChevronDown, IconCopy, IconPercentage50, IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { addOrder, addPartial, removeOrder, renameOrder } from "../../../shared/model/anchorage-edits.ts";
import { stepLabels } from "../../../shared/model/partial.ts";
import { presetNames, presetSteps } from "../../../shared/model/order-presets.ts";
import { anchorColours } from "../../../shared/report/figures/colours.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { TextField } from "../../fields/fields.tsx";
import { IconButton } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { assign, edit, editAnchorage } from "../../state/project.ts";

import { OrderSelect, selectOrder, selectStage, type TabProps } from "../tab.tsx";
import { PartialEditor } from "./partial-editor.tsx";
import { StepsEditor } from "./steps-editor.tsx";

export function OrderEditor({
  index,
  anchorage,
  chosen,
  stage,
}: TabProps & { chosen: number; stage: number }): ReactNode {
  const { t } = usePresenter();
  const { orders, anchors, designOrder = orders[0]?.id } = anchorage;
  const order = orders[chosen];
  const path = ["anchorages", index, "orders", chosen];

  function add(added: (typeof orders)[number]): void {
    editAnchorage(index, (changing) => addOrder(changing, added));
    selectOrder(orders.length);
  }

  return (
    <section className="panel order-editor">
      <div className="swatched">
        <OrderSelect orders={orders} chosen={chosen} />
        <Menu position="bottom-end">
          <Menu.Target>
            <Button variant="default" size="compact-xs" h={24} flex="none" rightSection={<IconChevronDown size={13} />}>
              {t("action.newOrder")}
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {presetNames.map((preset) => (
              <Menu.Item
                key={preset}
                onClick={() => add({ id: t(`preset.${preset}`), steps: presetSteps(preset, anchorage) })}
              >
                {t(`preset.${preset}`)}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      </div>
      <MessagesAt exact path={path.slice(0, -1)} />
      {order && (
        <>
          <div className="swatched">
            <TextField
              path={[...path, "id"]}
              label={t("action.orderName")}
              rename={({ anchorages }, name) => anchorages?.[index] && renameOrder(anchorages[index], chosen, name)}
            />
            <IconButton
              icon={IconCheck}
              label={t(anchorage.link ? "action.adoptOrder" : "action.design")}
              disabled={order.id === designOrder}
              onClick={() => editAnchorage(index, (changing) => (changing.designOrder = order.id))}
            />
            <IconButton icon={IconCopy} label={t("action.duplicate")} onClick={() => add(order)} />
            <IconButton
              icon={IconPercentage50}
              label={t("action.partial", { stage: Math.max(0, stage) + 1 })}
              disabled={!order.steps[stage]}
              onClick={() =>
                editAnchorage(
                  index,
                  (changing) =>
                    changing.orders[chosen] && addPartial(changing.orders[chosen], order.steps[stage] ?? []),
                )
              }
            />
            <IconButton
              icon={IconTrash}
              label={t("action.remove", { name: order.id })}
              disabled={orders.length === 1}
              onClick={() => editAnchorage(index, (changing) => removeOrder(changing, chosen))}
            />
          </div>
          <MessagesAt path={[...path, "id"]} />
          <StepsEditor
            path={[...path, "steps"]}
            steps={order.steps}
            labels={stepLabels({
              ...order,
              partial: order.partial?.map(({ anchor, share }) => ({ anchor, share: Number(share) })),
            })}
            anchors={anchors.map(({ id }) => id)}
            colours={anchorColours(anchors)}
            stage={stage}
            onStage={selectStage}
            onChange={(steps) =>
              JSON.stringify(steps) !== JSON.stringify(order.steps) &&
              edit((draft) => assign(draft, [...path, "steps"], steps))
            }
          />
          <PartialEditor index={index} anchorage={anchorage} chosen={chosen} />
        </>
      )}
    </section>
  );
}
