import type { Formula } from "../formula/formula.ts";
import * as aashto from "./aashto-lrfd-2020/clauses.ts";
import * as aci from "./aci-318-19/clauses.ts";
import * as eurocode from "./en-1992-2-2005/clauses.ts";
import * as bearing from "./im-bahang-lee/bearing.ts";
import * as bursting from "./im-bahang-lee/bursting.ts";
import * as prism from "./im-bahang-lee/prism.ts";
import * as spalling from "./im-bahang-lee/spalling.ts";
import * as kdsStrength from "./kds-24-14-20-2018/clauses.ts";
import * as kdsLimitState from "./kds-24-14-21-2021/clauses.ts";
import * as comparative from "./kim-yoon-lee-2017/bursting.ts";
import * as solid from "./kim-yoon-lee-2017/solid.ts";
import * as statics from "./statics/anchorage.ts";
import * as girderStatics from "./statics/girder.ts";
import * as aashtoConcrete from "./aashto-lrfd-2020/concrete.ts";
import * as aashtoTendons from "./aashto-lrfd-2020/tendons.ts";
import * as aciConcrete from "./aci-209r-92/concrete.ts";
import * as cebConcrete from "./ceb-fip-1990/concrete.ts";
import * as euroConcrete from "./en-1992-1-1-2004/concrete.ts";
import * as euroTendons from "./en-1992-1-1-2004/tendons.ts";
import * as fibConcrete from "./fib-2010/concrete.ts";
import * as kdsConcrete from "./kds-24-14-21-2021/concrete.ts";
import * as kdsTendons from "./kds-24-14-21-2021/tendons.ts";
import * as beta from "./yon-kim-2013/beta.ts";
import * as strutFactors from "./yun-seok-2000/struts.ts";
import * as confinement from "./yun-seok-2000/confinement.ts";
import * as kdsTruss from "./kds-14-20-24-2021/clauses.ts";
import * as kdsBridgeTruss from "./kds-24-14-21-2021/strut-tie.ts";
import * as aciTruss from "./aci-318-19/strut-tie.ts";
import * as aashtoTruss from "./aashto-lrfd-2020/strut-tie.ts";
import * as euroTruss from "./en-1992-1-1-2004/strut-tie.ts";
import * as paperTruss from "./im-bahang-lee/strut-tie.ts";
import * as trussStatics from "./statics/strut-tie.ts";
import * as doubleTee from "./pci-1998/double-tee.ts";
import * as fibreStresses from "./pci-1998/fibre-stresses.ts";
import * as knifeEdge from "./pci-1998/knife-edge.ts";
import * as aashtoService from "./aashto-lrfd-2020/service.ts";
import * as euroService from "./en-1992-1-1-2004/service.ts";
import * as kl510 from "./kds-24-12-21-2021/live-load.ts";
import * as kdsService from "./kds-24-14-21-2021/service.ts";
import * as serviceStatics from "./statics/service.ts";

const modules: Record<string, Formula>[] = [
  bursting,
  comparative,
  solid,
  spalling,
  bearing,
  prism,
  kdsLimitState,
  kdsStrength,
  aashto,
  aci,
  eurocode,
  statics,
  kdsConcrete,
  cebConcrete,
  euroConcrete,
  fibConcrete,
  aciConcrete,
  aashtoConcrete,
  kdsTendons,
  euroTendons,
  aashtoTendons,
  beta,
  girderStatics,
  strutFactors,
  confinement,
  kdsTruss,
  kdsBridgeTruss,
  aciTruss,
  aashtoTruss,
  euroTruss,
  paperTruss,
  trussStatics,
  knifeEdge,
  doubleTee,
  fibreStresses,
  kl510,
  kdsService,
  aashtoService,
  euroService,
  serviceStatics,
];

/** Every formula in the product, in the order of their ids. */
export const formulas = modules.flatMap((module) => Object.values(module)).toSorted((a, b) => (a.id < b.id ? -1 : 1));

export const library = new Map(formulas.map((formula) => [formula.id, formula]));

export function formulaOf({ formula: id }: { formula: string }): Formula {
  const formula = library.get(id);
  if (!formula) throw new RangeError(`The library has no ${id}`);
  return formula;
}
