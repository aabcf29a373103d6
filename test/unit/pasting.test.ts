import { describe, expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { withContent } from "../../shared/exchange/apply.ts";
import { gridAt } from "../../shared/exchange/grids/grids.ts";
import { isWholeTable, readPaste, withPaste } from "../../shared/exchange/grids/paste.ts";
import { readDelimited, writeDelimited } from "../../shared/exchange/tables/delimited.ts";
import { inputTable } from "../../shared/exchange/tables/plain.ts";
import { targetAt } from "../../shared/exchange/targets.ts";
import { createPresenter } from "../../shared/i18n/presenter.ts";
import { readDraft } from "../../shared/model/draft.ts";
import { valueAt } from "../../shared/model/problem.ts";
import { example } from "../bench/timing.ts";
import { fixture, rounded } from "../support/exchange.ts";

const english = createPresenter("en", "si");

function paste(draft, list, text, [row, field] = [0, 0], presenter = english) {
  const grid = gridAt(draft, list, presenter);
  const reading = readPaste(readDelimited(text, "", "\t"), grid, { row, field }, presenter.system, { decimal: "." });
  expect([...reading.doubts.map((doubt) => doubt.text), ...reading.faults].map(english.say)).toEqual([]);
  const change = withPaste(draft, grid, { row, field }, reading);
  if (change.draft) expect(readDraft(JSON.parse(JSON.stringify(change.draft))).problems).toBeUndefined();
  return {
    ...change,
    list: valueAt(change.draft, list),
    said: [...change.faults, ...change.notes].map(english.say).join(" "),
  };
}

const [block, bridge, beam] = ["i-girder-end", "bridge", "strut-tie-deep-beam"].map(example);
const anchors = ["anchorages", 0, "anchors"];
const ids = (items) => items.map(({ id }) => id);

describe("cells without headings", () => {
  test("go from the focus, in the screen's units, and an empty cell stays in its row", () => {
    const { list } = paste(block, anchors, "3\r\n\r\n4\r\n", [0, 6], createPresenter("en", "us"));
    expect(list.slice(0, 3).map(({ duct }) => duct)).toEqual([76.2, undefined, 101.6]);
    expect(list[0].x).toBe(block.anchorages[0].anchors[0].x);
  });

  test("add rows, which join the orders under their names", () => {
    const count = block.anchorages[0].anchors.length;
    const { draft, said } = paste(block, anchors, "끝\tPlate\t0\t10\n새\tPlate\t0\t20\n", [count - 1, 0]);
    expect(draft.anchorages[0].orders[0].steps.flat().toSorted()).toEqual(ids(draft.anchorages[0].anchors).toSorted());
    expect(said).toContain("added: 새.");
  });

  test("go to the row of their name, wherever it is", () => {
    const [first, second] = bridge.girders[0].tendons;
    const { list } = paste(
      bridge,
      ["girders", 0, "tendons"],
      `${second.id}\t${second.material}\t2000\n${first.id}\t${first.material}\t2100`,
    );
    expect(list.slice(0, 2)).toEqual([
      { ...first, area: 2100 },
      { ...second, area: 2000 },
    ]);
  });

  test("say what they rename and what they leave", () => {
    expect(paste(block, anchors, "A\nB").said).toContain("T1 → A, T2 → B");
    expect(paste(block, ["anchorages", 0, "outline"], "0\t0\n9\t0\n9\t9").said).toMatch(/stay: 4, 5,/);
    expect(
      paste(example("girder-simple-box"), ["girders", 0, "tendons", 0, "profile"], "0\t800\n15\t200").said,
    ).toContain("parabolas: 2");
  });

  test("start a list that is not there yet", () => {
    const girder = example("girder-simple-box");
    expect(paste(girder, ["girders", 0, "stressing", "calibration"], "0\t0\n1000\t21").list).toEqual([
      { force: 0, pressure: 0 },
      { force: 1e6, pressure: 21 },
    ]);
  });

  test("cannot change what follows a girder, or add rows to a fixed grid", () => {
    expect(paste(bridge, anchors, "1\n2", [0, 2]).draft).toBeUndefined();
    expect(paste(bridge, ["girders", 0, "stressing", "measured"], "nobody\t5\n").said).toContain(
      '"nobody" is not known',
    );
  });
});

test("headings choose the columns, and only a whole table replaces the list", () => {
  const [, { id }] = block.anchorages[0].anchors;
  const text = `Force (tonf)\tTendon\n100\t${id}`;
  expect(paste(block, anchors, text).list[1].force).toBe(980_665);
  expect(ids(paste(block, anchors, "Name\ty (mm)\nt4\t300\nT5\t200").list)).toEqual(["T1", "T2", "T3", "T4", "T5"]);
  expect(
    paste(example("box-girder-end"), ["anchorages", 0, "voids", 0], "x (m)\ty (m)\n0\t1\n1\t1\n1\t2", [2, 0]).list,
  ).toHaveLength(3);
  const isWhole = (cells) => isWholeTable(readDelimited(cells, "", "\t"), gridAt(block, anchors, english));
  expect([text, "id\tx\ty\tw\th\tP\nA\t0\t0\t1\t1\t1"].map(isWhole)).toEqual([false, true]);
});

test("a grid of any list, copied and pasted back in any units and language, is as it was", () => {
  const projects = [
    block,
    bridge,
    beam,
    example("box-girder-end"),
    ...[4, 5, 6].map((version) => JSON.parse(fixture(`format-${version}.json`))),
  ];
  const seen = new Set();
  function* lists(data, path) {
    if (Array.isArray(data) && data.length) yield path;
    if (typeof data === "object")
      for (const [key, inner] of Array.isArray(data) ? data.slice(0, 2).entries() : Object.entries(data))
        yield* lists(inner, [...path, key]);
  }
  for (const project of projects) {
    for (const list of lists(project, [])) {
      const name = list.filter((key) => typeof key === "string").join(".");
      const isRing = /(outline|voids|openings)$/.test(name);
      if (isRing ? typeof valueAt(project, [...list, 0, 0]) !== "number" : typeof list.at(-1) === "number") continue;
      if (
        /^(\w+s|anchorages\.orders(\.steps)?|.*\.(factors|zones|reinforcement\.anchors))$/.test(name) &&
        name !== "materials"
      )
        continue;
      for (const presenter of [createPresenter("ko", "metric"), createPresenter("en", "us")]) {
        const grid = gridAt(project, list, presenter);
        const text = writeDelimited(inputTable("", grid.fields, grid.rows(project), presenter, grid.shown).rows, "\t");
        const { draft = project } = paste(project, list, text, [0, 0], presenter);
        expect(rounded(grid.rows(draft), 10), name).toEqual(rounded(grid.rows(project), 10));
      }
      seen.add(name);
    }
  }
  expect(seen.size).toBeGreaterThan(24);
});

describe("an import keeps the rest of the item in step", () => {
  test("anchors and their orders", () => {
    const [first, , ...rest] = block.anchorages[0].anchors;
    const value = [first, { ...block.anchorages[0].anchors[1], id: "new" }, ...rest];
    const { draft, notes } = withContent(block, targetAt("anchors", ["anchorages", 0]), { kind: "anchors", value });
    expect(notes.map(({ key }) => key)).toEqual(["import.anchorsGone", "import.anchorsNew"]);
    expect(analyse(draft, { search: false }).problems.filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("a field that the table lacks is said to go", () => {
    const value = block.anchorages[0].anchors.map((anchor) => ({ ...anchor, duct: undefined }));
    const { notes } = withContent(block, targetAt("anchors", ["anchorages", 0]), { kind: "anchors", value });
    expect(notes.map(english.say)).toEqual(["Duct is not in the table, and is emptied in 4 of the present rows."]);
  });

  test("loads and their events", () => {
    const content = { kind: "loads", value: [{ id: "Rail", uniform: 4 }] };
    const applied = (keep) =>
      withContent(bridge, targetAt("loads", ["girders", 0]), content, keep).draft.girders[0].events.flatMap(
        ({ load }) => load ?? [],
      );
    expect([applied(false), applied(true)]).toEqual([["Rail"], [...ids(bridge.girders[0].loads), "Rail"]]);
  });

  test("a profile moves the linked anchor, and a new tendon is stressed", () => {
    const [{ id, profile }] = bridge.girders[0].tendons;
    const raised = profile.with(0, { ...profile[0], y: profile[0].y + 10 });
    const { draft } = withContent(bridge, targetAt("profiles", ["girders", 0]), {
      kind: "profiles",
      value: [
        { id, profile: raised },
        { id: "X", profile },
      ],
    });
    expect(draft.anchorages[0].anchors.find((anchor) => anchor.id === id).y).toBe(profile[0].y + 10);
    expect(draft.girders[0].events.filter(({ tendon }) => tendon === "X")).toHaveLength(1);
  });

  test("more than the model may hold is refused", () => {
    const value = Array.from({ length: 301 }, (_, index) => ({ id: `N${index}`, x: index, y: 0 }));
    expect(
      withContent(beam, targetAt("nodes", ["strutTieModels", 0]), { kind: "nodes", value }).faults.map(english.say),
    ).toEqual(["That would make 301 rows, and the limit here is 300."]);
  });
});
