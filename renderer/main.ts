import { prepareWorker } from "./state/early-worker.ts";

// The solver loads on its own thread while the window's code does.
prepareWorker();
await import("./shell/mount.tsx");
