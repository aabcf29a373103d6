import { dxfOf } from "../../shared/exchange/dxf/write.ts";
import { gridAt } from "../../shared/exchange/grids/grids.ts";
import { writeDelimited } from "../../shared/exchange/tables/delimited.ts";
import { inputTable, resultTable, targetTable, type PlainTable } from "../../shared/exchange/tables/plain.ts";
import type { Target } from "../../shared/exchange/targets.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Place } from "../../shared/model/items.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { announce, choose } from "../files/choosing.ts";
import { call } from "../services.ts";
import { tell, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { currentPresenter } from "../state/view.ts";
import { listOf } from "./importing.ts";
import { tableIn, type Figure, type Shown } from "./on-show.ts";
import { dataUrl, pictureOf } from "./pictures.ts";

function plainTable(what: Shown<HTMLTableElement> | Target): PlainTable {
  const [{ draft }, presenter] = [useProject.getState(), currentPresenter()];
  if (!("element" in what)) return targetTable(draft, what, presenter);
  if (!what.element.dataset.list) return resultTable(tableIn(what), presenter);
  const { fields, rows, shown } = gridAt(draft, listOf(what.element), presenter);
  return inputTable(what.title, fields, rows(draft), presenter, shown);
}

export async function exportTable(
  what: Shown<HTMLTableElement> | Target,
  format: "copy" | "csv" | "xlsx",
): Promise<void> {
  const table = plainTable(what);
  if (format === "copy") {
    await navigator.clipboard.writeText(writeDelimited(table.rows, "\t"));
    return tell(message("export.copied"));
  }
  const file = await choose(format, table.title);
  if (!file) return;
  await call("exportTables", { handle: file.handle, tables: [table] });
  announce("app.exported", file);
}

async function save(content: Blob, format: "svg" | "png" | "dxf", title: string | undefined): Promise<void> {
  const file = await choose(format, title);
  if (!file) return;
  const url = await dataUrl(content);
  await call("exportBytes", { handle: file.handle, base64: url.slice(url.indexOf(",") + 1) });
  announce("app.exported", file);
}

export const exportFigure = async (figure: Shown<Figure>, format: "svg" | "png"): Promise<void> =>
  save(await pictureOf(figure, format), format, figure.title);

export function exportDxf(place: Place): Promise<void> {
  const { draft } = useProject.getState();
  const text = dxfOf(draft, place, useResults.getState(), currentPresenter());
  if (text === undefined) throw new Refusal(message("export.notCalculated"));
  return save(new Blob([text]), "dxf", draft[place.list]?.[place.index]?.id);
}
