import { describe, expect, test } from "vitest";
import { analyse } from "../../shared/analyse.ts";
import { adoptOrder } from "../../shared/bridge/adopt.ts";
import { extract, merge } from "../../shared/bridge/copying.ts";
import { withLinks } from "../../shared/bridge/links.ts";
import { removeGirder, renameGirder, usersOf } from "../../shared/bridge/uses.ts";
import { removeAnchor } from "../../shared/model/anchorage-edits.ts";
import { removeMember, renameMember } from "../../shared/model/girder-edits.ts";
import { edited, editing, linkedProject, stressingOf } from "../support/linked.ts";
import { english, errorsOf, example, expectClose, quickly, said } from "../support/projects.ts";

const project = linkedProject();
const withOrder = (steps, more) =>
  edited(project, ({ anchorages }) => anchorages[0].orders.push({ id: "2", steps, ...more }));

describe("a linked anchorage", () => {
  test("has its girder's section, anchors, slopes, strength and order, seen from outside its end", () => {
    const [start, end] = project.anchorages;
    expect(start.anchors.map(({ id, x, y, force }) => [id, x, y, force])).toEqual([
      ["A", 0, 1100, 1.3e6],
      ["B", 60, 700, 1.3e6],
      ["C", 0, 300, 1.3e6],
    ]);
    expect(end.anchors[1].x).toBe(-60);
    for (const { anchors, strengthAtStressing, orders, outline, link } of [start, end]) {
      expectClose(anchors[0].verticalAngle, (Math.atan((-4 * 650) / 20_000) * 180) / Math.PI, 1e-4);
      expect([strengthAtStressing, link.bearingDistance, orders[0].steps]).toEqual([40, 300, [["A"], ["B"], ["C"]]]);
      expect(Math.max(...outline.map(([, y]) => y))).toBe(1400);
    }
  });

  test("follows a tendon and the day of stressing, and keeps its own plates", () => {
    const plated = edited(project, ({ anchorages }) => (anchorages[0].anchors[0].width = 260));
    const { anchorages } = edited(plated, ({ girders: [{ tendons, events }] }) => {
      tendons[0].jackingForce = 1.2e6;
      for (const event of events) event.day = 7;
    });
    expect(anchorages.map(({ anchors }) => anchors[0].force)).toEqual([1.2e6, 1.2e6]);
    expect(anchorages[0].anchors[0].width).toBe(260);
    expect(anchorages[0].strengthAtStressing).toBeLessThan(32);
  });

  test("is calculated from its girder, whatever a file says that was changed by hand", () => {
    const file = structuredClone(project);
    file.girders[0].tendons[2].jackingForce = 1e6;
    expect(analyse(file, quickly).anchorages[0].anchors[2].force).toBe(1e6);
  });

  test("refuses an edit of what the girder gives it, and says why", () => {
    const { draft, says } = editing(project, ({ anchorages }) => (anchorages[0].anchors[0].y = 1000));
    expect(draft).toBe(project);
    expect(english.say(says)).toContain('follow girder "G"');
  });

  test("keeps an anchor whose tendon ends elsewhere for a while, until it is deleted", () => {
    const endingAt = (draft, x) => edited(draft, ({ girders }) => (girders[0].tendons[1].profile[0].x = x));
    const away = endingAt(project, 900);
    expect(errorsOf(away)).toEqual([expect.stringMatching(/"start".*no longer end within 500 mm of this face: B/)]);
    expect(endingAt(away, 0)).toEqual(project);
    const without = edited(away, ({ anchorages }) => removeAnchor(anchorages[0], 1));
    const { verdict, anchors } = analyse(without, quickly).anchorages[0];
    expect([anchors.length, stressingOf(without).length]).toEqual([2, 3]);
    expect(verdict.open.map((each) => english.say(each)).join()).toContain("left out here: B");
  });

  test("takes the reaction of the support that stands on the day", () => {
    const temporary = edited(project, ({ girders: [girder] }) => {
      girder.supports.unshift({ x: 100 });
      girder.events.push({ day: 40, do: "addSupport", x: 100 }, { day: 40, do: "removeSupport", x: 300 });
    });
    expectClose(analyse(temporary, quickly).anchorages[0].orders[0].stages.at(-1).reaction, (21 * 20_000) / 2, 1);
  });

  test("the shipped bridge is up to date, and passes", () => {
    const bridge = example("bridge");
    expect(withLinks(bridge)).toBe(bridge);
    const { girders, anchorages, problems } = analyse(bridge, { search: false });
    expect([said(problems), [...girders, ...anchorages].map(({ verdict }) => verdict.status)]).toEqual([
      [],
      ["pass", "pass", "pass"],
    ]);
  });
});

describe("adopting an order", () => {
  test("gives it to the girder and to both ends, and keeps the old one", () => {
    const adopted = adoptOrder(withOrder([["B"], ["C", "A"]]), 0, 1);
    expect(stressingOf(adopted)).toEqual(["B", "C", "A"]);
    for (const { designOrder, orders } of adopted.anchorages)
      expect([designOrder, orders.map(({ steps }) => steps.join(" "))]).toEqual(["2", ["A B C", "B C,A"]]);
    expect(analyse(adopted, quickly).girders[0].sheet.rows.map(({ step }) => step)).toEqual([1, 2, 2]);
  });

  test("keeps the other end's own order of that name", () => {
    const both = edited(withOrder([["B"], ["C", "A"]]), ({ anchorages }) =>
      anchorages[1].orders.push({ id: "2", steps: [["C"], ["B"], ["A"]] }),
    );
    expect(adoptOrder(both, 0, 1).anchorages[1].orders.map(({ steps }) => steps.join(" "))).toEqual([
      "A B C",
      "B C,A",
      "C B A",
    ]);
  });

  test("carries partial stressing to the sheet", () => {
    const adopted = adoptOrder(
      withOrder([["B"], ["A"], ["C"], ["B"]], { partial: [{ anchor: "B", share: 0.5 }] }),
      0,
      1,
    );
    expect(analyse(adopted, quickly).girders[0].sheet.rows.map(({ force }) => force / 1e3)).toEqual([
      650, 1300, 1300, 1300,
    ]);
  });

  test("is refused for an order that leaves a tendon out, or goes against the timeline's days", () => {
    expect(adoptOrder(withOrder([["B"], ["A"]]), 0, 1).key).toBe("problem.orderIncomplete");
    const late = edited(withOrder([["C"], ["B"], ["A"]]), ({ girders }) => (girders[0].events.at(-1).day = 40));
    expect(adoptOrder(late, 0, 1).key).toBe("problem.orderAgainstDays");
  });
});

describe("what others use", () => {
  const names = (path) =>
    usersOf(project, path)
      .map(({ id }) => id)
      .toSorted();

  test("is listed for a material, a girder and a tendon", () => {
    expect([names(["materials", 0]), names(["girders", 0]), names(["girders", 0, "tendons", 1])]).toEqual([
      ["G", "end", "start"],
      ["end", "start"],
      ["end", "start"],
    ]);
  });

  test("a new name is followed, in links, anchors and every order", () => {
    const renamed = edited(withOrder([["B"], ["C"], ["A"]]), (draft) => {
      renameGirder(draft, 0, "주형");
      renameMember(draft.girders[0], "tendons", 1, "중앙");
    });
    expect(renamed.anchorages[0].orders.map(({ steps }) => steps.join())).toEqual(["A,중앙,C", "중앙,C,A"]);
    expect(errorsOf(renamed)).toEqual([]);
  });

  test("a deleted tendon leaves the anchorages and their orders", () => {
    const less = edited(withOrder([["B"], ["C"], ["A"]]), ({ girders }) => removeMember(girders[0], "tendons", 1));
    expect(less.anchorages[0].orders.map(({ steps }) => steps.join())).toEqual(["A,C", "C,A"]);
    expect(errorsOf(less)).toEqual([]);
  });

  test("a deleted girder leaves its anchorages whole", () => {
    const alone = edited(project, (draft) => removeGirder(draft, 0));
    expect(alone.anchorages).toEqual(project.anchorages.map((each) => ({ ...each, link: undefined })));
    expect(errorsOf(alone)).toEqual([]);
  });
});

describe("copying", () => {
  const piece = extract(project, "anchorages", 1);

  test("brings the girder and the materials, under fresh names where the project has others", () => {
    const other = { name: "Other", materials: [{ id: "C", kind: "concrete", fck: 24 }] };
    const { draft } = merge(other, piece);
    expect(draft.materials[0]).toEqual(other.materials[0]);
    expect(draft.girders[0].parts[0].material).toBe(draft.anchorages[0].concrete);
    expect(analyse(draft, quickly).anchorages[0].checks).toEqual(analyse(project, quickly).anchorages[1].checks);
  });

  test("does not double what the project has already", () => {
    expect(merge(project, piece).added.map(({ list }) => list)).toEqual(["anchorages"]);
  });
});

describe("a mistake is named, and the rest still calculates", () => {
  const calculated = (change) => {
    const draft = structuredClone(linkedProject({ liveLoad: { vehicle: "kl-510" }, service: { code: "en-1992" } }));
    change(draft.girders[0], draft);
    const {
      problems,
      girders: [girder],
      anchorages,
    } = analyse(draft, quickly);
    return { text: said(problems).join("\n"), girder, anchorages: anchorages.map(({ id }) => id) };
  };

  test("a link to a missing girder", () => {
    const { text, girder, anchorages } = calculated((_, draft) => (draft.anchorages[0].link.girder = "H"));
    expect(text).toMatch(/"start", link.girder: its girder is missing: .*"H"/);
    expect([girder.id, anchorages]).toEqual(["G", ["end"]]);
  });

  test("a vehicle without axles, which takes the service checks with it", () => {
    const { text, girder, anchorages } = calculated((each) => (each.liveLoad = { vehicle: "custom", axles: [] }));
    expect(text).toMatch(/"G", liveLoad.axles: a custom vehicle needs at least one axle/);
    expect([girder.liveLoad, girder.service, girder.verdict.status, anchorages]).toEqual([
      undefined,
      undefined,
      "open",
      ["start", "end"],
    ]);
  });

  test("a calibration that does not cover the force", () => {
    const calibration = [
      { force: 0, pressure: 0 },
      { force: 1e6, pressure: 30 },
    ];
    const { text, girder, anchorages } = calculated((each) => (each.stressing = { calibration, tolerance: 3 }));
    expect(girder.sheet.tolerance).toBe(3);
    expect(text).toMatch(
      /"G", stressing.calibration: it covers 0.0.kN to 1,000.0.kN, and tendon "A" is jacked to 1,300.0.kN/,
    );
    expect([girder.sheet.rows[0].pressure, girder.service.code, anchorages.length]).toEqual([undefined, "en-1992", 2]);
  });
});
