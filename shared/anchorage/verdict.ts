import type { OrderEffect } from "../bridge/host.ts";
import { planeNames } from "../codes/basis.ts";
import { formulaOf } from "../codes/library.ts";
import type { Check } from "../formula/check.ts";
import { boxAround, encloses } from "../geometry/ring.ts";
import { holdsBox } from "../geometry/section.ts";
import { message, type Message } from "../i18n/message.ts";
import { at, governing, largest } from "../lists.ts";
import type { Anchorage } from "../model/schema.ts";
import { quantity } from "../units/units.ts";
import { fallsShort, type ElasticRow } from "./elastic/comparison.ts";
import type { StageResult } from "./stages.ts";
import type { Design } from "./steel/place.ts";
import type { Demand, SteelItem } from "./steel/schedule.ts";
import { flattestStrut } from "./truss-checks.ts";

export interface Verdict {
  /** `open`: nothing fails, but something that the design needs is not given or not shown. */
  status: "pass" | "fail" | "open";
  /** Why the design is not complete. */
  open: Message[];
  /** What the signer must know, though it does not change the status. */
  remarks: Message[];
}

/** ACI 318-19, 23.2.7, and AASHTO LRFD, 5.8.2.2. */
const leastStrutAngle = 25;

function openPoints({ block }: Design, stages: StageResult[], steel: SteelItem[]): Message[] {
  const missing = steel.filter(({ provided }) => !provided).length;
  const trusses = planeNames.flatMap((name) => {
    const plane = message(`plane.${name}`);
    const stage = stages.findIndex(({ strutTie }) => !strutTie[name].valid) + 1;
    const angle = flattestStrut(stages, name);
    return [
      ...(stage ? [message("open.nodeOutside", { plane, stage })] : []),
      ...(angle < leastStrutAngle ? [message("open.flatStrut", { plane, angle: quantity(angle, "angle") })] : []),
    ];
  });
  const voids = block.girder.rings.slice(1);
  const names = block.anchors.filter(({ centre }) => voids.some((ring) => encloses(ring, centre))).map(({ id }) => id);
  const unsupported = names.length ? [message("open.onDiaphragm", { names: names.join(", ") })] : [];
  return [...unsupported, ...trusses, ...(missing ? [message("open.steelMissing", { missing })] : [])];
}

function remarks(
  { block, facts, simplified }: Design,
  { diaphragm, link, solid }: Anchorage,
  checks: Check[],
): Message[] {
  const found = planeNames.flatMap((plane) => {
    const { clause = "", barredBy = [] } = simplified[plane] ?? {};
    if (!barredBy.length) return [];
    const reasons = barredBy
      .map((bar) => message(`bar.${bar}`))
      .reduce((outer, inner) => message("problem.within", { outer, inner }));
    return [message("remark.barred", { clause, plane: message(`plane.${plane}`), reasons })];
  });
  const traces = checks.flatMap(({ steps, demand, limit }) => [...steps, demand, limit]);
  const usesDiaphragm = facts.some(({ vertical, horizontal }, index) => {
    const prism = boxAround(at(block.anchors, index).centre, [horizontal.fitted, vertical.fitted]);
    return (
      Math.max(vertical.size, horizontal.size) > (diaphragm?.thickness ?? Infinity) && !holdsBox(block.girder, prism)
    );
  });
  const conditions: [boolean, Message][] = [
    [checks.some(({ status }) => status === "supplier"), message("remark.supplier")],
    [block.anchors.some(({ type }) => type === "monostrand"), message("remark.monostrand")],
    [traces.some((trace) => formulaOf(trace).source.unconfirmed), message("remark.unconfirmed")],
    [traces.some(({ outside }) => outside.length > 0), message("remark.outsideRange")],
    [usesDiaphragm, message("remark.thinDiaphragm")],
    [block.webs.length > 1, message("remark.webs")],
    [largest(block.anchors, ({ angle }) => Math.hypot(...angle)) > 0, message("remark.inclined")],
    [Boolean(link && !block.bearing), message("remark.farBearing")],
    [Boolean(block.bearing && solid), message("remark.solidWithoutReaction")],
  ];
  return [
    ...found,
    ...conditions.filter(([holds]) => holds).map(([, remark]) => remark),
    message(block.bearing ? "remark.linkedScope" : "remark.scope"),
  ];
}

/** Says so where the bursting steel is sized for less than the elastic force. */
function shortOfElastic({ block }: Design, rows: ElasticRow[]): Message[] {
  const short = rows.filter((row) => row.effect === "bursting" && fallsShort(row.strutTie, row.elastic));
  if (block.steelFor !== "strutTie") return [message(`remark.steelFor.${block.steelFor}`)];
  if (!short.length) return [];
  const { anchor = "", plane, strutTie, elastic } = governing(short, (row) => row.elastic - row.strutTie);
  const forces = { truss: quantity(strutTie, "force"), elastic: quantity(elastic, "force") };
  return [message("remark.belowElastic", { anchor, plane: message(`plane.${plane}`), ...forces })];
}

function moreSteelByElastic(steel: SteelItem[]): Message[] {
  const short = steel.filter(({ required, elasticArea }) => fallsShort(required, elasticArea));
  if (!short.length) return [];
  const { zone, required, elasticArea } = governing(short, (item) => item.elasticArea - item.required);
  const areas = { elastic: quantity(elasticArea, "area"), required: quantity(required, "area") };
  return [message("remark.elasticSteel", { lines: short.length, zone: message(`zone.${zone}`), ...areas })];
}

/** A third of the smallest bar. */
const leastArea = 25;

function tensionWithoutSteel(bare: Demand[]): Message[] {
  const zones = Map.groupBy(
    bare.filter(({ elasticArea }) => elasticArea > leastArea),
    ({ zone }) => zone,
  );
  const texts = [...zones].map(([zone, same]) =>
    message("text.zoneArea", {
      zone: message(`zone.${zone}`),
      area: quantity(
        largest(same, ({ elasticArea }) => elasticArea),
        "area",
      ),
    }),
  );
  if (!texts.length) return [];
  return [
    message("remark.elasticOnly", {
      places: texts.reduce((outer, inner) => message("text.ruleList", { outer, inner })),
    }),
  ];
}

interface Findings {
  stages: StageResult[];
  steel: SteelItem[];
  checks: Check[];
  elastic: ElasticRow[];
  /** The places that need no steel by the chosen method. */
  bare: Demand[];
  /** What the design order does to a linked girder. */
  inGirder?: OrderEffect;
  /** Its tendons that are anchored behind the face. */
  inside?: string[];
}

export function verdictOn(
  design: Design,
  anchorage: Anchorage,
  { stages, steel, checks, elastic, bare, inGirder, inside = [] }: Findings,
): Verdict {
  const over =
    inGirder?.steps.findIndex(({ tension, compression }) => Math.max(tension.ratio, compression.ratio) > 1 + 1e-9) ??
    -1;
  const open = [
    ...openPoints(design, stages, steel),
    ...(inside.length ? [message("open.anchoredInside", { names: inside.join(", ") })] : []),
    ...(over < 0 ? [] : [message("open.girderOverstressed", { stage: over + 1 })]),
  ];
  const fails = checks.some(({ status }) => status === "fail");
  return {
    status: fails ? "fail" : open.length ? "open" : "pass",
    open,
    remarks: [
      ...shortOfElastic(design, elastic),
      ...moreSteelByElastic(steel),
      ...tensionWithoutSteel(bare),
      ...remarks(design, anchorage, checks),
    ],
  };
}
