import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { expectRead, fixture, read, workbook } from "../support/exchange.ts";

const anchors = [
  { id: "T1", x: 0, y: 375, width: 315, height: 315, force: 3_677_493.75 },
  { id: "T2", x: -120.5, y: 885, width: 315, height: 315, force: 3_677_493.75 },
  { id: "T3", x: 120.5, y: 1395, width: 265, height: 265, force: 2_329_079.4 },
];
const head = "id,x (mm),y (mm),width (mm),height (mm),force (kN)";
const body = "T1,0,375,315,315,3677.494\nT2,-120.5,885,315,315,3677.494\nT3,120.5,1395,265,265,2329.079";
const clean = `${head}\n${body}\n`;
const bare = "id,x,y,width,height,force";
const korean = `텐던 번호,X(㎜),Y(㎜),폭(㎜),높이(㎜),긴장력(kN)\n${body}`;
const european = clean.replaceAll(",", ";").replaceAll(".", ",");
const cells = clean
  .trim()
  .split("\n")
  .map((row) => row.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));

describe("a file as people save it gives the clean result", () => {
  test.for(
    Object.entries({
      clean,
      "UTF-8 with a mark": `\uFEFF${korean}`,
      "UTF-16 with a mark": iconv.encode(korean.replaceAll(",", "\t"), "utf-16le", { addBOM: true }),
      "UTF-16 without one": iconv.encode(korean, "utf-16le"),
      "UTF-16, big-endian": iconv.encode(clean, "utf-16be"),
      CP949: iconv.encode(`정착구 배치표,,,,,\r\n,,,,,\r\n${korean}\r\n,,,,,\r\n`, "cp949"),
      "Windows-1252": iconv.encode(`Träger Süd – Übersicht\n${clean.replace("-120", "–120")}`, "windows-1252"),
      "old Mac line ends": clean.replaceAll("\n", "\r"),
      "semicolons and decimal commas": european,
      tabs: clean.replaceAll(",", "\t"),
      "a declared delimiter": `sep=;\n${european}`,
      "every cell quoted, with spaces": clean.replaceAll(/[^,\n]+/g, ' "$&"'),
      "digits grouped by commas": clean.replaceAll(/(\d)(\d{3}(\.\d+)?)/g, '"$1,$2"'),
      "digits grouped by points": european.replaceAll(/(\d)(\d{3}\b)/g, "$1.$2"),
      "digits grouped by narrow spaces": european.replaceAll(/(\d)(\d{3}\b)/g, "$1\u202f$2"),
      "digits grouped by apostrophes": clean.replaceAll(/(\d)(\d{3}\b)/g, "$1’$2"),
      "a typographic minus": clean.replace("-", "−"),
      "an accountant's minus": clean.replace("-120.5", "(120.5)"),
      "full-width digits": clean.replace("885", "８８５"),
      "another decimal mark in one column": european.replace("885", "8.85E+02"),
      exponents: clean.replace("1395", "1.395E+03"),
      "any case and spacing": ` ID , X [MM] ,y[ mm ],  PLATE  WIDTH (mm),plateHeight (mm),Jacking_Force (KN)\n${body}`,
      "units without brackets": `name,x_mm,y / mm,Width in mm,높이mm,force kN\n${body}`,
      "another order of columns": cells.map((row) => row.toReversed().join()).join("\n"),
      "both languages and symbols": `No.,텐던 (Tendon),X좌표 (mm),Y 좌표(mm),폭 B (mm),"높이\nHeight (mm)",긴장력(Pj)(kN)\n${body.replaceAll(/^T(\d)/gm, "$1,T$1")}`,
      "a row of units": `${bare}\n-,mm,(mm),[mm],mm,kN\n${body}`,
      "a row of units above": `Unit,mm,mm,mm,mm,kN\n${bare}\n${body}`,
      "units in a line above": `Anchor schedule\n"(단위 : mm, kN)"\n${bare}\n${body}`,
      "units in a line below": `${bare}\n${body}\n\nAll dimensions in mm and forces in kN.`,
      "units in the cells": `${bare}\nT1,0 m,37.5cm,315 mm,315 mm,375 tonf\nT2,-120.5 mm,.885 m,315 mm,315 mm,375 t\nT3,120.5 mm,1395 mm,265 mm,265 mm,237.5톤`,
      "a title and empty rows": `Bridge 7,,\nDate:,2026-01-05\n\n${head}\n\n${body.replaceAll("\n", "\n,,,,,\n")}\n\n`,
      "an empty first column": clean.replaceAll(/^(?=.)/gm, ","),
      "a totals row": `${clean}TOTAL,0,2655,895,895,9684.067`,
      "a Korean totals row": `${clean}합 계,,,,,"9,684"`,
      "a total without a label": `${clean},,,,,9684.067`,
      "notes and a repeated header": `${head}\nLeft web\n${body.replace("T3", `${head}\nT3`)}\n※ 1차 긴장`,
      "headings over two rows": `Tendon,Position (mm),,Plate (mm),,Force\n,X,Y,W,H,(kN)\n${body}`,
      "numbered columns": `${head}\n(1),(2),(3),(4),(5),(6)\n${body}`,
      "a comma at the end of each row": `${head},remark\n${body.replaceAll(/$/gm, ",a,")}`,
      "a column of units": `Units: mm kN\n${bare},unit\n${body.replaceAll("3677.494", "375,tonf").replace("2329.079", "237.5,tf")}`,
      "ditto marks": clean.replace("885,315,315", "885,〃,상동"),
      "a workbook": workbook({ Sheet1: cells }),
      "a workbook with merged cells, a cover and a hidden sheet": fixture("schedule.xlsx"),
    }),
  )("%s", ([, content]) => expectRead(content, anchors));

  test("primes, feet with inches, fractions and degrees", async () => {
    const table = `Tendon\tx\ty\tw (″)\th (in)\tP (kips)\tVertical angle\nA\t−6″\t4′-6½″\t12 1/4\t12-1/2"\t100\t5°30′`;
    await expectRead(table, [
      { id: "A", x: -152.4, y: 1384.3, width: 311.15, height: 317.5, verticalAngle: 5.5, force: 444_822.16 },
    ]);
  });

  test("names keep their letters", async () => {
    const named = (id, encoding) => read(iconv.encode(clean.replace("T1", id), encoding));
    for (const [id, encoding] of [
      ["똠1", "cp949"],
      ["좌", "cp949"],
      ["Süd", "windows-1252"],
      ["Ä1", "windows-1252"],
      ["Größe", "windows-1252"],
      ["007", "utf-8"],
    ])
      expect((await named(id, encoding)).value[0].id).toBe(id);
  });

  test("all that is left out is said", async () => {
    const { notes } = await read(`${head},Vertcal angle\nLeft web\n${body.replace("494", "494,3")}\nTotal,,,,,9684`);
    expect(notes).toMatch(/Row 2 \("Left web"\).*\n.*Row 6 \("Total"\).*\n.*G "Vertcal angle"/);
  });
});

describe("what is ambiguous is asked", () => {
  const one = (y, separator = ",") =>
    `${head.replaceAll(",", separator)}\n${["T1", 0, y, 315, 315, 3000].join(separator)}`;

  test("no units", async () => {
    expect((await read(`${bare}\n${body}`)).asks).toEqual(["unit", "unit"]);
    await expectRead(`${bare}\n${body}`, anchors, "anchors", { units: { length: "mm", force: "kN" } });
  });

  test.for([one('"1,250"'), one("1,250", ";"), one("1.250", ";"), one("1.250", "\t")])("%j", async (table) => {
    expect((await read(table)).asks).toEqual(["decimal"]);
    const values = await Promise.all(
      [".", ","].map(async (decimal) => (await read(table, "anchors", { decimal })).value[0].y),
    );
    expect(values.toSorted((a, b) => a - b)).toEqual([1.25, 1250]);
  });

  test("one clear cell settles the others", async () => {
    expect((await read(one("1,250", ";").replace("315", "315,5"))).value[0].y).toBe(1.25);
    expect((await read(one("1,250", ";").replace("315", "315.5"))).value[0].y).toBe(1250);
    expect((await read(one("1.250"))).value[0].y).toBe(1.25);
  });

  test.for([
    ["a comma that is out of scale as a decimal mark", european.replace("1395", "1,395"), "decimal"],
    ["two columns of one name", `${head},x (m)\n${body.replaceAll(/$/gm, ",1")}`, "column"],
    ["y beside z", `${head},z (mm)\n${body.replaceAll(/$/gm, ",1")}`, "column"],
    ["a y that is measured otherwise", clean.replace("y (mm)", "y (from top) (mm)"), "column"],
    ["a force that is not the whole", clean.replace("force", "force per strand"), "column"],
    ["a unit with a multiplier", `Units: mm kN\n${clean.replace("(kN)", "(×10) (kN)")}`, "column"],
    ["a unit over other columns", `id,Position (m),,,,\n,x,y,width,height,force (kN)\n${body}`, "unit"],
    ["two declared lengths", `Units: m and mm; kN\n${bare}\n${body}`, "unit"],
    ["a heading above that changes the meaning", `,Across,From top,,,\n${clean}`, "column"],
    ["a force for each strand", `Tendon,,,,,Per strand\n${bare}\n,mm,mm,mm,mm,kN\n${body}`, "column"],
    ["y beside a z among other words", `${head},Position Z (mm)\n${body.replaceAll(/$/gm, ",1")}`, "column"],
    ["an angle in percent", `${head},vertical angle (%)\n${body.replaceAll(/$/gm, ",8")}`, "unit"],
    ["tons among inches", clean.replaceAll("mm", "in").replace("kN", "tons"), "unit"],
    ["a title that only mentions a unit", `Bridge Unit 3 - 120 ft span\n${clean.replaceAll(" (mm)", "")}`, "unit"],
    ["a second length in a note", `All dimensions in mm\nHeights in metres\n${clean.replaceAll(" (mm)", "")}`, "unit"],
    ["a row that may number the columns", `${head}\n1,2,3,4,5,6\n${body}`, "row"],
    ["a whole row called Total that is no sum", `${clean}Total,5,5,50,50,70`, "row"],
    [
      "a row that is struck through",
      workbook(
        { A: [...cells.slice(0, 3), ['<c s="1" t="str"><v>T3</v></c>', ...cells[3].slice(1)]] },
        '<fonts><font><strike/></font></fonts><cellXfs><xf/><xf fontId="0"/></cellXfs>',
      ),
      "row",
    ],
    [
      "a later sheet with one unknown heading",
      workbook({ A: cells, B: cells.with(0, cells[0].with(5, "Kraft (kN)")) }),
      "sheet",
    ],
    ["two sheets that suit", workbook({ North: cells, South: cells }), "sheet"],
  ])("%s", async ([, table, about]) => {
    expect(await read(table)).toMatchObject({ value: undefined, asks: [about] });
  });

  test("the answers are taken", async () => {
    await expectRead(workbook({ North: [["a"]], South: cells, East: cells }), anchors, "anchors", { sheet: "south" });
    const columns = { id: 0, x: 1, y: 2, width: 3, height: 4, force: 5 };
    await expectRead(`Glied,u (mm),v (mm),Breite (mm),Höhe (mm),Kraft (kN)\n${body}`, anchors, "anchors", { columns });
    await expectRead(body, anchors, "anchors", { columns, units: { length: "mm", force: "kN" } });
  });
});

describe("a bad cell is named by row and column", () => {
  const inBook = (cell, styles) =>
    workbook(
      {
        A: [
          [...cells[0], "duct (mm)"],
          [...cells[1], cell],
        ],
      },
      styles,
    );
  test.for([
    [clean.replace("885", "88S"), 'Row 3, column C "y (mm)": "88S" is not a number'],
    [clean.replace("885", ""), 'Row 3, column C "y (mm)": a value is missing'],
    [clean.replace("885", "10²"), "Row 3, column C"],
    [clean.replace("885", "3/4"), "Row 3, column C"],
    [clean.replace("885", "885 kN"), "Row 3, column C"],
    [clean.replace("885", "1e999"), "Row 3, column C"],
    [clean.replace("265,", "-265,"), 'Row 4, column D "width (mm)": it must be greater than zero'],
    [clean.replace("T3", "T1"), 'Row 4, column A "id": "T1" is also the name in row 2'],
    [clean.replace("T3", ""), 'Row 4, column A "id": a value is missing'],
    [`${clean}T4`, "Row 5, column B"],
    [`${clean}T4,TBD,TBD`, "Row 5, column B"],
    [clean.replace("2329.079", "2,329.079"), 'Row 4 ("T3") has 7 cells under 6 headings'],
    [european.replace("2329,079", "2329.07"), 'Row 4, column F "force (kN)": "2329.07" has another decimal mark'],
    [clean.replace("x (mm)", "x (kN)"), 'Column B "x (kN)" is in kN'],
    [`${head}\n,m,,,,\n${body}`, 'Column B "x (mm) m" is in mm, m'],
    [`${clean}${head.replaceAll("mm", "m")}\nT4,0,2,0.3,0.3,1000`, 'Row 5 ("id") heads a second table'],
    [head, "no rows"],
    [`${head},remark\nT1,0,375,315,315,2,500`, 'Row 2 ("T1") has 7 cells'],
    [`${clean}\n${head},duct (mm)\nT9,0,0,90,90,90,50`, "heads a second table"],
    [inBook('<c t="e"><v>#DIV/0!</v></c>'), 'Row 2, column G "duct (mm)": "#DIV/0!"'],
    [inBook("<c><f>A1*2</f></c>"), '"=A1*2" is not a number'],
    [inBook('<c s="0"><v>45000</v></c>', '<cellXfs><xf numFmtId="14"/></cellXfs>'), '"2023-03-15" is not a number'],
  ])("refusal %#", async ([table, reason]) => {
    const { value, refused } = await read(table);
    expect(refused).toContain(reason);
    expect(value).toBeUndefined();
  });
});

describe("the other tables", () => {
  test("anchors by their strands", async () => {
    const table =
      "Anchor,x (m),y (m),B (mm),H (mm),No. of strands,fpj (MPa),Strand,Type,Duct Ø (mm)\nA,0,1,300,300,12,1400,swpc7b 12.7,다연선 정착구,80";
    await expectRead(table, [
      {
        id: "A",
        x: 0,
        y: 1000,
        width: 300,
        height: 300,
        strands: 12,
        jackingStress: 1400,
        strand: "SWPC7B-12.7",
        type: "multistrand",
        duct: 80,
      },
    ]);
  });

  test("profiles, with a name only in a tendon's first row", async () => {
    const table = "텐던,거리(m),높이(mm),중앙 y (mm)\nA,0,900,\n,30,900,150\nB,0,500,\n,30,500,";
    const profiles = [
      {
        id: "A",
        profile: [
          { x: 0, y: 900 },
          { x: 30_000, y: 900, midY: 150 },
        ],
      },
      {
        id: "B",
        profile: [
          { x: 0, y: 500 },
          { x: 30_000, y: 500 },
        ],
      },
    ];
    await expectRead(table, profiles, "profiles");
    expect((await read(table.replace(",30,500", ",0,500"), "profiles")).refused).toMatch(/Row 5, column B.*beyond/);
  });

  test("an outline, whose void starts where it closes", async () => {
    const table = "#,x (cm),y (cm)\n1,0,0\n2,90,0\n3,0,90\n4,0,0\n1,10,10\n2,20,10\n3,10,20";
    await expectRead(
      table,
      {
        outline: [
          [0, 0],
          [900, 0],
          [0, 900],
        ],
        voids: [
          [
            [100, 100],
            [200, 100],
            [100, 200],
          ],
        ],
      },
      "outline",
    );
    expect((await read(table.replace("20,10", "200,10"), "outline")).refused).toMatch(
      /Rows 6 to 8: it must lie wholly inside/,
    );
  });

  test("a girder's loads, told apart by their units", async () => {
    const table =
      "Load,Load (kN/m),From (m),To (m),Position (m),Load (kN)\nDeck,25,0,12,,\nBeam,,,,10,40\nBeam,,,,20,40";
    const points = [
      { x: 10_000, force: 40_000 },
      { x: 20_000, force: 40_000 },
    ];
    await expectRead(
      table,
      [
        { id: "Deck", uniform: 25, from: 0, to: 12_000 },
        { id: "Beam", points },
      ],
      "loads",
    );
  });

  test.for(["SDL total,37", "고정하중 합계,37", "Summe,37", ",37"])("a total of loads is not a load: %s", (total) =>
    expectRead(
      `Name,Uniform (kN/m)\nDeck,25\nRail,12\n${total}`,
      [
        { id: "Deck", uniform: 25 },
        { id: "Rail", uniform: 12 },
      ],
      "loads",
    ),
  );

  test("a load may be called a total, and a sum without any name is asked about", async () => {
    await expectRead(
      "Name,Uniform (kN/m)\nMean wind,2\nTotal SDL,12",
      [
        { id: "Mean wind", uniform: 2 },
        { id: "Total SDL", uniform: 12 },
      ],
      "loads",
    );
    const table = "Uniform (kN/m),From (m)\n25,\n12,\n37,";
    expect([
      (await read(table, "loads")).asks,
      (await read(table, "loads", { rows: { 4: false } })).value.length,
    ]).toEqual([["row"], 2]);
  });

  test.for(["", "Void\n"])("a void after a break, or a label %j", (label) =>
    expectRead(
      `x (mm),y (mm)\n0,0\n900,0\n0,900\n\n${label}100,100\n200,100\n100,200`,
      {
        outline: [
          [0, 0],
          [900, 0],
          [0, 900],
        ],
        voids: [
          [
            [100, 100],
            [200, 100],
            [100, 200],
          ],
        ],
      },
      "outline",
    ),
  );

  test.for(["x (m),T1 (mm),T2 (mm)\n0,900,500\n30,800,400", "x (m),y (mm)\nT1\n0,900\n30,800\nT2\n0,500\n30,400"])(
    "profiles side by side, or under their names",
    (table) => {
      const profile = (y) => [
        { x: 0, y },
        { x: 30_000, y: y - 100 },
      ];
      return expectRead(
        table,
        [
          { id: "T1", profile: profile(900) },
          { id: "T2", profile: profile(500) },
        ],
        "profiles",
      );
    },
  );

  test("load cases as labels over their rows", () =>
    expectRead(
      "Dead\nnode,fy (kN)\nC,-100\nLive\nnode,fy (kN)\nC,-50",
      [
        { node: "C", fy: -1e5, case: "Dead" },
        { node: "C", fy: -5e4, case: "Live" },
      ],
      "node-loads",
    ));

  test("a truss, from three sheets of one workbook", async () => {
    const book = workbook({
      a: [
        ["절점", "X (m)", "Y (m)", "지점"],
        [1, 0, 0, "핀"],
        [2, 3, 0, "y"],
        [3, 1.5, 2, "-"],
      ],
      b: [
        ["Element", "Node i", "Node j"],
        ["M1", 1, 2],
        ["M2", 2, 3],
      ],
      c: [
        ["Node", "Fx (kN)", "Fy (kN)", "Load case"],
        [3, "", -500, "D"],
      ],
    });
    await expectRead(
      book,
      [
        { id: "1", x: 0, y: 0, fix: "xy" },
        { id: "2", x: 3000, y: 0, fix: "y" },
        { id: "3", x: 1500, y: 2000 },
      ],
      "nodes",
    );
    await expectRead(
      book,
      [
        { id: "M1", from: "1", to: "2" },
        { id: "M2", from: "2", to: "3" },
      ],
      "members",
    );
    await expectRead(book, [{ node: "3", fy: -500_000, case: "D" }], "node-loads");
  });
});
