import { characteristic } from "../../codes/statics/service.ts";
import type { Values } from "../../formula/expression.ts";
import type { Trace } from "../../formula/formula.ts";
import { message } from "../../i18n/message.ts";
import { girderDefaults } from "../../model/girder.ts";
import type { Report } from "../../model/problem.ts";
import { cements, type MaterialOf } from "../../model/schema.ts";
import { models, type Cement, type ConcreteModel, type ModelName } from "./concrete-models.ts";

type ConcreteMaterial = MaterialOf<"concrete">;
type Curve = (day: number) => number;

/** One pour of one material. Its functions take days of the timeline, not ages. */
export interface Concrete {
  modelName: ModelName;
  model: ConcreteModel;
  castDay: number;
  /** When it first takes stress. */
  loadingDay: number;
  /** Of the model's formulas, all but the age. */
  inputs: Values;
  /** What the user's own modulus and ultimate values make of the model's. */
  scale: Record<"modulus" | "creep" | "shrinkage", number>;
  modulus: Curve;
  /** The creep coefficient, day by day, of a stress put on at `loaded`. */
  creepFrom: (loaded: number) => Curve;
  /** Creep strain is stress times the coefficient over this. */
  creepModulus: (loaded: number) => number;
  shrinkage: Curve;
  strength: Curve;
  tensileStrength: Curve;
  /** The same as a trace: by another model's formula, where that covers this concrete. */
  cracking: (day: number, by?: ModelName) => Trace;
}

export interface Pour {
  castDay: number;
  dryingDay: number;
  loadingDay: number;
  notionalSize: number;
  modulusGrowth: boolean;
}

function inputsOf(material: ConcreteMaterial): Values {
  const { fck, humidity = girderDefaults.humidity, density = girderDefaults.density, curing } = material;
  const model = models[material.model ?? girderDefaults.model];
  const cement = (material.cement ?? girderDefaults.cement) as Cement;
  return { fck, humidity, density, ...model.cements[cement], ...(curing === "steam" && model.steam?.[cement]) };
}

/** Reports why a material's model cannot be used on it. */
export function validateConcrete(material: ConcreteMaterial, report: Report): void {
  const { id: name, cement = girderDefaults.cement, curing } = material;
  const model = models[material.model ?? girderDefaults.model];
  const known = cements.filter((each) => model.cements[each]);
  if (!known.some((each) => each === cement)) {
    return report([], message("problem.cement", { name, given: cement, model: model.name, choices: known.join(", ") }));
  }
  const { humidity = girderDefaults.humidity } = material;
  if (humidity > 0 && humidity <= 1) return report([], message("problem.humidityShare", { name, humidity }));
  const ordinary = { ...inputsOf(material), notionalSize: 200, age: 28, loadingAge: 28, dryingAge: 7 };
  const condition = Object.values(model.formulas)
    .map((formula) => formula.broken({ ...ordinary, strength: 1 }))
    .find(Boolean);
  if (condition) report([], message("problem.modelRange", { name, model: model.name, condition }));
  const shrinkage = (dryingAge: number): number => model.formulas.shrinkage.value({ ...ordinary, age: 1e6, dryingAge });
  if (!condition && material.ultimateShrinkage && shrinkage(7) >= shrinkage(1e6)) {
    report([], message("problem.swells", { name, model: model.name }));
  }
  if (curing === "steam" && !model.steam) report([], message("warning.steam", { name, model: model.name }), "warning");
}

export function createConcrete(material: ConcreteMaterial, pour: Pour): Concrete {
  const { castDay, dryingDay, loadingDay, notionalSize, modulusGrowth } = pour;
  const modelName = material.model ?? girderDefaults.model;
  const model = models[modelName];
  const { formulas, creepRefersTo, ultimateAge } = model;
  const inputs = {
    ...inputsOf(material),
    notionalSize,
    loadingAge: loadingDay - castDay,
    dryingAge: dryingDay - castDay,
  };

  const ratio = (own: number | undefined, name: keyof Concrete["scale"], age: number): number => {
    const modelled = formulas[name].value({ ...inputs, age });
    return own === undefined || modelled === 0 ? 1 : own / modelled;
  };
  const scale = {
    modulus: ratio(material.E, "modulus", 28),
    creep: ratio(material.ultimateCreep, "creep", ultimateAge),
    shrinkage: ratio(material.ultimateShrinkage, "shrinkage", 1e14),
  };

  function curve(name: keyof typeof formulas, factor: number, given: Values = inputs): Curve {
    const byAge = formulas[name].over("age", given);
    return (day) => factor * byAge(day - castDay);
  }

  const grown = curve("modulus", scale.modulus);
  const standard = grown(castDay + 28);
  const modulus = modulusGrowth ? grown : (): number => standard;
  return {
    modelName,
    model,
    castDay,
    loadingDay,
    inputs,
    scale,
    modulus,
    creepFrom: (loaded) => curve("creep", scale.creep, { ...inputs, loadingAge: loaded - castDay }),
    creepModulus: (loaded) => (creepRefersTo === "loading" ? modulus(loaded) : creepRefersTo * standard),
    shrinkage: curve("shrinkage", scale.shrinkage),
    strength: curve("strength", 1),
    tensileStrength: curve("tension", 1),
    cracking(day, by = modelName) {
      const [other, age] = [models[by], day - castDay];
      const given = { ...inputsOf({ ...material, model: by }), age };
      const covered =
        other.cements[(material.cement ?? girderDefaults.cement) as Cement] && !other.formulas.tension.broken(given);
      return covered ? other.formulas.tension.trace(given) : formulas.tension.trace({ ...inputs, age });
    },
  };
}

/** The model's strength on a day, and then the characteristic strength that follows from it. */
export function characteristicOn({ model, inputs, castDay, strength }: Concrete, day: number): [Trace, Trace] {
  const grown = model.formulas.strength.trace({ ...inputs, age: day - castDay });
  return [grown, characteristic.trace({ fc: grown.value, fcm: strength(castDay + 28), fck: inputs.fck ?? NaN })];
}
