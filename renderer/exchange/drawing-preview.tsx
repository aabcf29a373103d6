import { Button, Checkbox, NumberInput } from "@mantine/core";
import type { ReactNode } from "react";
import type { Drawing } from "../../shared/exchange/dxf/drawing.ts";
import { contentTable, printedTable } from "../../shared/exchange/tables/plain.ts";
import { boundsOf, type Point } from "../../shared/geometry/ring.ts";
import { DataTable } from "../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import type { Answers, Preview } from "./preview.ts";

interface Props {
  drawing: Drawing;
  preview: Preview;
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

export function DrawingPreview({
  drawing,
  preview: { content, target, drawing: reading },
  answers,
  onAnswer,
}: Props): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const [layers, isOutline] = [reading?.layers ?? [], target?.kind === "outline"];
  const origin: Point = answers.origin ?? [0, 0];
  const points = drawing.layers
    .filter(({ name }) => layers.includes(name))
    .flatMap(({ curves }) => curves.flat().flatMap(({ from, to }) => [from, to]));

  function moveOrigin(): void {
    const { min, max } = boundsOf(points);
    onAnswer({ origin: isOutline ? [(min[0] + max[0]) / 2, min[1]] : [min[0], origin[1]] });
  }

  return (
    <div className="drawn-input">
      <div className="stack">
        <Checkbox.Group label={t("import.layers")} value={layers} onChange={(chosen) => onAnswer({ layers: chosen })}>
          {drawing.layers.slice(0, 500).map(({ name, curves }) => (
            <Checkbox key={name} mt={4} size="xs" value={name} label={`${name} (${curves.length})`} />
          ))}
        </Checkbox.Group>
        {(["x", "y"] as const).map((axis, place) => (
          <NumberInput
            key={axis}
            size="xs"
            hideControls
            label={`${t("import.origin", { axis })}${reading?.unit ? ` (${reading.unit})` : ""}`}
            value={origin[place]}
            onChange={(value) =>
              Number.isFinite(Number(value)) && onAnswer({ origin: origin.with(place, Number(value)) as Point })
            }
          />
        ))}
        <Button variant="default" disabled={!points.length} onClick={moveOrigin}>
          {t(isOutline ? "import.originBelow" : "import.originLeft")}
        </Button>
        {!isOutline && (
          <NumberInput
            size="xs"
            hideControls
            min={0.001}
            max={1000}
            label={t("import.heightScale")}
            value={answers.heightScale ?? 1}
            onChange={(value) => Number(value) > 0 && onAnswer({ heightScale: Number(value) })}
          />
        )}
      </div>
      {content && <DataTable table={printedTable(contentTable(content, presenter), 1200)} />}
    </div>
  );
}
