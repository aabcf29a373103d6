import { prepareWorker } from "./state/early-worker.ts";

// The solver loads, and then calculates, on its own thread while the views load.
prepareWorker();
const [{ startUp }, { firstAnswer }] = await Promise.all([import("./shell/start-up.ts"), import("./state/results.ts")]);
await startUp();
await firstAnswer();
(await import("./shell/mount.tsx")).mount();
