import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { boundsOf, signedArea } from "../../shared/geometry/ring.ts";
import { createProfile } from "../../shared/girder/model/profile.ts";
import { dxf, expectRead, fixture, line, polyline, read, rounded } from "../support/exchange.ts";
import { expectClose } from "../support/projects.ts";

const square = [
  [0, 0],
  [1000, 0],
  [1000, 1000],
  [0, 1000],
];
const sides = (ring, layer) => ring.map((point, index) => line(point, ring[(index + 1) % ring.length], layer));
const areaOf = (ring) => Math.abs(signedArea(ring));
const expectArea = (ring, exact) => expectClose(areaOf(ring), exact, 0.002 * exact);
const arched = 2e6 + (Math.PI * 1e6) / 2;

describe("sections", () => {
  // The two fixtures were written by ezdxf.
  test("arcs, a mirrored circle, an ellipse and a turned block, in metres, on Korean layers", async () => {
    expect((await read(fixture("section-2018.dxf"), "outline")).refused).toMatch(
      /Which layers.*"단면", "중공", "중심선"/,
    );
    const { value } = await read(fixture("section-2018.dxf"), "outline", {
      layers: ["단면", "중공"],
      origin: [101, 50],
    });
    expectArea(value.outline, arched);
    expect(rounded(value.voids.map(boundsOf), 4)).toEqual([
      { min: [-600, 300], max: [-400, 700] },
      { min: [250, 250], max: [750, 750] },
      { min: [-400, 1200], max: [400, 1600] },
    ]);
    expectArea(value.voids[1], Math.PI * 250 ** 2);
  });

  test("an old file in CP949, which has no unit", async () => {
    expect((await read(fixture("section-r12.dxf"), "outline", { layers: ["단면"] })).asks).toEqual(["unit"]);
    expectArea(
      (await read(fixture("section-r12.dxf"), "outline", { layers: ["단면"], units: { length: "mm" } })).value.outline,
      arched,
    );
  });

  test.for(["\\U+B2E8\\U+BA74", "\\M+3B4DC\\M+3B8E9", iconv.encode("단면", "cp949").toString("latin1")])(
    "the layer %j",
    async (name) => {
      const bytes = Buffer.from(dxf([polyline(square, true, name), line([0, 0], [5, 5])]), "latin1");
      await expectRead(bytes, { outline: square, voids: [] }, "outline", { layers: ["단면"] });
    },
  );

  test("loose lines and an arc, in any order and direction, one drawn twice and one a little short", async () => {
    const arc = [0, "ARC", 8, "0", 10, 1000, 20, 1000, 40, 1000, 50, 0, 51, 180];
    const entities = [
      line([2000, 0], [0, 0]),
      arc,
      line([0, 0.3], [0, 1000]),
      line([2000, 1000], [2000, 0]),
      line([0, 0], [2000, 0]),
    ];
    expectArea((await read(dxf(entities), "outline")).value.outline, arched);
  });

  test.for([
    [1, 25.4],
    [2, 304.8],
    [5, 10],
  ])("$INSUNITS %i", async ([code, factor]) => {
    expectArea((await read(dxf([polyline(square, true)], code), "outline")).value.outline, 1e6 * factor ** 2);
  });

  test("a lone line is left out, and said to be", async () => {
    const { notes } = await expectRead(
      dxf([...sides(square), line([500, -50], [500, 1050])]),
      { outline: square, voids: [] },
      "outline",
    );
    expect(notes).toContain("from (500, -50) to (500, 1050)");
  });

  const hole = square.map(([x, y]) => [100 + x / 2, 100 + y / 2]);
  test.for([
    [[polyline(square, true), ...sides(hole).slice(1)], /from \(600, 100\) to \(100, 100\) do not close/],
    [[...sides(square), line([0, 0], [1000, 1000])], /More than two lines meet/],
    [
      [
        polyline(square, true),
        polyline(
          hole.map(([x, y]) => [x + 2000, y]),
          true,
        ),
      ],
      /through \(2100, 100\).*inside the outline/,
    ],
    [[polyline(square, true), [0, "REGION", 8, "0"]], /REGION, at line/],
    [[polyline(square, true), [0, "INSERT", 8, "0", 2, "missing"]], /INSERT/],
    [[[...polyline(square, true), 210, 1, 220, 0, 230, 0]], /XY plane/],
    [[], /no lines/],
    [[polyline(square, true, "OUTLINE"), polyline(hole, true, "Void")], /Which layers/],
    [
      [polyline(square, true), ...hole.map(([x, y], side) => line([x + 1, y + 1], hole[(side + 1) % 4]))],
      /4 lines belong to no ring/,
    ],
    [[polyline(square, true), [...line([0, 0], [9, 9]), 30, 0, 31, 500]], /XY plane/],
  ])("refusal %#", async ([entities, reason]) => {
    expect(await read(dxf(entities), "outline")).toMatchObject({
      value: undefined,
      refused: expect.stringMatching(reason),
    });
  });
});

describe("profiles", () => {
  const profileOf = async (...how) => createProfile((await read(...how)).value[0].profile);

  test("a polyline with an arc, drawn backwards, keeps the arc's heights, length and angle", async () => {
    const [turn, radius] = [0.4, 50_000];
    const half = radius * Math.sin(turn / 2);
    const profile = await profileOf(
      dxf([
        polyline(
          [
            [2 * half, 1500, -Math.tan(turn / 4)],
            [0, 1500],
          ],
          false,
        ),
      ]),
      "profiles",
    );
    for (const x of [1000, half, 15_000])
      expectClose(
        profile.height(x),
        1500 + radius * Math.cos(turn / 2) - Math.sqrt(radius ** 2 - (x - half) ** 2),
        0.5,
      );
    expectClose(profile.length, radius * turn, 0.1);
    expectClose(profile.segments.at(-1).turned(profile.to), turn, 0.002);
  });

  test("a cubic spline", async () => {
    const profile = await profileOf(fixture("section-2018.dxf"), "profiles", { layers: ["텐던1"] });
    for (const share of [0.1, 0.5, 0.77])
      expectClose(profile.height(30_000 * share), 1000 - 3600 * share * (1 - share), 0.01);
  });

  test("exaggerated heights", async () => {
    const drawn = dxf(
      [
        polyline(
          [
            [100, 55],
            [130, 51],
          ],
          false,
          "T1",
        ),
      ],
      6,
    );
    await expectRead(
      drawn,
      [
        {
          id: "T1",
          profile: [
            { x: 0, y: 1000 },
            { x: 30_000, y: 200 },
          ],
        },
      ],
      "profiles",
      { origin: [100, 50], heightScale: 5 },
    );
  });

  test("one that turns back, and two on a layer, are refused", async () => {
    expect(
      (
        await read(
          dxf([
            polyline(
              [
                [0, 0],
                [900, 9],
                [800, 20],
                [2000, 0],
              ],
              false,
            ),
          ]),
          "profiles",
        )
      ).refused,
    ).toMatch(/turns back at \(900, 9\)/);
    expect((await read(dxf([line([0, 0], [900, 0]), line([0, 50], [900, 50])]), "profiles")).refused).toMatch(
      /it has 2/,
    );
  });
});
