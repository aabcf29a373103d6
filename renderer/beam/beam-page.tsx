import { Button } from "@mantine/core";
import { Fragment, useState, type ReactNode } from "react";
import type { BeamResult } from "../../shared/beam/analyse-beam.ts";
import { beamDefaults, beamFields, beamSchema, tendonShapes, type Beam } from "../../shared/model/beam-schema.ts";
import type { BeamDraft } from "../../shared/model/draft.ts";
import { propertiesOf } from "../../shared/model/new-beams.ts";
import { StationWorking } from "../../shared/report/beam/chapters.tsx";
import { BeamElevation, blocksTitle, StressBlocks } from "../../shared/report/beam/drawings.tsx";
import * as tables from "../../shared/report/beam/tables.ts";
import { DataTable } from "../../shared/report/parts/data-table.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { VerdictNotes } from "../../shared/report/parts/verdict-notes.tsx";
import { TemplateDialog } from "../anchorage/section/template-dialog.tsx";
import { LivePlot } from "../charts/live-plot.tsx";
import { useForm } from "../fields/form.tsx";
import { useProblems } from "../fields/messages.tsx";
import { Sized } from "../fields/sized.tsx";
import { FormPage } from "../shell/form-page.tsx";
import { NoResult } from "../shell/item-page.tsx";
import { edit, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";

type Group = keyof typeof beamFields;

function Fields({ index, beam }: { index: number; beam: BeamDraft }): ReactNode {
  const { t } = usePresenter();
  const { choice, number } = useForm(["beams", index]);
  const [choosing, setChoosing] = useState(false);
  const fallbacks: Partial<Record<keyof Beam, number | string>> = {
    ...beamDefaults,
    uniform: 0,
    endEccentricity: 0,
    harpDistance: t("text.halfSpan"),
  };
  const unused = { harpDistance: beam.tendon !== "harped", endEccentricity: beam.tendon === "straight" };

  function field(name: (typeof beamFields)[Group][number]): ReactNode {
    if (name === "tendon")
      return choice(
        name,
        tendonShapes.map((shape) => [shape, t(`tendonShape.${shape}`)]),
      );
    if ((name === "harpDistance" || name === "endEccentricity") && unused[name] && beam[name] === undefined)
      return undefined;
    return number(name, fallbacks[name]);
  }

  return (
    <>
      {(Object.keys(beamFields) as Group[]).map((group) => (
        <Fragment key={group}>
          <h2>{t(`group.${group}`)}</h2>
          {beamFields[group].map(field)}
          {group === "section" && (
            <Button variant="default" onClick={() => setChoosing(true)}>
              {t("action.template")}
            </Button>
          )}
        </Fragment>
      ))}
      {choosing && (
        <TemplateDialog
          onClose={() => setChoosing(false)}
          onApply={(geometry) => edit(({ beams }) => Object.assign(beams?.[index] ?? {}, propertiesOf(geometry)))}
        />
      )}
    </>
  );
}

function Outcome({ index, beam, result }: { index: number; beam: Beam; result: BeamResult }): ReactNode {
  const presenter = usePresenter();
  const warnings = useProblems(["beams", index]);
  const [x, setX] = useState<number>();
  const [station, listed] = [tables.stationNear(result, x ?? beam.span / 2), tables.tenthPoints(result)];
  return (
    <>
      <figure className="panel picture low">
        <h2>{presenter.t("figure.beamElevation")}</h2>
        <Sized>{(size) => <BeamElevation beam={beam} result={result} station={station} {...size} />}</Sized>
      </figure>
      <LivePlot plot={tables.fibrePlot(beam, result, presenter)} cursor={station.x} onCursor={setX} />
      <figure className="panel picture low">
        <h2>{blocksTitle(station, presenter)}</h2>
        <Sized>{(size) => <StressBlocks station={station} {...size} />}</Sized>
      </figure>
      {result.checks.length > 0 && <DataTable table={tables.beamChecksTable(result, presenter)} />}
      <DataTable
        table={tables.stationsTable(result, presenter)}
        selected={listed.indexOf(station)}
        onSelect={(row) => setX(listed[row]?.x)}
      />
      <StationWorking result={result} station={station} />
      <VerdictNotes verdict={result.verdict} warnings={warnings} />
    </>
  );
}

export function BeamPage({ index }: { index: number }): ReactNode {
  const presenter = usePresenter();
  const typed = useProject(({ draft }) => draft.beams?.[index]);
  const result = useResults(({ beams }) => beams.find(({ id }) => id === typed?.id));
  if (!typed) return undefined;
  const beam = beamSchema.safeParse(typed).data;
  return (
    <FormPage
      path={["beams", index]}
      name={typed.id}
      verdict={result?.verdict}
      headline={result && tables.rangeText(result, presenter)}
      fields={<Fields index={index} beam={typed} />}
    >
      {beam && result ? <Outcome index={index} beam={beam} result={result} /> : <NoResult />}
    </FormPage>
  );
}
