import { nearPairs } from "../design/overlap.ts";
import type { State } from "../design/state.ts";
import { faceNeeds, strutNeeds } from "../design/widths.ts";
import type { Truss } from "../model/truss.ts";

/** What there is over what is needed, for all that the nodes' places decide. Each has the same key wherever they are. */
export function marginsOf(truss: Truss, states: State[]): Map<string, number> {
  const margins = new Map<string, number>();
  const { leastAngle } = truss.code;
  states.forEach((state, loading) => {
    state.struts.forEach((strut, member) => {
      strut?.narrows.forEach((narrow, place) => {
        if (narrow)
          margins.set(
            `s${loading} ${member} ${place}`,
            narrow.width / strutNeeds(truss, member, strut, narrow).width.value,
          );
      });
      if (strut?.flattest && leastAngle) margins.set(`a${loading} ${member}`, strut.flattest.angle / leastAngle.value);
    });
    state.zones.forEach((zone, node) => {
      for (const face of zone?.faces ?? []) {
        if (zone && face.width)
          margins.set(
            `f${loading} ${node} ${face.member ?? face.kind}`,
            face.width / faceNeeds(truss, zone, face, state.grid).width.value,
          );
      }
    });
    for (const { members, ratio } of nearPairs(truss, state)) margins.set(`p${loading} ${members.join()}`, 1 / ratio);
  });
  return margins;
}

/** The largest of required over available width, in struts and nodal zones; null where none is known. */
export function widthRatio(margins: Map<string, number>): number | null {
  const widths = [...margins].filter(([key]) => /^[sf]/.test(key));
  return widths.length ? Math.max(...widths.map(([, margin]) => 1 / margin)) : null;
}
