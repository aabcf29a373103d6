import { Button } from "@mantine/core";
import {
  IconArrowBigDown,
  IconArrowsVertical,
  IconBoxMargin,
  IconFlipVertical,
  IconFocusCentered,
  IconLine,
  IconMagnet,
  IconPoint,
  IconPointer,
  IconPolygon,
  IconRipple,
  IconRulerMeasure,
  IconTexture,
  IconTriangle,
  type Icon,
} from "@tabler/icons-react";
import type { ReactNode } from "react";
import { adoptProposedSteel } from "../../../shared/strut-tie/results/adopt.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { IconButton } from "../../fields/layout.tsx";
import { rework, useRework } from "../../jobs/trusses.ts";
import { editModel } from "../../state/project.ts";
import { useResults } from "../../state/results.ts";
import { switches, tools, useCombination, useWorkbench, type ModelProps, type Tool } from "../workbench.ts";

const icons: Record<Tool | (typeof switches)[number], Icon> = {
  select: IconPointer,
  outline: IconPolygon,
  opening: IconBoxMargin,
  zone: IconTexture,
  node: IconPoint,
  member: IconLine,
  support: IconTriangle,
  load: IconArrowBigDown,
  snap: IconMagnet,
  mirror: IconFlipVertical,
  widths: IconRulerMeasure,
  flow: IconRipple,
  large: IconArrowsVertical,
};

export function BoardToolbar({ index, model, result, onShowAll }: ModelProps & { onShowAll: () => void }): ReactNode {
  const { t } = usePresenter();
  const state = useWorkbench();
  const combination = useCombination(model);
  const busy = useRework(({ running }) => running !== undefined);
  const stale = useResults((results) => results.stale);
  return (
    <div className="board-toolbar">
      <div role="group" aria-label={t("page.tools")}>
        {tools.map((tool) => (
          <IconButton
            key={tool}
            large
            icon={icons[tool]}
            label={t(`tool.${tool}`)}
            pressed={state.tool === tool}
            onClick={() => useWorkbench.setState({ tool })}
          />
        ))}
      </div>
      <div role="group" aria-label={t("menu.view")}>
        {switches.map((name) => (
          <IconButton
            key={name}
            large
            icon={icons[name]}
            label={t(`switch.${name}`)}
            pressed={state[name]}
            onClick={() => useWorkbench.setState({ [name]: !state[name] })}
          />
        ))}
        <IconButton large icon={IconFocusCentered} label={t("action.showAll")} onClick={onShowAll} />
      </div>
      <div className="grow">
        {Boolean(model.combinations?.length) && (
          <select
            className="cell setting"
            aria-label={t("page.shownCombination")}
            value={combination}
            onChange={({ target }) => useWorkbench.setState({ combination: Number(target.value) })}
          >
            {model.combinations?.map(({ id }, row) => (
              <option key={row} value={row}>
                {t("text.combination", { name: id })}
              </option>
            ))}
          </select>
        )}
      </div>
      {(["generate", "fit"] as const).map((task) => (
        <Button key={task} variant="default" disabled={busy} onClick={() => void rework(task, index)}>
          {t(`action.${task}`)}
        </Button>
      ))}
      <Button
        variant="default"
        disabled={!result}
        onClick={() => result && !stale && editModel(index, (changing) => adoptProposedSteel(changing, result))}
      >
        {t("action.adopt")}
      </Button>
    </div>
  );
}
