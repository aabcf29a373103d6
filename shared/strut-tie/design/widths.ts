import { requiredWidth } from "../../codes/statics/strut-tie.ts";
import { confinedWidth, confiningSteel, spreadWidth } from "../../codes/yun-seok-2000/confinement.ts";
import type { Grid } from "../../codes/strut-tie-rules.ts";
import type { Trace } from "../../formula/formula.ts";
import { acuteAngle, leftOf } from "../../geometry/vector.ts";
import { at } from "../../lists.ts";
import type { Link, Truss } from "../model/truss.ts";
import { alongSurface, type Narrow, type Strut } from "./struts.ts";
import type { Face, Zone } from "./zone.ts";

/** A required width, with the steps that lead to it. */
export interface Needed {
  steps: Trace[];
  width: Trace;
}

/** Steel can raise a strut's strength to that of the cylinder, and no further. */
const riseOf = ({ confinement = 0 }: Link, { factor: { nu }, facts: { fck } }: Strut): number =>
  Math.max(0, Math.min(confinement, (1 - nu.value) * fck));

export const confinedFactor = (link: Link, strut: Strut): number =>
  strut.factor.nu.value + riseOf(link, strut) / strut.facts.fck;

function unconfined({ code, modelName, fck }: Truss, { factor, facts }: Strut, narrow?: Narrow): Needed {
  // A paper's factor is not one that the code's gain at a plate was written for.
  const strength = code.strength({ nu: factor.nu.value, fck, m: modelName ? 1 : (narrow?.gain ?? 1) });
  const width = requiredWidth.trace({ F: facts.F, fcd: strength.value, b: narrow?.thickness ?? facts.b });
  return { steps: [...factor.steps, factor.nu, strength], width };
}

/** At one of its narrows, or else in its own thickness. */
export function strutNeeds(truss: Truss, member: number, strut: Strut, narrow?: Narrow): Needed {
  const [plain, rise] = [unconfined(truss, strut, narrow), riseOf(at(truss.links, member), strut)];
  if (!rise) return plain;
  const width = confinedWidth.trace({ w: plain.width.value, nu: strut.factor.nu.value, fck: truss.fck, rise });
  return { steps: [...plain.steps, plain.width], width };
}

/** Eq. 4, then Eq. 2; nothing for a strut that is not confined. */
export function confiningSteelOf(truss: Truss, member: number, strut: Strut): Trace[] {
  const rise = riseOf(at(truss.links, member), strut);
  if (!rise) return [];
  const wm = strutNeeds(truss, member, strut).width.value;
  const a = strut.facts.a || wm;
  const spread = spreadWidth.trace({ a, l: strut.facts.l });
  return [spread, confiningSteel.trace({ ...strut.facts, a, wm, rise, beff: spread.value })];
}

/** The rise of strength with which a strut just fits; null if it fits already, or if no steel can give so much. */
export function riseToFit(truss: Truss, strut: Strut): number | null {
  const worst = Math.max(
    0,
    ...strut.narrows.map((narrow) => (narrow ? unconfined(truss, strut, narrow).width.value / narrow.width : 0)),
  );
  const strength = strut.factor.nu.value * truss.fck;
  const rise = Math.ceil(10 * strength * (worst - 1)) / 10;
  return worst > 1 + 1e-9 && strength + rise <= truss.fck ? rise : null;
}

export function faceNeeds({ code, fck, source }: Truss, { nodeClass, box }: Zone, face: Face, grid: Grid): Needed {
  const isChord = box && acuteAngle(face.way, leftOf(box.normal)) <= alongSurface;
  const nu = code.node({ fck, nodeClass, grid, ofStrut: face.kind === "strut" && !isChord });
  const strength = code.strength({ nu: nu.value, fck, m: box?.gain ?? 1 });
  const width = requiredWidth.trace({ F: face.force, fcd: strength.value, b: box?.thickness ?? source.thickness });
  return { steps: [nu, strength], width };
}
