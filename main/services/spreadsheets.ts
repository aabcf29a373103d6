import writeXlsxFile from "write-excel-file/node";
import { writeDelimited } from "../../shared/exchange/tables/delimited.ts";
import { stacked, type PlainTable } from "../../shared/exchange/tables/plain.ts";
import { message } from "../../shared/i18n/message.ts";
import { largest } from "../../shared/lists.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { extensionOf, replaceWhole } from "./files.ts";

/** Excel wants each to be different, of at most 31 characters, and without some signs. */
function sheetNames(tables: PlainTable[]): string[] {
  const taken = new Set(["history"]);
  return tables.map(({ title }) => {
    const stem = title.replaceAll(/[\\/?*:[\]'\p{Cc}\s]+/gu, " ").trim() || "1";
    let name = stem.slice(0, 31);
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem.slice(0, 25)} ${number}`;
    taken.add(name.toLowerCase());
    return name.toWellFormed();
  });
}

/** A cell of text has the type of text, so nothing in it is ever calculated. */
function workbook(tables: PlainTable[]): Promise<Buffer> {
  const names = sheetNames(tables);
  const sheets = tables.map((table, index) => {
    // A sheet's name is too short for the whole title.
    const above = tables.length > 1 ? [[table.title]] : [];
    const rows = [...above, ...stacked([table])];
    return {
      sheet: names[index],
      stickyRowsCount: above.length + 1,
      columns: (table.rows[0] ?? []).map((_, column) => ({
        width: Math.min(
          60,
          3 + largest(table.rows, (row) => String(row[column] ?? "").replaceAll(/[가-힣]/g, "__").length),
        ),
      })),
      data: rows.map((cells, row) =>
        cells.map((value) =>
          value === ""
            ? null
            : typeof value === "number"
              ? { value, type: Number }
              : { value, type: String, ...(row <= above.length && { fontWeight: "bold" as const }) },
        ),
      ),
    };
  });
  return writeXlsxFile(sheets).toBuffer();
}

/** Excel reads CSV in the system's code page unless it starts with the mark of UTF-8. */
export async function writeTables(file: string, tables: PlainTable[]): Promise<void> {
  const extension = extensionOf(file);
  if (!["csv", "tsv", "xlsx"].includes(extension))
    throw new Refusal(message("file.wrongKind", { file, kinds: ".csv, .tsv, .xlsx" }));
  if (!tables.length) throw new Refusal(message("export.noTables"));
  await replaceWhole(
    file,
    extension === "xlsx"
      ? await workbook(tables)
      : `\uFEFF${writeDelimited(stacked(tables), extension === "csv" ? "," : "\t")}`,
  );
}
