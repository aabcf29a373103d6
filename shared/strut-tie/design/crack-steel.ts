import { givenSpacing } from "../../codes/statics/anchorage.ts";
import { gridRatio } from "../../codes/statics/strut-tie.ts";
import type { Grid, Layer, StrutFacts } from "../../codes/strut-tie-rules.ts";
import { check, type Check } from "../../formula/check.ts";
import type { Trace } from "../../formula/formula.ts";
import { boundsOf, extent } from "../../geometry/ring.ts";
import { acuteAngle } from "../../geometry/vector.ts";
import { message } from "../../i18n/message.ts";
import { at, largest, sum } from "../../lists.ts";
import { barNamed } from "../../model/catalogues.ts";
import { gridFor } from "../../model/crack-grid.ts";
import { barDirections, strutTieDefaults, type CrackSteel } from "../../model/strut-tie-schema.ts";
import { piecesOf, thicknessAt } from "../model/body.ts";
import type { Truss } from "../model/truss.ts";

export interface CrackSteelResult {
  direction: CrackSteel["direction"];
  /** Otherwise it only earns the struts a higher factor. */
  required: boolean;
  leastRatio: Trace;
  widestSpacing: Trace | undefined;
  proposal: CrackSteel;
  provided: (CrackSteel & { ratio: Trace }) | undefined;
}

/** The web is the thickest concrete that holds a third or more of an inclined member; a flange holds only its end. */
function webThickness({ body, spans, source }: Truss): number {
  const inclined = spans.filter(({ along }) => Math.abs(acuteAngle(along, [1, 0]) - 45) < 44);
  if (!body?.zones.length || !inclined.length) return source.thickness;
  return largest(inclined, (span) => {
    const pieces = piecesOf(body, span).map(({ middle, length }) => ({ length, thickness: thicknessAt(body, middle) }));
    const lengthIn = (least: number): number =>
      sum(pieces, ({ length, thickness }) => (thickness >= least ? length : 0));
    return largest(pieces, ({ thickness }) => (lengthIn(thickness) >= span.length / 3 ? thickness : 0));
  });
}

function providedIn({ source }: Truss, direction: CrackSteel["direction"], b: number): CrackSteelResult["provided"] {
  const given = source.crackSteel?.find((each) => each.direction === direction);
  return (
    given && {
      ...given,
      ratio: gridRatio.trace({ legs: given.legs, bar: barNamed(given.bar).area, b, s: given.spacing }),
    }
  );
}

export function gridOf(truss: Truss): Grid {
  const [bounds, thickness] = [boundsOf(truss.points), webThickness(truss)];
  const layers = barDirections.map((direction): Layer => {
    const provided = providedIn(truss, direction, thickness);
    return { ratio: provided?.ratio.value ?? 0, spacing: provided?.spacing ?? 0 };
  });
  // A truss that is all in one line has no depth to go by.
  const depth = Math.min(extent(bounds, 0), extent(bounds, 1)) || Math.max(extent(bounds, 0), extent(bounds, 1));
  return { layers: [at(layers, 0), at(layers, 1)], depth, thickness };
}

export function crackSteelOf(truss: Truss, struts: StrutFacts[]): CrackSteelResult[] {
  const [{ required, ratio, spacing }, thickness] = [truss.code.crackControl, webThickness(truss)];
  const [leastRatio, widestSpacing] = [ratio(struts, thickness), spacing?.(gridOf(truss).depth, thickness)];
  const proposal = gridFor(
    truss.source.barSeries ?? strutTieDefaults.barSeries,
    leastRatio.value,
    thickness,
    widestSpacing?.value ?? 300,
  );
  return barDirections.map((direction) => ({
    direction,
    required,
    leastRatio,
    widestSpacing,
    proposal: { direction, ...proposal },
    provided: providedIn(truss, direction, thickness),
  }));
}

export function crackChecks({ required, direction, provided, leastRatio, widestSpacing }: CrackSteelResult): Check[] {
  if (!required || !provided) return [];
  const way = message(`barDirection.${direction}`);
  return [
    check(message("check.crackRatio", { way }), leastRatio, provided.ratio),
    ...(widestSpacing
      ? [check(message("check.crackSpacing", { way }), givenSpacing.trace(provided), widestSpacing)]
      : []),
  ];
}
