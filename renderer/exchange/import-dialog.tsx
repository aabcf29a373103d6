import { Modal, SegmentedControl } from "@mantine/core";
import { useMemo, useState, type ReactNode } from "react";
import { encodings, type Encoding } from "../../shared/api.ts";
import { message, type Message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { unitChoices, type Dimension } from "../../shared/units/known.ts";
import type { DecimalMark } from "../../shared/units/written.ts";
import { Sized } from "../fields/sized.tsx";
import { ApplyOrCancel } from "../fields/template-parts.tsx";
import type { ImportJob } from "../files/dialogs.ts";
import { ItemPicture } from "../project/item-picture.tsx";
import { call, reasonsOf } from "../services.ts";
import { useProject } from "../state/project.ts";
import { LabelledChoice } from "./choice.tsx";
import { DrawingPreview } from "./drawing-preview.tsx";

import { previewOf, type Answers, type Preview } from "./preview.ts";
import { TablePreview } from "./table-preview.tsx";

const mostFaults = 30;

function Findings({ preview: { doubts, faults, notes, target } }: { preview: Preview }): ReactNode {
  const { t, say } = usePresenter();
  const more = faults.length > mostFaults ? [message("import.moreFaults", { count: faults.length - mostFaults })] : [];
  const signs = {
    loads: "import.signs.loads",
    profiles: "import.signs.profiles",
    "node-loads": "note.loadSigns",
  } as const;
  const sign = target && target.kind in signs ? [message(signs[target.kind as keyof typeof signs])] : [];
  const groups = [
    ["open", t("import.question"), doubts.map(({ text }) => text)],
    ["fail", t("severity.error"), [...faults.slice(0, mostFaults), ...more]],
    ["supplier", t("import.note"), [...notes.slice(0, 100), ...sign]],
  ] as const;
  return (
    <ul className="messages scrolling" tabIndex={0}>
      {groups.flatMap(([status, label, texts]) =>
        texts.map((text, index) => (
          <li key={`${status} ${index}`}>
            <StatusMark status={status} label={label} />
            <span>{say(text)}</span>
          </li>
        )),
      )}
    </ul>
  );
}

interface SettingsProps {
  job: ImportJob;
  preview: Preview;
  answers: Answers;
  onAnswer: (answers: Answers) => void;
  onEncoding: (encoding: Encoding | undefined) => void;
}

function Settings({
  job,
  preview: { doubts, table, drawing, target, content },
  answers,
  onAnswer,
  onEncoding,
}: SettingsProps): ReactNode {
  const { t } = usePresenter();
  const tendons = useProject(({ draft }) => draft.girders?.[Number(target?.path[1])]?.tendons) ?? [];
  const [source, unset] = ["source" in job ? job.source : undefined, t("import.choose")];
  const isAsked = (about: string, dimension?: Dimension): boolean =>
    doubts.some((doubt) => doubt.about === about && doubt.dimension === dimension);
  const units = { ...(drawing && { length: drawing.unit }), ...answers.units };
  const dimensions = new Set([
    ...(Object.keys(units) as Dimension[]),
    ...doubts.flatMap(({ dimension }) => dimension ?? []),
  ]);
  const rows = new Set([...Object.keys(answers.rows ?? {}).map(Number), ...doubts.flatMap(({ row }) => row ?? [])]);
  return (
    <div className="import-settings">
      {source && "sheets" in source && source.sheets.length > 1 && (
        <LabelledChoice
          label={t("import.sheet")}
          unset={unset}
          asked={isAsked("sheet")}
          value={isAsked("sheet") ? undefined : table?.sheet}
          options={source.sheets.map(({ name }) => name)}
          onChange={(sheet) => onAnswer({ sheet, columns: {}, fieldUnits: {} })}
        />
      )}
      {source?.encoding && (
        <LabelledChoice
          label={t("import.encoding")}
          unset={t("text.automatic")}
          value={source.encoding}
          options={encodings}
          onChange={(name) => onEncoding(name as Encoding | undefined)}
        />
      )}
      {table && (
        <LabelledChoice
          label={t("import.decimal")}
          unset={unset}
          asked={isAsked("decimal")}
          value={table.decimal}
          options={[
            [".", "1,234.5"],
            [",", "1.234,5"],
          ]}
          onChange={(decimal) => onAnswer({ decimal: decimal as DecimalMark | undefined })}
        />
      )}
      {[...dimensions].toSorted().map((dimension) => (
        <LabelledChoice
          key={dimension}
          label={t(dimension === "length" || dimension === "force" ? `import.unit.${dimension}` : "import.unit")}
          unset={unset}
          asked={isAsked("unit", dimension)}
          value={units[dimension]}
          options={unitChoices(dimension)}
          onChange={(unit) => onAnswer({ units: { ...answers.units, [dimension]: unit } })}
        />
      ))}
      {[...rows]
        .toSorted((a, b) => a - b)
        .slice(0, 20)
        .map((row) => (
          <LabelledChoice
            key={row}
            label={`${t("import.row")} ${row}`}
            unset={unset}
            asked={answers.rows?.[row] === undefined}
            value={answers.rows?.[row]?.toString()}
            options={[
              ["true", t("import.read")],
              ["false", t("import.notRead")],
            ]}
            onChange={(choice) => choice && onAnswer({ rows: { ...answers.rows, [row]: choice === "true" } })}
          />
        ))}
      {content?.kind === "profiles" &&
        content.value.length === 1 &&
        !tendons.some(({ id }) => id === content.value[0]?.id) &&
        tendons.length > 0 && (
          <LabelledChoice
            label={t("field.tendon")}
            unset={unset}
            value={target?.tendon?.toString()}
            options={tendons.map(({ id }, index) => [String(index), id])}
            onChange={(index) => index && onAnswer({ tendon: Number(index) })}
          />
        )}
      {target && target.kind !== "outline" && target.kind !== "profiles" && (
        <SegmentedControl
          aria-label={t("import.mode")}
          value={answers.keep ? "keep" : "replace"}
          onChange={(mode) => onAnswer({ keep: mode === "keep" })}
          data={(["replace", "keep"] as const).map((value) => ({ value, label: t(`import.${value}`) }))}
        />
      )}
    </div>
  );
}

/** Nothing changes until it is accepted. */
export default function ImportDialog({
  job: first,
  answer,
}: {
  job: ImportJob;
  answer: (draft: Draft | undefined) => void;
}): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const draft = useProject((state) => state.draft);
  const [job, setJob] = useState(first);
  const [answers, setAnswers] = useState<Answers>({});
  const [refused, setRefused] = useState<Message[]>([]);
  const preview = useMemo(() => previewOf(draft, job, answers, presenter), [draft, job, answers, presenter]);
  const onAnswer = (more: Answers): void => setAnswers({ ...answers, ...more });
  const shared = { preview, answers, onAnswer };

  function readAgain(encoding: Encoding | undefined): void {
    if (!("file" in job)) return;
    setRefused([]);
    call("readSource", { handle: job.file.handle, encoding }).then(
      (source) => setJob({ ...job, source }),
      (error: unknown) => setRefused(reasonsOf(error)),
    );
  }

  const title =
    "file" in job
      ? t("import.title", { what: job.target.title, file: job.file.name })
      : t("import.pasteInto", { name: job.label });
  return (
    <Modal opened onClose={() => answer(undefined)} title={title} size={1500} yOffset={20} closeOnClickOutside={false}>
      <Settings {...shared} job={job} onEncoding={readAgain} />
      <div className="import-preview">
        <div className="scrolling" tabIndex={0}>
          {preview.table && (
            <TablePreview table={preview.table} fields={preview.fields} answers={answers} onAnswer={onAnswer} />
          )}
          {"source" in job && "drawing" in job.source && <DrawingPreview {...shared} drawing={job.source.drawing} />}
        </div>
        <section className="panel">
          <h2>{t(preview.draft ? "import.after" : "import.before")}</h2>
          <Sized>
            {(size) => (
              <ItemPicture {...size} draft={preview.draft ?? draft} path={"list" in job ? job.list : job.target.path} />
            )}
          </Sized>
        </section>
        <Findings preview={{ ...preview, faults: [...refused, ...preview.faults] }} />
      </div>
      <ApplyOrCancel onApply={preview.draft && (() => answer(preview.draft))} onClose={() => answer(undefined)} />
    </Modal>
  );
}
