/** Far above real use. Past them an item is refused before anything is calculated. */
export const limits = {
  fileBytes: 20e6,
  /** Of a JSON file: lists and objects within one another, and its values of every kind in all. */
  nesting: 16,
  values: 1e6,
  /** Of a table or a drawing that is imported. */
  unpackedBytes: 100e6,
  tableRows: 100_000,
  tableColumns: 500,
  tableCells: 2e6,
  drawingPoints: 500_000,
  items: 200,
  calculations: 2000,
  anchors: 200,
  orders: 100,
  rules: 1000,
  /** Of a solid model. */
  unknowns: 400_000,
  solidBytes: 3e9,
  vertices: 1000,
  voids: 50,
  nameLength: 200,
  supports: 201,
  /** Parts, tendons or loads of one girder. */
  members: 500,
  profilePoints: 1000,
  events: 2000,
  timeSteps: 5000,
  outputDays: 200,
  outputStations: 1000,
  day: 100_000,
  /** Each part and tendon at each section, times the steps and events: a measure of time. */
  work: 5e7,
  /** The same, times the states that are kept: a measure of memory. */
  kept: 2e6,
  axles: 50,
  /** Of a girder with a live load: its influence lines grow as their square. */
  liveStations: 1200,
  /** Of one strut-and-tie model. */
  trussNodes: 300,
  trussMembers: 600,
  trussLoads: 2000,
  combinations: 50,
  /** mm */
  coordinate: 1e7,
  /** N */
  force: 1e9,
  /** degrees */
  angle: 45,
} as const;
