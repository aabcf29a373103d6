import { at, smallest } from "../../lists.ts";
import { covers, loadStretch, overlaps, type Stretch } from "../../model/girder.ts";
import type { Laws, StepLaw } from "../materials/step-law.ts";
import { elasticLaw } from "../materials/step-law.ts";
import type { GirderModel } from "../model/build.ts";
import type { Member, SolidPart, TendonMember } from "../model/members.ts";
import type { Stage } from "../model/stages.ts";
import { bayOf, type Structure } from "../model/structure.ts";
import { Body, Piece } from "./body.ts";
import { bringCamber } from "./camber.ts";
import { CutState, type Loading } from "./element.ts";
import { Frame } from "./frame.ts";
import { Tally, type Cause } from "./tally.ts";

/** How one run treats time. */
export interface TimeRule {
  law: (laws: Laws, from: number, to: number) => StepLaw;
  shrinkage: boolean;
  /** The share that acts of the relaxation at constant length; 0 for none. */
  relaxation: number;
}

type TendonStage = Extract<Stage, { member: TendonMember }>;

interface Active {
  member: Member;
  pieces: Piece[];
  /** That of the change being solved. */
  law: StepLaw;
  /** For a tendon: the day from which it relaxes. */
  since: number;
}

/** The frame, and each member's pieces, that one change is solved on. */
interface Scope {
  frame: Frame;
  members: [Active, Piece[]][];
}

/** Concrete has no one modulus; it is given its law anew for every change. */
const modulusOf = (member: Member): number =>
  member.kind === "tendon" ? member.strand.modulus : member.kind === "concrete" ? 0 : member.modulus;

/** The state of a girder, and the two things that change it: an event, and a step of time. */
export class StagedGirder {
  /** By the slot's index. */
  readonly pieces: Piece[];
  /** By the cut's index. */
  readonly cuts: CutState[];
  /** By the support's station. */
  readonly reactions = new Map<number, Tally>();
  readonly active = new Map<Member, Active>();
  structure: Structure = { regions: [], supports: [], hinges: [] };
  readonly #model: GirderModel;
  readonly #rule: TimeRule;
  readonly #frames = new Map<string, Frame>();
  /** The sections of parts that stand alone. */
  readonly #alone = new Set<Body>();
  #lastStep = Infinity;

  constructor(model: GirderModel, rule: TimeRule) {
    this.#model = model;
    this.#rule = rule;
    this.pieces = model.slots.all.map((slot) => new Piece(slot));
    this.cuts = model.grid.cuts.map(
      (cut) => new CutState(cut, new Body(at(model.slots.byCut, cut.index)[0]?.centroid ?? 0)),
    );
  }

  #piecesOf(member: Member): Piece[] {
    return (this.#model.slots.byMember.get(member) ?? []).map(({ index }) => at(this.pieces, index));
  }

  #enlist(member: Member, since = 0): void {
    if (!this.active.has(member))
      this.active.set(member, { member, pieces: this.#piecesOf(member), law: elasticLaw(modulusOf(member)), since });
  }

  /** The bars and the stressed tendons in a part go where it goes. */
  #place(part: SolidPart, alone: boolean): void {
    this.#enlist(part);
    for (const piece of this.#piecesOf(part)) {
      const { slot } = piece;
      if (piece.body) this.#alone.delete(piece.body);
      const body = alone ? new Body(slot.centroid) : at(this.cuts, slot.cut.index).body;
      if (alone) this.#alone.add(body);
      piece.enter(body);
      for (const { host, member, index } of at(this.#model.slots.byCut, slot.cut.index)) {
        if (host !== slot || (member.kind === "tendon" && !this.active.has(member))) continue;
        this.#enlist(member);
        at(this.pieces, index).enter(body);
      }
    }
  }

  /** All of the girder; or, given the length that an event acts on, as much as that can strain. */
  #scope(reach?: Stretch): Scope {
    const bay = reach && bayOf(this.structure, reach);
    const key = bay ? `${bay.from} ${bay.to}` : "";
    const structure = bay ? { ...this.structure, regions: [bay] } : this.structure;
    const frame = this.#frames.get(key) ?? new Frame(structure, this.#model.grid, this.cuts);
    this.#frames.set(key, frame);
    const all = [...this.active.values()];
    if (!bay) return { frame, members: all.map((active) => [active, active.pieces]) };
    const [first, last] = [at(frame.cuts, 0).cut.index, at(frame.cuts, -1).cut.index];
    const members = all.filter(({ member }) => overlaps(member, bay));
    return {
      frame,
      members: members.map((active) => {
        const offset = at(active.pieces, 0).slot.cut.index;
        return [active, active.pieces.slice(Math.max(0, first - offset), last + 1 - offset)];
      }),
    };
  }

  /** Solves a change of which `tell` tells the pieces. */
  #solve({ frame, members }: Scope, tell: (active: Active, pieces: Piece[]) => void, loading?: Loading): void {
    for (const { body } of frame.cuts) body.clear();
    for (const body of this.#alone) body.clear();
    for (const [active, pieces] of members) tell(active, pieces);
    for (const { body } of frame.cuts) body.condense();
    frame.solve(loading, this.reactions);
    for (const body of this.#alone) {
      if (body.ea === 0) continue;
      body.condense();
      body.bend(0);
    }
    for (const [, pieces] of members) for (const piece of pieces) piece.respond();
  }

  #commit({ frame, members }: Scope, cause: Cause): void {
    for (const [{ law }, pieces] of members) for (const piece of pieces) piece.commit(law, cause);
    for (const { moment, shear, deflection } of frame.cuts) {
      moment.commit(cause);
      shear.commit(cause);
      deflection.commit(cause);
    }
    for (const reaction of this.reactions.values()) reaction.commit(cause);
    for (const body of this.#alone) if (body.ea > 0) body.bent += body.curvature;
  }

  #instant(day: number, active: Active, pieces: Piece[]): void {
    active.law = this.#model.concretes.get(active.member)?.step(day, day) ?? active.law;
    for (const piece of pieces) piece.load(active.law, 0);
  }

  #load(day: number, cause: Cause, loading: Loading, reach?: Stretch): void {
    const scope = this.#scope(reach);
    this.#solve(scope, (active, pieces) => this.#instant(day, active, pieces), loading);
    this.#commit(scope, cause);
  }

  /** From now on a tendon strains with the concrete around it. */
  #bond({ day, member, hosts }: TendonStage): void {
    // Strands are tensioned when their concrete is cast, and relax on the bed until they are released.
    this.#enlist(member, member.jacking ? day : smallest(hosts, ({ castDay }) => castDay));
    for (const piece of this.#piecesOf(member)) {
      const body = piece.slot.host && at(this.pieces, piece.slot.host.index).body;
      if (body) piece.enter(body);
    }
  }

  #stress(stage: TendonStage): void {
    const { day, member } = stage;
    const { jacking, strand, tendon } = member;
    this.#bond(stage);
    const onBed = day - (this.active.get(member)?.since ?? day);
    const jackingStress = tendon.jackingForce / tendon.area;
    const relaxed = this.#rule.relaxation && onBed > 0 ? strand.relaxation(jackingStress, 0, 0, onBed) : 0;
    // A tendon at the jack takes no part in the shortening that it causes. A strand is bonded already, and does.
    const law = elasticLaw(jacking ? 0 : strand.modulus);
    const scope = this.#scope(member);
    this.#solve(scope, (active, pieces) => {
      if (stage.beside?.some((other) => other === active.member))
        return pieces.forEach((piece) => piece.load(elasticLaw(0), 0));
      if (active.member !== member) return this.#instant(day, active, pieces);
      for (const piece of pieces) {
        piece.relaxed = relaxed;
        piece.load(law, 0, piece.slot.anchored * (1 - relaxed / jackingStress));
      }
    });
    this.#commit(scope, "prestress");
  }

  apply(stage: Stage): void {
    const { day, structure } = stage;
    if (stage.kind === "activate" && !this.structure.regions.some((region) => overlaps(region, stage.part))) {
      bringCamber(this.#piecesOf(stage.part), structure.supports, this.#model.grid, this.cuts);
    }
    if (structure !== this.structure) {
      this.structure = structure;
      this.#frames.clear();
      for (const x of structure.supports) if (!this.reactions.has(x)) this.reactions.set(x, new Tally());
    }
    if (stage.kind === "precast" || stage.kind === "activate") this.#place(stage.part, stage.kind === "precast");
    else if (stage.kind === "bond") this.#bond(stage);
    else if (stage.kind === "stress") this.#stress(stage);
    else if (stage.kind === "weigh") {
      const slots = this.#model.slots.byMember.get(stage.part) ?? [];
      const first = slots[0]?.cut.index ?? 0;
      const perLength: Loading["perLength"] = ({ index }) =>
        stage.part.unitWeight * (slots[index - first]?.gross.area ?? 0);
      this.#load(day, "load", { perLength, points: new Map() }, stage.part);
    } else if (stage.kind === "load") {
      const { load, sign, preflex } = stage;
      const [stretch, uniform] = [loadStretch(this.#model.whole, load), sign * (load.uniform ?? 0)];
      const points = new Map<number, number>();
      for (const { x, force } of load.points ?? []) points.set(x, (points.get(x) ?? 0) + sign * force);
      this.#load(day, preflex ? "preflex" : "load", {
        perLength: ({ side }) => (covers(stretch, side) ? uniform : 0),
        points,
      });
    } else if (stage.kind === "removeSupport") this.#removeSupport(day, stage.x);
  }

  /** Each share of the reaction goes back on the girder under its own cause, so that a secondary moment stays one. */
  #removeSupport(day: number, x: number): void {
    const reaction = this.reactions.get(x);
    this.reactions.delete(x);
    for (const cause of ["load", "prestress", "preflex", "time"] as const) {
      if (reaction?.[cause]) this.#load(day, cause, { perLength: () => 0, points: new Map([[x, reaction[cause]]]) });
    }
  }

  /** After the last event of a day. */
  closeDay(stressed: TendonMember[]): void {
    for (const member of stressed) for (const piece of this.#piecesOf(member)) piece.atTransfer = piece.axial.value;
  }

  #relax({ pieces, law, since }: Active, { strand }: TendonMember, from: number, to: number): void {
    const share = this.#rule.relaxation;
    // Relaxation depends on the stress in the middle of the step, which is foreseen from the step before.
    const ahead = share === 1 ? Math.min(1, (to - from) / this.#lastStep) / 2 : 0;
    for (const piece of pieces) {
      const { area } = piece.slot;
      if (share && area > 0) {
        const stress = piece.axial.settled / area + ahead * piece.drift;
        const first = strand.relaxation(stress, piece.relaxed, from - since, to - since);
        const corrects = share === 1 && strand.ofPresentStress;
        piece.relaxing = corrects ? strand.relaxation(stress - first / 2, 0, from - since, to - since) : share * first;
      }
      piece.load(law, piece.relaxing * law.compliance);
    }
  }

  /** Leaves a step pending: it can be looked at, and is then either taken or solved again with another end. */
  solveStep(from: number, to: number): void {
    this.#solve(this.#scope(), (active) => {
      const { member, pieces } = active;
      if (member.kind === "tendon") return this.#relax(active, member, from, to);
      const laws = this.#model.concretes.get(member);
      if (laws) active.law = this.#rule.law(laws, from, to);
      const shrinkage = this.#rule.shrinkage ? active.law.shrinkage : 0;
      for (const piece of pieces) piece.load(active.law, shrinkage);
    });
  }

  takeStep(from: number, to: number): void {
    this.solveStep(from, to);
    for (const { member, pieces } of this.active.values()) {
      if (member.kind !== "tendon") continue;
      for (const piece of pieces) {
        piece.relaxed += piece.relaxing;
        piece.drift = piece.axial.pending / (piece.slot.area || 1) + piece.relaxing;
      }
    }
    this.#lastStep = to - from;
    this.#commit(this.#scope(), "time");
  }
}
