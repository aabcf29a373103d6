import type { Ring } from "../../../geometry/ring.ts";
import type { GirderResult } from "../../../girder/analyse-girder.ts";
import { models } from "../../../girder/materials/concrete-models.ts";
import type { PartResult, TendonResult } from "../../../girder/results/members.ts";
import type { Presenter } from "../../../i18n/presenter.ts";
import { at } from "../../../lists.ts";
import {
  actionTargets,
  timeEffects,
  type Girder,
  type GirderEvent,
  type Load,
  type Tendon,
} from "../../../model/girder-schema.ts";
import type { Draft, Entry, GirderDraft } from "../../../model/draft.ts";
import { girderDefaults, loadStretch } from "../../../model/girder.ts";
import type { Material, MaterialOf } from "../../../model/schema.ts";
import { formatSignificant, quantity, type Kind } from "../../../units/units.ts";
import { marked } from "../../tables/design.ts";
import { blank, columnsOf, exactQuantity, table, type Table } from "../../tables/table.ts";
import { dayNumber } from "../view.ts";

const exactly = (value: number, kind: Kind, { system }: Presenter): string => formatSignificant(value, kind, system, 6);

const numberIn = (entry: Entry): number | undefined => (typeof entry === "number" ? entry : undefined);

export function relaxationText(name: string, { t }: Presenter): string {
  if (name === "aashto-low" || name === "aashto-normal") return t(`relaxation.${name}`);
  const [code = "", , number = ""] = name.split("-");
  return t("relaxation.class", { code: code.toUpperCase(), number });
}

export function methodText({ method, steps, sections }: GirderResult, { t }: Presenter): string {
  return t("text.method", { method: t(`method.${method}`), steps, sections });
}

/** The concrete models in use; undefined for a girder with no concrete. */
export function modelsText({ parts }: GirderResult): string | undefined {
  return (
    [...new Set(parts.flatMap(({ concrete }) => (concrete ? [models[concrete.model].name] : [])))].join(", ") ||
    undefined
  );
}

export function analysisTable(girder: Girder, result: GirderResult, presenter: Presenter): Table {
  const { t } = presenter;
  const supports = girder.supports.map(
    ({ x, hinge }) => exactly(x, "span", presenter) + (hinge ? ` (${t("field.hinge")})` : ""),
  );
  const effects = timeEffects
    .filter((effect) => girder.analysis?.[effect] ?? true)
    .map((effect) => t(`field.${effect}`));
  const rows = [
    [presenter.heading("field.supports", "span"), supports.join("; ")],
    [t("field.method"), methodText(result, presenter)],
    [t("column.effects"), effects.join(", ") || blank],
    [t("field.endDay"), dayNumber(at(result.states, -1).day)],
  ];
  const { text } = columnsOf<string[]>(presenter);
  return table(t("girderTab.analysis"), rows, [
    text("column.item", (row) => at(row, 0)),
    text("column.value", (row) => at(row, 1)),
  ]);
}

function materialText(material: Material, presenter: Presenter): string {
  const { t } = presenter;
  const given = (label: string, value: number | undefined, kind: Kind): string[] =>
    value === undefined ? [] : [`${label} ${exactQuantity(value, kind, presenter)}`];
  const weight = ({ kind, unitWeight }: MaterialOf<"concrete" | "steel">): string[] =>
    given(t("field.unitWeight"), unitWeight ?? girderDefaults.unitWeight[kind], "unitWeight");
  if (material.kind === "concrete") {
    const { model = girderDefaults.model, cement = girderDefaults.cement, curing = girderDefaults.curing } = material;
    return [
      ...given("fck", material.fck, "stress"),
      models[model].name,
      `${t("field.cement")} ${cement === "slow" || cement === "rapid" ? t(`cement.${cement}`) : t("cement.normal")}`,
      `${t("field.curing")} ${t(`curing.${curing}`)}`,
      ...given(t("field.humidity"), material.humidity ?? girderDefaults.humidity, "percent"),
      ...weight(material),
      ...given(t("field.density"), material.density, "density"),
      ...given("E", material.E, "stress"),
      ...given(t("field.ultimateCreep"), material.ultimateCreep, "number"),
      ...given(t("field.ultimateShrinkage"), material.ultimateShrinkage, "strain"),
    ].join("; ");
  }
  const modulus = given("E", material.E ?? girderDefaults.modulus[material.kind], "stress");
  if (material.kind !== "strand")
    return [
      ...given("fy", material.fy, "stress"),
      ...modulus,
      ...(material.kind === "steel" ? weight(material) : []),
    ].join("; ");
  return [
    ...given("fpu", material.fpu, "stress"),
    ...given("fpy", material.fpy, "stress"),
    ...modulus,
    `${t("field.relaxation")} ${relaxationText(material.relaxation ?? girderDefaults.relaxation, presenter)}`,
    ...given("K", material.relaxationK, "number"),
    ...given("ρ1000", material.rho1000, "percent"),
  ].join("; ");
}

export function materialsTable({ parts, tendons = [] }: Girder, materials: Material[], presenter: Presenter): Table {
  const used = materials.filter(({ id }) => [...parts, ...tendons].some(({ material }) => material === id));
  const { text } = columnsOf<Material>(presenter);
  return table(presenter.t("field.materials"), used, [
    text("field.id", ({ id }) => id),
    text("column.value", (material) => materialText(material, presenter)),
  ]);
}

export function partsTable(girder: GirderDraft, { parts }: GirderResult, presenter: Presenter): Table {
  const { text, number, exact } = columnsOf<PartResult>(presenter);
  const columns = [
    text("column.part", ({ id, concrete }) => marked(id, concrete?.traces ?? [])),
    text("field.material", (_, index) => girder.parts[index]?.material ?? ""),
    exact("field.from", "span", ({ from }) => from),
    exact("field.to", "span", ({ to }) => to),
    exact("field.castDay", "number", ({ concrete }) => concrete?.castDay),
    exact("field.dryingDay", "number", ({ concrete }) => concrete?.dryingDay),
    exact("column.loadingDay", "number", ({ concrete }) => concrete?.loadingDay),
    number("field.notionalSize", "length", ({ concrete }) => concrete?.notionalSize),
    number("column.modulus", "modulus", ({ modulus }) => modulus || undefined),
    number("field.creep", "coefficient", ({ concrete }) => concrete?.creep),
    number("field.shrinkage", "strain", ({ concrete }) => concrete?.shrinkage),
  ];
  return table(presenter.t("field.parts"), parts, columns, presenter.t("note.parts"));
}

export function outlinesTable({ parts }: Girder, presenter: Presenter): Table {
  const { t } = presenter;
  const points = (ring: Ring): string =>
    ring.map((point) => `(${point.map((value) => exactly(value, "length", presenter)).join(", ")})`).join(" ");
  const ringRows = (name: string, outline: Ring, voids: Ring[] = []): string[][] => [
    [name, points(outline)],
    ...voids.map((ring, hole) => [`${name}, ${t("ring.void", { number: hole + 1 })}`, points(ring)]),
  ];
  const rows = parts.flatMap(({ id, outline, voids, tapers = [], area = 0, y = 0 }) => {
    if (!outline) return [[id, t("text.bars", { area: quantity(area, "area"), y: quantity(y, "length") })]];
    const named = tapers.flatMap(({ from, to, transition = 0, ...rings }) =>
      ringRows(
        t("text.taper", {
          name: id,
          from: quantity(from, "span"),
          to: quantity(to, "span"),
          transition: quantity(transition, "span"),
        }),
        rings.outline,
        rings.voids,
      ),
    );
    return [...ringRows(id, outline, voids), ...named];
  });
  const { text } = columnsOf<string[]>(presenter);
  return table(t("table.outlines"), rows, [
    text("column.part", (row) => at(row, 0)),
    { heading: presenter.heading("column.vertices", "length"), cell: (row) => at(row, 1) },
  ]);
}

/** In the convention that it was given in, which is named. */
function wobbleText({ wobbleConvention }: TendonResult, wobble: Entry, presenter: Presenter): string {
  if (!wobbleConvention) return blank;
  return presenter.t(`wobble.${wobbleConvention}`, {
    value: exactQuantity(numberIn(wobble) ?? 0, "perLength", presenter),
  });
}

export function tendonsTable(girder: GirderDraft, { tendons }: GirderResult, presenter: Presenter): Table {
  const { t } = presenter;
  const { text, number, exact } = columnsOf<TendonResult>(presenter);
  const given = (index: number): Partial<Draft<Tendon>> => girder.tendons?.[index] ?? {};
  const reach = ({ setLength = {} }: TendonResult): string =>
    Object.values(setLength)
      .map((length) => presenter.number(length, "span"))
      .join(" / ") || blank;
  const columns = [
    text("column.tendon", ({ id, traces }) => marked(id, traces)),
    exact("field.day", "number", ({ day }) => day),
    exact("field.area", "area", (_, index) => numberIn(given(index).area)),
    number("field.jackingForce", "force", ({ jackingForce }) => jackingForce),
    number("field.jackingStress", "stress", ({ jackingStress }) => jackingStress),
    text("field.jackFrom", ({ type }, index) =>
      type === "pretensioned"
        ? t("tendonType.pretensioned")
        : t(`jackFrom.${given(index).jackFrom ?? girderDefaults.jackFrom}`),
    ),
    exact("field.friction", "number", (_, index) => numberIn(given(index).friction)),
    text("field.wobble", (tendon, index) => wobbleText(tendon, given(index).wobble, presenter)),
    exact("field.anchorSet", "movement", (_, index) => numberIn(given(index).anchorSet)),
    { heading: presenter.heading("column.setLength", "span"), numeric: true, cell: reach },
    number("column.elongation", "movement", ({ elongation }) => elongation),
  ];
  return { ...table(t("field.tendons"), tendons, columns, t("note.tendons")), unbroken: true };
}

export function profilesTable({ tendons = [] }: Girder, presenter: Presenter): Table {
  const { t } = presenter;
  const { text } = columnsOf<Tendon>(presenter);
  const profile = (tendon: Tendon): string =>
    tendon.profile
      .map(
        ({ x, y, midY }) =>
          `${midY === undefined ? "" : `[${exactly(midY, "length", presenter)}] `}(${exactly(x, "span", presenter)}, ${exactly(y, "length", presenter)})`,
      )
      .join(" ");
  const details = (tendon: Tendon): string =>
    (
      [
        ["duct", "length"],
        ["ducts", "count"],
        ["transferLength", "length"],
        ["debondStart", "span"],
        ["debondEnd", "span"],
        ["offset", "length"],
        ["endOffset", "length"],
      ] as const
    )
      .flatMap(([field, kind]) =>
        tendon[field] === undefined ? [] : [`${t(`field.${field}`)} ${exactQuantity(tendon[field], kind, presenter)}`],
      )
      .join("; ") || blank;
  const columns = [
    text("column.tendon", ({ id }) => id),
    text("field.material", ({ material }) => material),
    { heading: `${presenter.heading("field.x", "span")}, ${presenter.heading("field.y", "length")}`, cell: profile },
    text("column.details", details),
  ];
  return table(t("field.profile"), tendons, columns, t("note.profiles"));
}

function loadText(load: Load, result: GirderResult, presenter: Presenter): string {
  const { from, to } = loadStretch(result, load);
  const uniform =
    load.uniform === undefined
      ? []
      : [
          `${exactQuantity(load.uniform, "lineLoad", presenter)}, ${presenter.t("text.range", { from: quantity(from, "span"), to: quantity(to, "span") })}`,
        ];
  const points = (load.points ?? []).map(
    ({ x, force }) => `${exactQuantity(force, "force", presenter)}, ${exactQuantity(x, "span", presenter)}`,
  );
  return [...uniform, ...points].join("; ");
}

/** A line for each day, casting included. */
export function timelineTable({ events, loads = [] }: Girder, result: GirderResult, presenter: Presenter): Table {
  const { t } = presenter;
  function target(event: GirderEvent): string {
    const value = event[actionTargets[event.do]] ?? "";
    if (typeof value === "number") return exactQuantity(value, "span", presenter);
    const load = event.do === "load" || event.do === "preflex" ? loads.find(({ id }) => id === value) : undefined;
    const notes = [
      load && loadText(load, result, presenter),
      event.share && presenter.quantity(100 * event.share, "percent"),
      event.together && t("text.withLast"),
    ].filter(Boolean);
    return notes.length ? `${value} (${notes.join(", ")})` : value;
  }
  const entries = [
    ...result.parts.flatMap(({ id, concrete }) =>
      concrete ? [{ day: concrete.castDay, text: `${t("action.cast")}: ${id}` }] : [],
    ),
    ...events.map((event) => ({ day: event.day, text: `${t(`event.${event.do}`)}: ${target(event)}` })),
  ];
  const days = [
    ...Map.groupBy(
      entries.toSorted((a, b) => a.day - b.day),
      ({ day }) => day,
    ),
  ];
  const { text } = columnsOf<(typeof days)[number]>(presenter);
  return table(t("field.events"), days, [
    { ...text("field.day", ([day]) => dayNumber(day)), numeric: true },
    text("column.inOrder", ([, same]) => same.map((entry) => entry.text).join(" → ")),
  ]);
}
