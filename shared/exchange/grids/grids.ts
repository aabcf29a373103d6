import { message } from "../../i18n/message.ts";
import type { Presenter } from "../../i18n/presenter.ts";
import { at, own } from "../../lists.ts";
import { addAnchor, renameAnchor } from "../../model/anchorage-edits.ts";
import { assign } from "../../model/assign.ts";
import type { AnchorageDraft, Draft, GirderDraft, StrutTieDraft } from "../../model/draft.ts";
import * as edits from "../../model/girder-edits.ts";
import { actionTargets, type Action } from "../../model/girder-schema.ts";
import { addMaterial, startingMaterials, strengthFields } from "../../model/new-items.ts";
import { valueAt, type Path } from "../../model/problem.ts";
import { renameMaterial } from "../../model/renaming.ts";
import type { Material } from "../../model/schema.ts";
import { setMeasured } from "../../model/service-edits.ts";
import { addFreeNode, casesOf, renameNode, setFactor } from "../../model/strut-tie-edits.ts";
import { parseQuantity } from "../../units/units.ts";
import { fieldAt, plainField } from "../tables/fields.ts";
import { layouts } from "../tables/layouts.ts";
import { targetAt } from "../targets.ts";
import { listAt, listGrid, type GridModel } from "./list-grid.ts";

// Every grid of the window, by the path of its list without the indices.

type Maker = (list: Path, draft: Draft, presenter: Presenter) => GridModel;

const itemPath = (list: Path): Path => list.slice(0, 2);
const anchorageAt = (draft: Draft, list: Path): AnchorageDraft => valueAt(draft, itemPath(list)) as AnchorageDraft;
const girderAt = (draft: Draft, list: Path): GirderDraft => valueAt(draft, itemPath(list)) as GirderDraft;
const modelAt = (draft: Draft, list: Path): StrutTieDraft => valueAt(draft, itemPath(list)) as StrutTieDraft;

const plain =
  (names: string, lead = 0): Maker =>
  (list) =>
    listGrid(list, names.split(" "), { lead });

/** Each row is one value. */
const single: Maker = (list) => listGrid(list, [fieldAt([...list, 0])], {}, () => []);

const cutting =
  (list: Path): GridModel["cut"] =>
  (draft, count) =>
    void listAt(draft, list).splice(count);

const ring: Maker = (list) => {
  const isOutline = list.at(-1) === "outline" && !list.includes("zones");
  const target = isOutline ? targetAt("outline", list.slice(0, -1)) : undefined;
  return listGrid(list, layouts.outline.fields.slice(0, 2), { lead: 1, target, cut: cutting(list) }, (name) => [
    name === "x" ? 0 : 1,
  ]);
};

const member = (name: edits.MemberList, list: Path): Pick<GridModel, "rename"> => ({
  rename: (draft, row, id) => edits.renameMember(girderAt(draft, list), name, row, id),
});

const materials: Maker = (list) => {
  const strength = plainField("strength", message("column.strength"), {
    type: "number",
    kind: "stress",
    fault: () => undefined,
  });
  return listGrid(list, ["id", "kind", strength], {
    rows: (draft) =>
      (draft.materials ?? []).map((each) => ({
        id: each.id,
        kind: each.kind,
        strength: valueAt(each, [strengthFields[each.kind]]) as number,
      })),
    set(draft, row, name, value) {
      const { id, kind } = at(draft.materials ?? [], row);
      if (name !== "kind") assign(draft, [...list, row, name === "id" ? name : strengthFields[kind]], value);
      else if (value && value !== kind)
        assign(draft, [...list, row], { ...startingMaterials[value as Material["kind"]], id });
    },
    add: (draft) => addMaterial(draft, "concrete"),
    rename: renameMaterial,
  });
};

/** One column names whatever the action acts on. */
const events: Maker = (list, _, { system }) => {
  const grid = listGrid(list, ["day", "do", plainField("target", message("column.target")), "together", "share", "x"], {
    lead: 1,
    shown: 5,
  });
  return {
    ...grid,
    rows: (draft) =>
      girderAt(draft, list).events.map((event) => ({ ...event, target: event.part ?? event.tendon ?? event.load })),
    set(draft, row, name, value) {
      const girder = girderAt(draft, list);
      const [event, text] = [at(girder.events, row), String(value ?? "")];
      const target = actionTargets[event.do];
      if (name === "do") return value ? edits.setAction(girder, event, value as Action) : undefined;
      if (name !== "target") return grid.set(draft, row, name, value);
      grid.set(draft, row, target, target === "x" && text ? (parseQuantity(text, "span", system) ?? text) : value);
    },
  };
};

const measured: Maker = (list) => {
  const rows: GridModel["rows"] = (draft) => {
    const { tendons = [], stressing: { measured: given = [] } = {} } = girderAt(draft, list);
    const names = [
      ...tendons.filter(({ type }) => type !== "pretensioned").map(({ id }) => id),
      ...given.map(({ tendon }) => tendon),
    ];
    return [...new Set(names)].map((tendon) => ({
      tendon,
      elongation: given.find((each) => each.tendon === tendon)?.elongation,
    }));
  };
  const set: GridModel["set"] = (draft, row, name, value) =>
    name === "elongation" &&
    setMeasured(girderAt(draft, list), String(at(rows(draft), row).tendon), value as number | undefined);
  return listGrid(list, ["tendon", "elongation"], { key: "tendon", rows, set, add: undefined });
};

/** Its rows are the anchors that have a casting of their own. */
const castings: Maker = (path, given) => {
  const list = [...itemPath(path), "anchors"];
  const all = listGrid(
    list,
    layouts.anchors.fields.filter(({ name }) => name === "id" || name.startsWith("casting.")),
  );
  const places = anchorageAt(given, list).anchors.flatMap(({ casting }, index) => (casting ? [index] : []));
  return {
    ...all,
    rows: (draft) => all.rows(draft).filter((_, index) => places.includes(index)),
    set: (draft, row, name, value) => name !== "id" && all.set(draft, at(places, row), name, value),
    add: undefined,
  };
};

const combinations: Maker = (list, given) => {
  const model = modelAt(given, list);
  const cases = [
    ...new Set([
      ...casesOf(model),
      ...(model.combinations ?? []).flatMap(({ factors }) => factors.map((each) => each.case)),
    ]),
  ];
  const factors = cases.map((name, index) =>
    fieldAt([...list, 0, "factors", 0, "factor"], {
      name: `case ${index}`,
      label: message("import.factorOf", { name }),
    }),
  );
  const grid = listGrid(list, ["id", ...factors]);
  return {
    ...grid,
    rows: (draft) =>
      (modelAt(draft, list).combinations ?? []).map(({ id, factors: kept }) => ({
        id,
        ...Object.fromEntries(
          factors.map(({ name }, index) => [name, kept.find((each) => each.case === cases[index])?.factor]),
        ),
      })),
    set: (draft, row, name, value) =>
      name === "id"
        ? grid.set(draft, row, name, value)
        : setFactor(
            modelAt(draft, list),
            row,
            at(
              cases,
              factors.findIndex((each) => each.name === name),
            ),
            value as number | undefined,
          ),
  };
};

const makers: Record<string, Maker> = {
  materials,
  "anchorages.anchors": (list) =>
    listGrid(list, layouts.anchors.fields, {
      shown: 13,
      target: targetAt("anchors", itemPath(list)),
      add: (draft) => addAnchor(anchorageAt(draft, list), -1),
      rename: (draft, row, name) => renameAnchor(anchorageAt(draft, list), row, name),
    }),
  "anchorages.castings": castings,
  "anchorages.reinforcement": plain("zone anchors bar count legs spacing"),
  "anchorages.orders.partial": (list) => listGrid(list, ["anchor", "share"], { add: undefined }),
  "anchorages.rules.together": single,
  "anchorages.rules.before": plain("first second"),
  "anchorages.solid.cuts": plain("normal at from to depth"),
  "girders.supports": plain("x hinge", 1),
  "girders.parts": (list) =>
    listGrid(list, ["id", "material", "from", "to", "castDay", "dryingDay", "notionalSize"], {
      ...member("parts", list),
      add: undefined,
    }),
  "girders.parts.tapers": (list) =>
    listGrid(list, ["from", "to", "transition"], {
      lead: 1,
      add: (draft) => edits.addTaper(girderAt(draft, list), at(girderAt(draft, list).parts, Number(list[3]))),
    }),
  "girders.tendons": (list) =>
    listGrid(list, ["id", "material", "area", "jackingForce"], {
      ...member("tendons", list),
      add: (draft) => edits.addTendon(draft, girderAt(draft, list)),
    }),
  "girders.tendons.profile": (list) =>
    listGrid(list, layouts.profiles.fields.slice(0, 3), {
      cut: cutting(list),
      target: { ...targetAt("profiles", itemPath(list)), tendon: Number(list[3]) },
    }),
  "girders.loads": (list, _, { t }) =>
    listGrid(list, layouts.loads.fields.slice(0, 4), {
      ...member("loads", list),
      target: targetAt("loads", itemPath(list)),
      add: (draft) => edits.addLoad(girderAt(draft, list), t),
    }),
  "girders.loads.points": (list) => listGrid(list, layouts.loads.fields.slice(4)),
  "girders.events": events,
  "girders.output.days": single,
  "girders.output.stations": single,
  "girders.liveLoad.axles": plain("force spacing"),
  "girders.stressing.calibration": plain("force pressure"),
  "girders.stressing.measured": measured,
  "strutTieModels.nodes": (list) =>
    listGrid(list, layouts.nodes.fields, {
      shown: 5,
      target: targetAt("nodes", itemPath(list)),
      add: (draft) => addFreeNode(modelAt(draft, list)),
      rename: (draft, row, name) => renameNode(modelAt(draft, list), row, name),
    }),
  "strutTieModels.members": (list) =>
    listGrid(list, layouts.members.fields, { shown: 4, target: targetAt("members", itemPath(list)) }),
  "strutTieModels.loads": (list) =>
    listGrid(list, layouts["node-loads"].fields, { target: targetAt("node-loads", itemPath(list)) }),
  "strutTieModels.combinations": combinations,
  "strutTieModels.crackSteel": plain("direction bar legs spacing"),
};

export function gridAt(draft: Draft, list: Path, presenter: Presenter): GridModel {
  const names = list.filter((key) => typeof key === "string");
  const make = ["outline", "voids", "openings"].includes(names.at(-1) ?? "") ? ring : own(makers, names.join("."));
  if (!make) throw new RangeError(`No grid shows ${names.join(".")}`);
  return make(list, draft, presenter);
}
