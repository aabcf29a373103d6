import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { mirrorOf } from "../../../shared/model/strut-tie-edits.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { RegionLegend } from "../../../shared/report/strut-tie/figures/region-view.tsx";
import { Messages } from "../../fields/messages.tsx";
import { Sized } from "../../fields/sized.tsx";
import { JobProgress } from "../../jobs/progress.tsx";
import { stopRework, useFlow, useRework } from "../../jobs/trusses.ts";
import { Inspector } from "../inputs/inspector.tsx";
import { useCombination, useWorkbench, type ModelProps } from "../workbench.ts";
import { Canvas } from "./canvas.tsx";
import { BoardToolbar } from "./toolbar.tsx";
import { TypedPoint } from "./typed-point.tsx";
import { useDrawing } from "./use-drawing.ts";

/** How a fit or a generation is going, and then what came of it, for as long as the model stays as it left it. */
function Rework({ index, model }: ModelProps): ReactNode {
  const { t, say } = usePresenter();
  const { running, outcome } = useRework();
  if (running?.index === index) {
    const text = `${t(`action.${running.task}`)}: ${t("progress.truss", { percent: Math.round(100 * running.share) })}`;
    return <JobProgress text={text} share={running.share} onStop={stopRework} />;
  }
  if (outcome?.model !== model) return undefined;
  return (
    <div className="rework" role="alert">
      {outcome.says && <p className={outcome.succeeded ? undefined : "status-fail"}>{say(outcome.says)}</p>}
      <Messages problems={outcome.problems.slice(0, 2)} />
    </div>
  );
}

/** The drawing with its tools, and the fields of whatever is chosen on it. */
export function Board(props: ModelProps): ReactNode {
  const { t } = usePresenter();
  const { index, model } = props;
  const { tool, mirror, widths, flow: wanted } = useWorkbench();
  const drawing = useDrawing(props);
  const flow = useFlow(wanted ? index : undefined, useCombination(model));
  const hint = flow?.length === 0 ? "hint.noFlow" : mirror && !mirrorOf(model) ? "hint.noMirror" : "hint.select";

  return (
    <div className="board">
      <BoardToolbar {...props} onShowAll={() => drawing.setBox(undefined)} />
      <div className="panel">
        <Sized>{(size) => <Canvas {...props} {...size} drawing={drawing} flow={flow} />}</Sized>

        <div className="board-foot">
          <p className="note grow">{t(tool === "select" ? hint : `hint.${tool}`)}</p>
          {tool === "select" ? (
            <RegionLegend flow={wanted} widths={widths} />
          ) : (
            <>
              <TypedPoint
                onPoint={(point) => {
                  drawing.put(point);
                  drawing.setBox(undefined);
                }}
              />
              <Button
                variant="default"
                size="compact-xs"
                flex="none"
                disabled={!drawing.pending.length}
                onClick={drawing.finish}
              >
                {t("action.finishStroke")}
              </Button>
            </>
          )}
        </div>
      </div>
      <div className="inspector scrolling">
        <Rework {...props} />
        <Inspector {...props} />
      </div>
    </div>
  );
}
