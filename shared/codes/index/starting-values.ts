import type { Values } from "../../formula/expression.ts";
import type { Formula } from "../../formula/formula.ts";
import type { TextKey } from "../../i18n/catalogue.ts";

// Ordinary values with which a formula opens in the library. No design reads them.

type Meaning<Key = TextKey> = Key extends `symbol.${infer Name}` ? Name : never;

// prettier-ignore
const byMeaning: Partial<Record<Meaning, number>> = {
  // Anchorages
  P: 2e6, totalP: 6e6, a: 280, h: 600, d: 600, e: 100, thickness: 500, alpha: 0, fci: 32, A1: 78_400, A2: 250_000, duct: 90,
  gamma: 1.2, K: 1, k: 1, morschK: 0.4, peakDepth: 250, axisDepth: 600, axisTension: 500, stoneWidth: 400, prismHeight: 600,
  prismWidth: 500, farEdge: 800, nearEdge: 300, spallingMoment: 2e8, spreadingMoment: 3e8, prismForce: 3e5, innerTie: 2e5,
  innerTieDepth: 300, deepTieDepth: 750, strutForce: 1e6, strutArea: 1e5, strutSlope: 20, share: 0.5, wholeTie: 5e5, band: 600,
  // Bars
  fy: 400, fs: 250, barDiameter: 25.4, barArea: 506.7, legs: 2, count: 6, spacing: 150, cover: 50, layers: 2, steelShare: 1,
  bond: 1, barShape: 1, topBar: 1, levelRatio: 0.003, uprightRatio: 0.003, barAngle: 45,
  // Struts and ties
  tie: 5e5, memberForce: 1.5e6, effectiveness: 0.6, strutClass: 0.75, nodeClass: 0.8, confinedBearing: 1, designStrength: 18,
  concreteThickness: 400, endWidth: 400, strutLength: 2000, spreadWidth: 730, requiredWidth: 250, confinedWidth: 220,
  strengthRise: 3, trussDepth: 1600, tieAngle: 45, tieStrain: 0.002, meanCompression: 8, meanTension: 0.5, deviation: 5,
  zoneLength: 400, zoneDepth: 250, faceAngle: 50, lengthShare: 1, depthShare: 1, toCorner: 200, pairGap: 300, pairAngle: 20,
  ahead: 300, behind: 400, toSurface: 150, strandArea: 280, strandStress: 1300, fpe: 1100, strandRise: 400,
  // Girders
  fck: 40, humidity: 70, notionalSize: 300, age: 1000, loadingAge: 28, dryingAge: 7, strengthAtAge: 35, perimeter: 6000,
  partArea: 6e5, partInertia: 2.5e11, partForce: -4e6, partMoment: 1e9, offset: 400, fibre: 900, beta: 0.8, betaF: 0.9,
  betaM: 0.5, gammaM: 0.5, forceLoss: -0.1, momentLoss: -0.2, creepIncrement: 1.5, friction: 0.2, turned: 15, wobble: 1.5e-6,
  unintendedAngle: 7e-6, fromJack: 20_000, tendonStress: 1300, fpy: 1600, fpu: 1860, sinceStressing: 1000, meanForce: 2e6,
  tendonLength: 30_000, tendonModulus: 200_000, tendonArea: 1664,
  // Service
  lanes: 2, laneFactor: 0.9, distribution: 1, impact: 25, truckMoment: 4e9, laneMoment: 2.5e9, twoTrucks: 0, truckDeflection: 6,
  laneDeflection: 4, loadedSpan: 50_000, characteristicAtAge: 32, shareOfStrength: 0.7, strengthAt28: 44, signedLiveMoment: 9e9,
  modularRatio: 1, aboveTransformed: -1500, transformedInertia: 8e12, permanentStress: 6, prestressSpread: 0.9, prestressStress: -11,
  timeStress: 1.2, liveFactor: 0.8, liveStress: 1.7, calibrationBelow: 1e6, calibrationAbove: 2e6, pressureBelow: 12, pressureAbove: 24,
  // Connections
  plateFy: 248, electrode: 483, studStrength: 414, plateThickness: 25.4, studDiameter: 12.7, studCount: 4, factoredShear: 5e4,
  factoredTension: 2.5e4, shearSpan: 152.4, embedment: 127, haunchBarSpacing: 76.2, plateHeight: 127, haunchBars: 516,
  haunchConcrete: 33_000, haunchSteel: 33_000, barWeldLength: 50.8, barWeld: 56_000, barSides: 1, coverOrSpacing: 25,
  haunchEccentricity: 215.9, barLength: 450, plateStrength: 2.3e7, bearingTerm: 2.8e5, weldGap: 88.9, loosePlateLength: 127, returnLength: 50.8,
  angleBar: 129, beamPlateLength: 203.2, beamPlateWidth: 101.6, plateMoment: 4.5e6, weldMoment: 6.5e6, studMoment: 7e6,
  barTension: 3e4, studCouple: 5e4, weldSize: 6.35, teeWeldLength: 127, angleEccentricity: 50.8, angleBarSpacing: 152.4,
  studEdge: 31.75, weldRadius: 2800, weldAcross: 760, weldAlong: 630,
  // Simple beams
  prestressForce: 1.5e6, beamArea: 2.4e5, beamInertia: 1.28e10, beamMoment: 4.5e8, tendonEccentricity: 220, toTop: 400,
  toBottom: 400, beamSpan: 12_000, beamStation: 4000, middleEccentricity: 220, endEccentricity: 0, harpDistance: 4000,
  wholeLoad: 25, unitWeight: 25e-6, addedLoad: 19, fibreStress: -10, givenLimit: 18, eccentricTerm: -9, momentTerm: 14,
};

/** Where one meaning stands for a table of each source's own, or for two inputs. */
const byFormula: Record<string, Values> = {
  "relaxation.aashto": { from: 1 },
  "strut.aci-draft": { beta: 0.55 },
  "strut.alshegeir": { beta: 0.6 },
  "strut.macgregor": { beta: 0.8 },
  "strut.schlaich": { beta: 0.68 },
  "strut-factor.kds-24-14-21": { beta: 0.6 },
  "strut.kds-24-14-21": { beta: 0.6 },
  "node-factor.aashto-lrfd": { beta: 0.7 },
  "node-factor.en-1992": { beta: 0.85 },
  "node-factor.im-bahang-lee": { beta: 0.75 },
  "node-factor.kds-24-14-21": { beta: 0.85 },
  "node.en-1992": { beta: 0.85 },
  "node.kds-24-14-21": { beta: 0.85 },
  "fibre.tension": { f: 2 },
};

/** Inputs with a default of the formula's own are left to it. */
export function startingValues({ id, inputs, defaults = {} }: Formula): Values {
  const open = Object.entries(inputs).filter(([name]) => !(name in defaults));
  return Object.fromEntries(
    open.map(([name, { meaning }]) => [
      name,
      byFormula[id]?.[name] ?? byMeaning[meaning.slice("symbol.".length) as Meaning] ?? 1,
    ]),
  );
}
