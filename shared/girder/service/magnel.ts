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

// Moving the tendons down by Δe changes a fibre's stress by P Δe y / I. Each limit thus says how far they may move,
// with the losses and the secondary moment as they are.

interface Room extends Omit<Bound, "eccentricity"> {
  move: number;
}

/** At one cut, through time. */
export class TendonRoom {
  #tendons: Piece[] = [];
  #ratios = new Map<Slot, number>();
  #section: Properties = { area: 0, centroid: 0, inertia: 0 };
  #transferred = { force: 0, eccentricity: 0 };
  readonly #rooms = new Map<string, Room>();

  /** After a day of stressing. Where tendons lie in parts that stand apart, the part with the strongest counts. */
  transfer(model: GirderModel, girder: StagedGirder, cut: Cut, moduli: Moduli): void {
    const pieces = piecesAt(model, girder, cut);
    const tendons = pieces.filter(({ slot, axial }) => slot.member.kind === "tendon" && axial.value > 1);
    if (tendons.every((piece) => this.#tendons.includes(piece))) return;
    const {
      body,
      slot: { host },
    } = governing(tendons, ({ axial }) => axial.value);
    const solids = pieces.filter((piece) => piece.body === body && isSolid(piece.slot.member)).map(({ slot }) => slot);
    const modulus = moduli((host ?? at(solids, 0)).member);
    this.#tendons = tendons.filter((piece) => piece.body === body);
    this.#ratios = new Map(solids.map((slot) => [slot, moduli(slot.member) / modulus]));
    this.#section = combined([...this.#ratios]);
    const force = this.force;
    const height = sum(this.#tendons, ({ axial, slot }) => axial.value * slot.centroid) / force;
    this.#transferred = { force, eccentricity: this.#section.centroid - height };
  }

  get force(): number {
    return sum(this.#tendons, ({ axial }) => axial.value);
  }

  /** `spare` is the limit less the stress, and `force` the tendons' with any factor on it. */
  note(slot: Slot, fibre: Edge, sense: Bound["sense"], spare: number, force: number, title: Message): void {
    const [ratio, { area, centroid, inertia }] = [this.#ratios.get(slot), this.#section];
    const y = slot[fibre] - centroid;
    if (!ratio || force <= 0 || Math.abs(y) < 1) return;
    const [move, atMost, key] = [
      (spare * inertia) / (ratio * force * y),
      y > 0 === (sense === "tension"),
      `${y > 0}${sense}`,
    ];
    const known = this.#rooms.get(key)?.move;
    if (known === undefined || (atMost ? move < known : move > known))
      this.#rooms.set(key, { fibre, sense, title, atMost, move, kern: inertia / (area * y) });
  }

  result(): Magnel | undefined {
    if (!this.#tendons.length) return undefined;
    const [{ force, eccentricity }, { centroid }, slots] = [this.#transferred, this.#section, [...this.#ratios.keys()]];
    const bounds = [...this.#rooms.values()].map(({ move, ...room }) => ({
      ...room,
      eccentricity: eccentricity + move,
    }));
    const [top, bottom] = [largest(slots, (slot) => slot.top, -Infinity), smallest(slots, (slot) => slot.bottom)];
    const heights = (atMost: boolean): number[] =>
      bounds.filter((bound) => bound.atMost === atMost).map((bound) => centroid - bound.eccentricity);
    const [lowest, highest] = [Math.max(bottom, ...heights(true)), Math.min(top, ...heights(false))];
    return { force, eccentricity, centroid, top, bottom, bounds, zone: lowest <= highest ? [lowest, highest] : null };
  }
}
