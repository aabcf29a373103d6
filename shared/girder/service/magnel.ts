import type { Message } from "../../i18n/message.ts";
import { at, governing, largest, smallest, sum } from "../../lists.ts";
import type { GirderModel } from "../model/build.ts";
import type { Cut } from "../model/grid.ts";
import { isSolid } from "../model/members.ts";
import { combined, type Properties, type Slot } from "../model/slots.ts";
import { piecesAt, type Moduli } from "../results/sections.ts";
import type { Piece } from "../solver/body.ts";
import type { StagedGirder } from "../solver/staged-girder.ts";
import type { Bound, Edge, Magnel } from "./types.ts";

// Moving a tendon down by Δe changes a fibre's stress by P Δe y / I, of the section that it was stressed on. Each limit
// thus says how far they may all move, with the losses and the secondary moment as they are.

/** `kern` and `move` are both measured from where the tendons are. */
interface Room extends Omit<Bound, "eccentricity"> {
  move: number;
}

/** The tendons that were stressed on one day, and the section that took them. */
interface Batch extends Properties {
  tendons: Piece[];
  ratios: Map<Slot, number>;
}

const forceOf = (tendons: Piece[]): number => sum(tendons, ({ axial }) => axial.value);
const heightOf = (tendons: Piece[]): number =>
  sum(tendons, ({ axial, slot }) => axial.value * slot.centroid) / forceOf(tendons);

/** At one cut, through time. */
export class TendonRoom {
  #batches: Batch[] = [];
  readonly #seen = new Set<Piece>();
  #transferred = { force: 0, eccentricity: 0 };
  readonly #rooms = new Map<number, Room>();

  /** After a day of stressing. Where tendons lie in parts that stand apart, the part with the strongest counts. */
  transfer(model: GirderModel, girder: StagedGirder, cut: Cut, moduli: Moduli): void {
    const pieces = piecesAt(model, girder, cut);
    const all = pieces.filter(({ slot, axial }) => slot.member.kind === "tendon" && axial.value > 1);
    if (all.every((piece) => this.#seen.has(piece))) return;
    const {
      body,
      slot: { host },
    } = governing(all, ({ axial }) => axial.value);
    const solids = pieces.filter((piece) => piece.body === body && isSolid(piece.slot.member)).map(({ slot }) => slot);
    const modulus = moduli((host ?? at(solids, 0)).member);
    const ratios = new Map(solids.map((slot) => [slot, moduli(slot.member) / modulus]));
    const [together, section] = [all.filter((piece) => piece.body === body), combined([...ratios])];
    const earlier = this.#batches.filter(({ tendons }) => tendons.every((piece) => together.includes(piece)));
    if (!earlier.length) this.#rooms.clear();
    const tendons = together.filter((piece) => !earlier.some((batch) => batch.tendons.includes(piece)));
    for (const piece of all) this.#seen.add(piece);
    this.#batches = [...earlier, { ...section, tendons, ratios }];
    this.#transferred = { force: forceOf(together), eccentricity: section.centroid - heightOf(together) };
  }

  /** `spare` is the limit less the stress, over any factor on the prestress. */
  note(slot: Slot, fibre: Edge, sense: Bound["sense"], spare: number, title: Message): void {
    let slope = 0;
    let stress = 0;
    for (const { tendons, ratios, area, centroid, inertia } of this.#batches) {
      const [ratio = 0, y] = [ratios.get(slot), slot[fibre] - centroid];
      for (const { axial, slot: tendon } of tendons) {
        const force = ratio * axial.value;
        slope += (force * y) / inertia;
        stress += (force * (centroid - tendon.centroid) * y) / inertia - force / area;
      }
    }
    // A fibre at the centroid does not feel a move.
    if (Math.abs(slope) <= 1e-7 * Math.abs(stress)) return;
    const [move, atMost] = [spare / slope, slope > 0 === (sense === "tension")];
    const key = 2 * Number(slope > 0) + Number(atMost);
    const known = this.#rooms.get(key)?.move;
    if (known === undefined || (atMost ? move < known : move > known))
      this.#rooms.set(key, { fibre, sense, title, atMost, move, kern: -stress / slope });
  }

  result(): Magnel | undefined {
    const last = this.#batches.at(-1);
    if (!last) return undefined;
    const [{ force, eccentricity }, { centroid }, slots] = [this.#transferred, last, [...last.ratios.keys()]];
    const bounds = [...this.#rooms.values()].map(({ move, ...room }) => ({
      ...room,
      kern: eccentricity + room.kern,
      eccentricity: eccentricity + move,
    }));
    const [top, bottom] = [largest(slots, (slot) => slot.top, -Infinity), smallest(slots, (slot) => slot.bottom)];
    const heights = (atMost: boolean): number[] =>
      bounds.filter((bound) => bound.atMost === atMost).map((bound) => centroid - bound.eccentricity);
    const [lowest, highest] = [Math.max(bottom, ...heights(true)), Math.min(top, ...heights(false))];
    return { force, eccentricity, centroid, top, bottom, bounds, zone: lowest <= highest ? [lowest, highest] : null };
  }
}
