import type { ImportKind } from "../content.ts";
import { message } from "../../i18n/message.ts";
import { at } from "../../lists.ts";
import type { Path } from "../../model/problem.ts";
import { fieldAt, plainField, type Field } from "./fields.ts";
import type { Layout } from "./read.ts";

// The columns of each kind of table, with the words that engineers head them with. A field's own name and its
// labels in both languages are always known. The fields that a grid shows come first, in the grid's order.

const numbering = "no nr num number # index 번호 순번 연번";
const naming = "name label mark tag ref designation 이름 명칭 명 기호 구분";
const placing = "coordinate coordinates coord coords position pos location centre center 좌표 위치 중심";
const plating = "plate anchor anchorage bearing size dimension dimensions 지압판 정착판 정착구 크기 치수";
const turning = "angle inclination 각 각도 경사 경사각";

const within =
  (...list: Path) =>
  (name: string | number, more: Partial<Field> = {}): Field =>
    fieldAt([...list, 0, ...(typeof name === "string" ? name.split(".") : [name])], { name: String(name), ...more });

function coordinates(field: ReturnType<typeof within>, more: string): Field[] {
  const beside = `${placing} ${more}`;
  return [
    field("x", { required: true, beside, family: "place", weak: "horizontal 수평" }),
    field("y", { required: true, beside, family: "place", weak: "vertical 수직", rivals: "z" }),
  ];
}

const anchor = within("anchorages", 0, "anchors");
const casting = (name: "thickness" | "diameter" | "length"): Field =>
  anchor(`casting.${name}`, { label: message("import.casting", { size: message(`casting.${name}`) }) });

const anchors: Layout = {
  title: message("field.anchors"),
  fields: [
    anchor("id", { names: `${naming} anchor anchorage tendon cable 텐던 정착구 케이블 긴장재 강선`, weak: numbering }),
    anchor("type", { names: "종류 타입", beside: "anchor anchorage 정착구" }),
    ...coordinates(anchor, "anchor plate 정착구"),
    anchor("width", { required: true, names: "w b breadth 너비 가로", beside: plating, family: "plate" }),
    anchor("height", { required: true, names: "h 세로", weak: "depth", beside: plating, family: "plate" }),
    anchor("duct", { names: "sheath 쉬스 시스 쉬스관", beside: "diameter dia diam od outer size ø φ 직경 외경 지름" }),
    anchor("verticalAngle", {
      names: "수직각 연직각",
      weak: "vertical vert 수직 연직",
      beside: `${turning} v`,
      family: "angle",
    }),
    anchor("horizontalAngle", {
      names: "수평각",
      weak: "horizontal horiz hor 수평",
      beside: `${turning} h`,
      family: "angle",
    }),
    anchor("force", {
      names: "p pj p0 pjack f prestress 인장력 힘 프리스트레스",
      weak: "load 하중",
      beside: "initial 초기 jacking jack stressing prestressing tendon anchor 잭 잭킹 재킹 텐던",
    }),
    anchor("strands", {
      names: "strand 강연선 본수 가닥 가닥수",
      weak: "n",
      beside: `${numbering} of count qty ea 수 개수 수량 본`,
    }),
    anchor("jackingStress", { names: "fpj", weak: "stress 응력", beside: "jacking jack 긴장 잭" }),
    anchor("strand", { beside: "type grade 종류 규격" }),
    ...(["thickness", "diameter", "length"] as const).map(casting),
  ],
  lacks: (has) => (has("force") || (has("strands") && has("jackingStress")) ? [] : ["force"]),
};

const point = within("girders", 0, "tendons", 0, "profile");
const profiles: Layout = {
  title: message("import.kind.profiles"),
  group: "tendon",
  fields: [
    point("x", { required: true, names: "station chainage distance 거리 측점", beside: placing, family: "place" }),
    point("y", {
      required: true,
      names: "height elevation level ordinate 높이",
      weak: "z",
      beside: `${placing} tendon 텐던`,
      family: "place",
      rivals: "z",
    }),
    point("midY", { names: "ymid midheight 중앙y 중앙높이", family: "place" }),
    plainField("tendon", message("field.tendon"), {
      names: "cable 케이블 긴장재 강선",
      weak: `id ${naming}`,
      beside: numbering,
    }),
  ],
};

const vertex =
  (axis: 0 | 1): ReturnType<typeof within> =>
  (name, more) =>
    fieldAt(["anchorages", 0, "outline", 0, axis], {
      ...more,
      name: String(name),
      label: message(axis ? "field.y" : "field.x"),
    });
const outline: Layout = {
  title: message("field.outline"),
  group: "ring",
  fields: [
    ...([0, 1] as const).flatMap((axis) => coordinates(vertex(axis), "vertex point 꼭짓점").slice(axis, axis + 1)),
    plainField("ring", message("import.ring"), {
      names: "loop polygon contour boundary void outline 외곽선 중공부 경계",
      weak: "part shape type 구분",
      beside: `id name ${numbering}`,
    }),
  ],
};

const [load, pointLoad] = [within("girders", 0, "loads"), within("girders", 0, "loads", 0, "points")];
const loading = "load intensity value 하중 크기";
const loads: Layout = {
  title: message("field.loads"),
  fields: [
    load("id", { names: `${naming} load case 하중 하중경우`, weak: `${numbering} description 항목` }),
    load("uniform", { names: "udl w q distributed line load 하중 등분포 분포", beside: loading }),
    load("from", { names: "start x1 시작 시작점", beside: `${placing} x`, family: "reach" }),
    load("to", { names: "end x2 끝 끝점", beside: `${placing} x`, family: "reach" }),
    pointLoad("x", { names: "at station distance position location 위치 거리", beside: placing }),
    pointLoad("force", {
      label: message("import.pointLoad"),
      names: "p f point concentrated load 하중 집중",
      beside: loading,
    }),
  ],
  lacks: (has) => (has("force") ? (has("x") ? [] : ["x"]) : has("x") ? ["force"] : has("uniform") ? [] : ["uniform"]),
};

const node = within("strutTieModels", 0, "nodes");
const nodes: Layout = {
  title: message("field.nodes"),
  fields: [
    node("id", { required: true, names: `${naming} node joint point 절점 노드`, weak: numbering }),
    ...coordinates(node, "node 절점"),
    node("fix", { names: "restraint fixity 구속 경계", beside: "condition type 조건" }),
    node("plate", { beside: "bearing length width 길이 폭" }),
    ...["plateDepth", "side", "zoneLength", "zoneDepth", "moves"].map((name) => node(name)),
  ],
};

const member = within("strutTieModels", 0, "members");
const ending = `node joint 절점 노드 단 id ${numbering}`;
const members: Layout = {
  title: message("field.members"),
  fields: [
    member("id", { names: `${naming} member element 부재 요소`, weak: numbering }),
    member("from", { required: true, names: "start first node1 시작 시점 시작점 절점1", weak: "i", beside: ending }),
    member("to", { required: true, names: "end second node2 끝 종점 끝점 절점2", weak: "j", beside: ending }),
    member("stiffness", { names: "ea 강성", beside: "axial 축" }),
    ...["strutClass", "confinement", "bar", "count", "ends", "strand", "strandArea", "prestress", "unbonded"].map(
      (name) => member(name),
    ),
  ],
};

const nodeLoad = within("strutTieModels", 0, "loads");
const pushing = "force load 하중 힘 방향";
const nodeLoads: Layout = {
  title: message("import.kind.node-loads"),
  group: "case",
  fields: [
    nodeLoad("node", { required: true, names: "joint 노드", weak: `id ${naming}`, beside: numbering }),
    nodeLoad("case", { names: "lc 케이스 하중조건", beside: "load name 하중" }),
    nodeLoad("fx", { names: "px", weak: "x horizontal 수평", beside: pushing, family: "load" }),
    nodeLoad("fy", { names: "py", weak: "y vertical 수직 연직", beside: pushing, family: "load", rivals: "fz pz z" }),
  ],
  lacks: (has) => (has("fx") || has("fy") ? [] : ["fy"]),
};

export const layouts: Record<ImportKind, Layout> = {
  anchors,
  profiles,
  outline,
  loads,
  nodes,
  members,
  "node-loads": nodeLoads,
};

/** Profiles whose heights are in a column for each tendon. Each field is named for its tendon, after "y ". */
export function sideBySide(tendons: string[]): Layout {
  const [x, y] = [at(profiles.fields, 0), at(profiles.fields, 1)];
  const height = (name: string): Field => ({
    ...y,
    name: `y ${name}`,
    label: message("import.heightOf", { name }),
    names: name.replaceAll(" ", ""),
    weak: "",
    rivals: "",
    required: false,
  });
  return { title: profiles.title, fields: [x, ...tendons.map(height)] };
}
