import { readFileSync, truncateSync } from "node:fs";
import DxfParser from "dxf-parser";
import { strFromU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readSource } from "../../main/services/sources.ts";
import { analyse } from "../../shared/analyse.ts";
import { limits } from "../../shared/model/limits.ts";
import { example } from "../bench/timing.ts";
import { anchorspan, scratch } from "../support/command-line.ts";
import { fixture, rounded } from "../support/exchange.ts";

async function succeeds(...args) {
  const { status, out, error } = await anchorspan(...args);
  expect(status, error).toBe(0);
  return out;
}

async function refused(...args) {
  const { status, out, error } = await anchorspan(...args);
  expect([status, out]).toEqual([2, ""]);
  return error;
}

describe("import", () => {
  test("prints anchors in the model's form, and its remarks apart from them", async () => {
    const { out, error } = await anchorspan(
      "import",
      "anchors",
      scratch().write("표.xlsx", fixture("schedule.xlsx")),
      "--json",
    );
    expect(JSON.parse(out)[1]).toEqual({ id: "T2", x: -120.5, y: 885, width: 315, height: 315, force: 3_677_493.75 });
    expect(error).toMatch(/sheet "정착구"[^]*Row 9[^]*비고/);
  });

  test("the shipped files are the I girder's own", async () => {
    const [{ anchors, outline }] = example("i-girder-end").anchorages;
    const shipped = async (kind, name, ...more) =>
      JSON.parse(
        await succeeds("import", kind, `${import.meta.dirname}/../../examples/imports/${name}`, "--json", ...more),
      );
    expect(await shipped("anchors", "anchor-schedule.csv")).toMatchObject(
      anchors.map(({ id, x, y, width, duct }) => ({ id, x, y, width, duct })),
    );
    expect(await shipped("outline", "section.dxf", "--layer", "단면")).toEqual({ outline, voids: [] });
  });

  test("names the option that settles each doubt, and takes it", async () => {
    const table = scratch().write("a.csv", "id;x;y;width;height;Kraft\nT1;0;1,250;315;315;375");
    const error = await refused("import", "anchors", table, "--json");
    for (const option of ["--column force=LETTER", "--file-units mm|cm|m", "--decimal point|comma"])
      expect(error).toContain(option);
    const out = await succeeds(
      "import",
      "anchors",
      table,
      "--json",
      "--column",
      "force=F",
      "--file-units",
      "mm,tonf,y=m",
      "--decimal",
      "comma",
    );
    expect(JSON.parse(out)).toEqual([{ id: "T1", x: 0, y: 1250, width: 315, height: 315, force: 3_677_493.75 }]);
    expect(await refused("import", "anchors", table, "--file-units", "mm,m")).toContain("x=m");
    expect(await refused("import", "anchors", table, "--column", "froce=F")).toContain('Did you mean "force"');
  });

  test("refuses what is past a limit, or is another kind of file", async () => {
    const { write } = scratch();
    const large = write("large.csv", "x");
    truncateSync(large, limits.fileBytes + 1);
    const bomb = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(limits.unpackedBytes + 1) }, { level: 1 }));
    const lying = Buffer.from(bomb);
    lying.writeUInt32LE(100, lying.lastIndexOf("PK\u0001\u0002") + 24);
    for (const [file, reason] of [
      [large, "20 MB"],
      [write("bomb.xlsx", bomb), "100 MB"],
      [write("lying.xlsx", lying), "damaged"],
      [write("long.csv", "1,2\n".repeat(limits.tableRows + 1)), "100000 rows"],
      [write("wide.csv", ",".repeat(limits.tableColumns)), "500 columns"],
      [write("open.csv", 'x,y\n1,"2\n3,4'), "row 2: a quotation mark"],
      [write("old.xls", Buffer.from("d0cf11e0a1b11ae1", "hex")), "Save it again as .xlsx"],
      [write("a.dwg", "AC1032\0\0"), "ASCII DXF"],
      [write("cut.dxf", fixture("section-2018.dxf").subarray(0, -8)), "end is missing"],
    ])
      expect(await refused("import", "outline", file)).toContain(reason);
  });
});

test.for([
  ["box-girder-end", ["anchors", "outline"]],
  ["anchor-study", ["anchors"]],
  ["girder-continuous-box", ["profiles", "loads", "outline"]],
  ["girder-preflex", ["loads"]],
  ["strut-tie-deep-beam", ["outline", "nodes", "members", "node-loads"]],
])("export then import returns %s", async ([name, kinds]) => {
  const { write, file } = scratch();
  const project = example(name);
  const [path, item] = [
    write("in.json", project),
    (project.girders ?? project.anchorages ?? project.strutTieModels).at(-1),
  ];
  for (const kind of kinds) {
    const which = ["--item", item.id, ...(kind === "outline" && item.parts ? ["--part", item.parts[0].id] : [])];
    const drawn = kind === "profiles" || (kind === "outline" && !item.parts);
    for (const [format, language, units] of [
      ["csv", "ko", "metric"],
      ["xlsx", "en", "us"],
      ...(drawn ? [["dxf", "ko", "us"]] : []),
    ]) {
      const how = format === "dxf" ? ["dxf", path, "--item", item.id] : [kind, path, ...which];
      await succeeds("export", ...how, "--out", file(`t.${format}`), "--language", language, "--units", units);
      await succeeds("import", kind, file(`t.${format}`), "--into", path, ...which, "--out", file("out.json"));
      expect(rounded(JSON.parse(readFileSync(file("out.json"))), 9), `${kind} ${format}`).toEqual(rounded(project, 9));
    }
  }
});

describe("tables", () => {
  const hostile = JSON.parse(
    JSON.stringify(example("i-girder-end")).replaceAll(
      `"${example("i-girder-end").anchorages[0].anchors[0].id}"`,
      '"=1+<b>&정"',
    ),
  );

  test("CSV has the mark that Korean Excel needs, and a name is no formula in CSV or XLSX", async () => {
    const { write, file } = scratch();
    for (const format of ["csv", "xlsx"])
      await succeeds("export", "anchors", write("in.json", hostile), "--out", file(`a.${format}`), "--language", "ko");
    expect(readFileSync(file("a.csv"), "utf8")).toMatch(/^\uFEFF이름,.*x \(mm\).*\r\n"'=1\+<b>&정",/);
    const xml = Object.values(unzipSync(readFileSync(file("a.xlsx"))))
      .map((part) => strFromU8(part))
      .join("");
    expect([/<f[ >]/.test(xml), xml.includes("=1+&lt;b&gt;&amp;정")]).toEqual([false, true]);
  });

  test.for(["bridge", "strut-tie-deep-beam", "connections"])(
    "the results of %s have their numbers as numbers",
    async (name) => {
      const { write, file } = scratch();
      await succeeds("export", "tables", write("in.json", example(name)), "--out", file("a.xlsx"), "--units", "us");
      const { sheets } = await readSource(file("a.xlsx"));
      const cells = sheets.flatMap(({ rows }) => rows.slice(2).flatMap((row) => row.cells));
      expect(new Set(sheets.map((sheet) => sheet.name.toLowerCase())).size).toBe(sheets.length);
      expect(cells.filter((cell) => typeof cell === "number").length).toBeGreaterThan(50);
      expect(cells.filter((cell) => typeof cell === "string" && /^[-+]?[\d,]+\.\d+( \S+)?$/.test(cell))).toEqual([]);
    },
  );
});

describe("drawings, as another reader sees them", () => {
  async function entitiesOf(project) {
    const { write, file } = scratch();
    await succeeds("export", "dxf", write("in.json", project), "--out", file("a.dxf"));
    const { entities, header, tables } = new DxfParser().parseSync(readFileSync(file("a.dxf"), "utf8"));
    expect(header.$INSUNITS).toBe(4);
    for (const { layer } of entities) expect(tables.layer.layers).toHaveProperty([layer]);
    return Object.groupBy(entities, ({ layer }) => layer);
  }

  test("each layer of an anchorage's bars is a line, at its spacing and within the concrete", async () => {
    const project = example("i-girder-end");
    const [layers, [{ steel, girder }]] = [await entitiesOf(project), analyse(project, { search: false }).anchorages];
    const items = steel.filter(({ zone }) => zone === "prism-vertical");
    const lines = layers["STEEL-PRISM-VERTICAL"].filter(({ type }) => type === "LINE");
    const barsOf = ({ provided, proposal }) => provided?.bars ?? proposal;
    expect(lines).toHaveLength(items.reduce((count, item) => count + item.anchors.length * barsOf(item).count, 0));
    expect(lines[1].vertices[0].x - lines[0].vertices[0].x).toBeCloseTo(barsOf(items[0]).spacing);
    for (const { y } of lines.flatMap(({ vertices }) => vertices))
      expect(y > girder.bounds.min[1] && y < girder.bounds.max[1]).toBe(true);
    for (const { zone } of steel) expect(layers).toHaveProperty([`STEEL-${zone.toUpperCase()}`]);
  });

  test("struts and ties are on their own layers", async () => {
    const project = example("strut-tie-deep-beam");
    const [layers, [{ members }]] = [await entitiesOf(project), analyse(project).strutTieModels];
    expect([layers.STRUTS.length, layers.TIES.length]).toEqual(
      ["strut", "tie"].map((kind) => members.filter((member) => member[kind]).length),
    );
  });

  test("a name cannot break the file", async () => {
    const project = example("girder-simple-box");
    const name = JSON.stringify("가/\n0\nEOF");
    const layers = await entitiesOf(
      JSON.parse(JSON.stringify(project).replaceAll(`"${project.girders[0].tendons[0].id}"`, name)),
    );
    expect(layers["TENDON-가__0_EOF"].length).toBeGreaterThan(0);
  });
});

test("a project edited by hand", async () => {
  const { write } = scratch();
  const text = JSON.stringify(
    { name: "교량", materials: [{ id: "C", kind: "concrete", fck: 40 }] },
    undefined,
    1,
  ).replaceAll("\n", "\r\n");
  for (const encoding of ["utf-8", "utf-16le", "utf-16be"])
    expect(await succeeds("run", write("a.json", iconv.encode(text, encoding, { addBOM: true })))).toBe("교량\n");
  expect(await refused("run", write("b.json", text.replace('"C",', '"C"')))).toContain("line 6");
  expect(await refused("run", write("c.json", text.replace("fck", "fkc")))).toContain(
    '"fkc" is not known. Did you mean "fck"?',
  );
});
