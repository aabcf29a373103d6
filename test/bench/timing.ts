import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { analyse } from "../../shared/analyse.ts";

export const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), "utf8"));

export function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return { fastest: sorted[0], median: sorted[Math.floor(times.length / 2)] };
}

export function measured(runs, work) {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return spread(times);
}

/** Whole recalculations as after an edit, validation included. `done` says whether the results hold what was asked for. */
export const timed = (project, runs, done) =>
  measured(runs, () => {
    const results = analyse(project, { search: false });
    if (!done(results)) throw new Error(`Not calculated: ${JSON.stringify(results.problems)}`);
  });

// A median far above the fastest run means that the machine was busy.
export const shown = ({ median, fastest }) => `${median.toFixed(1)} ms (fastest ${fastest.toFixed(1)})`;

export const within = (name, time, most) => ({
  text: `${name}: ${shown(time)} (target: ${most} ms or less)`,
  met: time.median <= most,
});

export function timesAsLong(name, time, usual, most) {
  const times = time.median / usual.median;
  return { text: `${name}: ${shown(time)}, ${times.toFixed(1)} times (target: ${most} or less)`, met: times <= most };
}

/** A whole process of the built program: what it printed, and its peak memory. */
export function commandLine(...args) {
  const memory = "data:text/javascript,process.on('exit',()=>console.error('kB',process.resourceUsage().maxRSS))";
  const launcher = path.join(import.meta.dirname, "..", "..", "main", "launch.js");
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", memory, launcher, ...args], {
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(stderr);
  return { stdout, bytes: 1024 * Math.max(...[...stderr.matchAll(/kB (\d+)/g)].map(([, size]) => Number(size))) };
}

/** A new page costs the browser half a second of its own work, which a user's open browser has behind it. */
export async function idlePage(browser) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.waitForTimeout(1000);
  return page;
}
