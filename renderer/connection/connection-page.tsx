import { Button } from "@mantine/core";
import { Fragment, useState, type ReactNode } from "react";
import { withPreset } from "../../shared/connection/presets.ts";
import type { ConnectionResult } from "../../shared/connection/types.ts";
import { allBars } from "../../shared/model/catalogues.ts";
import {
  arrangements,
  coilRodMarks,
  connectionDefaults,
  connectionFields,
  connectionSchema,
} from "../../shared/model/connection-schema.ts";
import type { Connection, ConnectionField, ConnectionKind } from "../../shared/model/connection-schema.ts";
import { LimitWorking } from "../../shared/report/connection/chapters.tsx";
import { ConnectionView } from "../../shared/report/connection/drawings.tsx";
import * as tables from "../../shared/report/connection/tables.ts";
import { DataTable } from "../../shared/report/parts/data-table.tsx";
import { Working } from "../../shared/report/parts/derivation.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { VerdictNotes } from "../../shared/report/parts/verdict-notes.tsx";
import { LivePlot } from "../charts/live-plot.tsx";
import { asOptions } from "../fields/fields.tsx";
import { useForm } from "../fields/form.tsx";
import { useProblems } from "../fields/messages.tsx";
import { Sized } from "../fields/sized.tsx";
import { FormPage } from "../shell/form-page.tsx";
import { NoResult } from "../shell/item-page.tsx";
import { assign, edit, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";

function Fields({ index, kind }: { index: number; kind: ConnectionKind }): ReactNode {
  const { t } = usePresenter();
  const { choice, number, optional } = useForm(["connections", index]);
  const bars = asOptions(allBars.map(({ name }) => name));

  function field(name: Exclude<ConnectionField, "id" | "kind">): ReactNode {
    if (name === "arrangement")
      return choice(
        name,
        arrangements.map((each) => [each, t(`limit.${each}`)]),
        connectionDefaults.arrangement,
      );
    if (name === "bar") return kind === "knife-edge" ? optional(name, t("text.byArea"), bars) : choice(name, bars);
    if (name === "mark") return choice(name, asOptions(coilRodMarks));
    return number(
      name,
      name === "tension"
        ? t("text.halfShear")
        : name === "electrode" || name === "studStrength"
          ? connectionDefaults[name]
          : undefined,
    );
  }

  type Group = { [Kind in ConnectionKind]: keyof (typeof connectionFields)[Kind] }[ConnectionKind];
  return (Object.entries(connectionFields[kind]) as [Group, Parameters<typeof field>[0][]][]).map(([group, names]) => (
    <Fragment key={group}>
      <h2>{t(`group.${group}`)}</h2>
      {names.map(field)}
    </Fragment>
  ));
}

function Presets({
  index,
  connection,
  result,
}: {
  index: number;
  connection: Connection;
  result: ConnectionResult;
}): ReactNode {
  const presenter = usePresenter();
  const [clicked, setClicked] = useState<string>();
  const name = clicked ?? result.proposal;
  return (
    <div>
      <DataTable
        table={tables.presetsTable(result, presenter)}
        selected={result.presets.findIndex((preset) => preset.name === name)}
        onSelect={(row) => setClicked(result.presets[row]?.name)}
      />
      {name && (
        <div className="actions">
          <Button
            variant="default"
            onClick={() => {
              edit((draft) => assign(draft, ["connections", index], withPreset(connection, name)));
              setClicked(undefined);
            }}
          >
            {presenter.t("action.usePreset", { name })}
          </Button>
        </div>
      )}
    </div>
  );
}

function Outcome({
  index,
  connection,
  result,
}: {
  index: number;
  connection: Connection;
  result: ConnectionResult;
}): ReactNode {
  const presenter = usePresenter();
  const warnings = useProblems(["connections", index]);
  const [clicked, setClicked] = useState<number>();
  const rows = tables.limitRows(result, presenter);
  const selected = Math.min(clicked ?? rows.findIndex(({ name }) => name === result.governing.name), rows.length - 1);
  return (
    <>
      <DataTable table={tables.limitStatesTable(result, presenter)} selected={selected} onSelect={setClicked} />
      <div className="beside">
        <div className="stack">
          {rows[selected] && <LimitWorking row={rows[selected]} />}
          {result.needs.length > 0 && <Working title={presenter.t("text.neededSizes")} traces={result.needs} />}
        </div>
        <Presets index={index} connection={connection} result={result} />
      </div>
      <VerdictNotes verdict={result.verdict} warnings={warnings} />
    </>
  );
}

export function ConnectionPage({ index }: { index: number }): ReactNode {
  const presenter = usePresenter();
  const typed = useProject(({ draft }) => draft.connections?.[index]);
  const found = useResults(({ connections }) =>
    connections.find(({ id, kind }) => id === typed?.id && kind === typed.kind),
  );
  if (!typed) return undefined;
  const connection = connectionSchema.safeParse(typed).data;
  const result = connection && found;
  const plot = connection && result && tables.capacityPlot(connection, result, presenter);
  return (
    <FormPage
      path={["connections", index]}
      name={typed.id}
      verdict={result?.verdict}
      headline={result && tables.capacityText(result, presenter)}
      basis={tables.connectionBasis}
      fields={<Fields index={index} kind={typed.kind} />}
    >
      <div className="beside">
        <figure className={typed.kind === "coil-rod" ? "panel picture low" : "panel picture"}>
          <h2>{presenter.t(`connectionKind.${typed.kind}`)}</h2>
          <Sized>{(size) => connection && <ConnectionView connection={connection} {...size} />}</Sized>
        </figure>
        {plot && <LivePlot plot={plot} />}
      </div>
      {connection && result ? <Outcome index={index} connection={connection} result={result} /> : <NoResult />}
    </FormPage>
  );
}
