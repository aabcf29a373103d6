import { otherPlane, type PlaneName } from "../../codes/basis.ts";
import { message } from "../../i18n/message.ts";
import { at, largest, own, sum } from "../../lists.ts";
import type { PlaneResult } from "../truss/solve.ts";
import {
  codeNeed,
  formulaIsAtAnchors,
  formulaNeed,
  fromTrusses,
  heaviest,
  isOneZone,
  none,
  reachOf,
  tieNeed,
} from "./place.ts";
import type { Design, Place, Tension } from "./place.ts";

/** Room for three layers of mesh under the face, mm. */
const meshDepth = 100;

function tensionBehind(id: string, oneZone: boolean): (truss: PlaneResult) => Tension {
  return ({ bursting, rows }) => {
    const force = own(bursting, id);
    const row = force ? rows.find(({ anchors }) => anchors.includes(id)) : undefined;
    if (!force || !row?.bursting) return none;
    if (!oneZone) return { tie: row.prism, share: force / row.bursting };
    // Together, the prisms' bars must carry the largest tie, whichever row it lies at.
    const share = Math.min(1, force / sum(Object.values(bursting), (each) => each));
    return heaviest([
      { tie: row.bursting, share: force / row.bursting },
      { tie: largest(rows, ({ tension }) => tension), share },
    ]);
  };
}

function elasticBehind(id: string, plane: PlaneName): Place["elastic"] {
  return ({
    elastic: {
      [plane]: { axes, bursting },
    },
  }) => {
    const axis = own(axes, id);
    return axis?.tension ? { tie: axis.bands[0], share: (own(bursting, id) ?? 0) / axis.tension } : none;
  };
}

/** The steel that belongs to each anchor, in one plane. */
export function anchorPlaces(design: Design, plane: PlaneName): Place[] {
  const { block, facts, prisms } = design;
  const [{ basis, cover }, layout] = [block, design.layouts[plane]];
  const total = sum(facts, ({ P }) => P);
  const oneZone = isOneZone(design, plane);
  const closedFormula = formulaIsAtAnchors(design, plane) ? design.simplified[plane]?.force : undefined;

  return block.anchors.flatMap(({ id, centre }, index): Place[] => {
    const anchor = at(facts, index);
    const { size } = anchor[plane];
    const breadth = anchor[otherPlane(plane)].fitted;
    const here = {
      anchors: [id],
      webs: 1,
      breadth,
      run: anchor[plane].fitted,
      reaches: reachOf(layout, cover, centre[layout.axis], anchor[plane].fitted),
      tension: () => none,
      elastic: () => none,
    };
    function over(length: number): Pick<Place, "from" | "to" | "band"> {
      const from = Math.max(cover, 0.1 * length);
      const band = Math.max(100, length - from);
      return { from, to: from + band, band };
    }

    // A code may want its minimum in a length too short to straddle the prism's tie. That steel is then a zone of its own.
    const codeLength = Math.min(size, basis.prismLength?.(anchor) ?? size);
    const apart = codeLength < 0.8 * size - 1e-6;
    const byCode = basis.prismSteel(anchor, plane, facts).map(codeNeed);
    const { reference } = at(prisms, index)[plane];
    const needs = [
      ...(apart ? [] : byCode),
      ...(basis.hasPrismSteel
        ? []
        : [tieNeed(block, message("need.prism"), { tie: reference.value, share: 1 }, [reference])]),
      ...(closedFormula ? [formulaNeed(block, closedFormula, anchor.P / total)] : []),
    ];
    const tension = fromTrusses(plane, tensionBehind(id, oneZone));
    const places: Place[] = [
      {
        ...here,
        ...over(apart ? size : codeLength),
        zone: `prism-${plane}`,
        needs,
        tension,
        elastic: elasticBehind(id, plane),
      },
    ];
    if (apart) places.push({ ...here, ...over(codeLength), zone: `plate-${plane}`, needs: byCode });

    const face = basis.faceSteel?.(anchor, facts);
    const mesh = { from: cover, to: cover, band: Math.max(0, breadth - 2 * cover), breadth: meshDepth };
    return face ? [...places, { ...here, ...mesh, zone: `face-${plane}`, needs: [codeNeed(face)] }] : places;
  });
}
