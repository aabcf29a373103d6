export interface Bar {
  name: string;
  diameter: number;
  area: number;
}

const bars = (rows: [string, number, number][]): Bar[] =>
  rows.map(([name, diameter, area]) => ({ name, diameter, area }));

export const barSeriesNames = ["ks", "astm"] as const;

/** KS D 3504 and ASTM A615, in mm and mm². */
export const barSeries: Record<(typeof barSeriesNames)[number], Bar[]> = {
  ks: bars([
    ["D10", 9.53, 71.33],
    ["D13", 12.7, 126.7],
    ["D16", 15.9, 198.6],
    ["D19", 19.1, 286.5],
    ["D22", 22.2, 387.1],
    ["D25", 25.4, 506.7],
    ["D29", 28.6, 642.4],
    ["D32", 31.8, 794.2],
    ["D35", 34.9, 956.6],
    ["D38", 38.1, 1140],
    ["D41", 41.3, 1340],
    ["D43", 43, 1452],
    ["D51", 50.8, 2027],
  ]),
  astm: bars([
    ["#3", 9.525, 71],
    ["#4", 12.7, 129],
    ["#5", 15.875, 200],
    ["#6", 19.05, 284],
    ["#7", 22.225, 387],
    ["#8", 25.4, 510],
    ["#9", 28.651, 645],
    ["#10", 32.258, 819],
    ["#11", 35.814, 1006],
    ["#14", 43.002, 1452],
    ["#18", 57.328, 2581],
  ]),
};

export const allBars = [...barSeries.ks, ...barSeries.astm];

const barsByName = new Map(allBars.map((bar) => [bar.name, bar]));

export function barNamed(name: string): Bar {
  const bar = barsByName.get(name);
  if (!bar) throw new RangeError(`No bar is called ${name}`);
  return bar;
}

/** KS D 7002 and ASTM A416 seven-wire strands: area in mm², nominal tensile strength in MPa. */
export const strands = {
  "SWPC7B-12.7": { area: 98.71, fpu: 1860 },
  "SWPC7B-15.2": { area: 138.7, fpu: 1860 },
  "SWPC7C-12.7": { area: 98.71, fpu: 2160 },
  "SWPC7C-15.2": { area: 138.7, fpu: 2160 },
  "SWPC7D-12.7": { area: 98.71, fpu: 2360 },
  "SWPC7D-15.2": { area: 138.7, fpu: 2360 },
  "A416-0.5": { area: 98.71, fpu: 1860 },
  "A416-0.6": { area: 140, fpu: 1860 },
} as const;

export const strandNames = Object.keys(strands) as (keyof typeof strands)[];

/** kg/mm³ */
export const steelDensity = 7.85e-6;
