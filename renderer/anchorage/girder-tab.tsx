import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { at } from "../../shared/lists.ts";
import { DataTable } from "../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { inGirderTable, isLinked, shorteningTable, stepsInGirderTable } from "../../shared/report/tables/linked.ts";
import { NoResult } from "../shell/item-page.tsx";
import { editAnchorage } from "../state/project.ts";
import { useView } from "../state/view.ts";
import { selectOrder, type TabProps } from "./tab.tsx";

/** What each order does to the linked girder. */
export function GirderTab({ index, result }: TabProps): ReactNode {
  const presenter = usePresenter();
  const order = useView((view) => view.order);
  if (!result || !isLinked(result)) return <NoResult />;
  const chosen = Math.min(order, result.orders.length - 1);
  const { id } = at(result.orders, chosen);
  return (
    <div className="scrolling stack" tabIndex={0}>
      <DataTable table={inGirderTable(result, presenter)} selected={chosen} onSelect={selectOrder} />
      <div className="actions">
        <Button
          disabled={id === result.designOrder}
          onClick={() => editAnchorage(index, (changing) => (changing.designOrder = id))}
        >
          {presenter.t("action.adoptOrder")}
        </Button>
      </div>
      <DataTable table={stepsInGirderTable(result, chosen, presenter)} />
      <DataTable table={shorteningTable(result, presenter)} />
    </div>
  );
}
