import study from "../../examples/anchor-study.json" with { type: "json" };
import boxGirder from "../../examples/box-girder-end.json" with { type: "json" };
import bridge from "../../examples/bridge.json" with { type: "json" };
import connections from "../../examples/connections.json" with { type: "json" };
import continuousBox from "../../examples/girder-continuous-box.json" with { type: "json" };
import continuousComposite from "../../examples/girder-continuous-composite.json" with { type: "json" };
import preflex from "../../examples/girder-preflex.json" with { type: "json" };
import simpleBox from "../../examples/girder-simple-box.json" with { type: "json" };
import simpleComposite from "../../examples/girder-simple-composite.json" with { type: "json" };
import steelComposite from "../../examples/girder-steel-composite.json" with { type: "json" };
import iGirder from "../../examples/i-girder-end.json" with { type: "json" };
import deepBeam from "../../examples/strut-tie-deep-beam.json" with { type: "json" };
import iBeam from "../../examples/strut-tie-i-beam.json" with { type: "json" };
import type { TextKey } from "../../shared/i18n/catalogue.ts";
import type { Draft } from "../../shared/model/draft.ts";

type Examples = [name: TextKey, project: Draft][];

export const firstExample = bridge as unknown as Draft;

const girders = [
  ["paperGirder.simple-box", simpleBox],
  ["paperGirder.continuous-box", continuousBox],
  ["paperGirder.simple-composite", simpleComposite],
  ["paperGirder.continuous-composite", continuousComposite],
  ["paperGirder.steel-composite", steelComposite],
  ["paperGirder.preflex", preflex],
] as unknown as Examples;

/** A name stands for the same material in all six. */
const sixGirders: Draft = {
  name: "Six girders modelled on Yon & Kim (2013)",
  materials: [
    ...new Map(girders.flatMap(([, { materials = [] }]) => materials).map((each) => [each.id, each])).values(),
  ],
  girders: girders.flatMap(([, project]) => project.girders ?? []),
};

/** Under the headings that the menu gives them. */
export const examples: [heading: TextKey, Examples][] = [
  [
    "menu.examples",
    [
      ["example.bridge", firstExample],
      ["example.boxGirder", boxGirder as unknown as Draft],
      ["example.iGirder", iGirder as unknown as Draft],
      ["example.study", study as unknown as Draft],
    ],
  ],
  ["menu.girderExamples", [...girders, ["example.sixGirders", sixGirders]]],
  [
    "menu.strutTieExamples",
    [
      ["example.iBeam", iBeam as unknown as Draft],
      ["example.deepBeam", deepBeam as unknown as Draft],
    ],
  ],
  ["menu.connectionExamples", [["example.connections", connections as unknown as Draft]]],
];
