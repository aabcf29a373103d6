import fs from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import type { Recoverable } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { draftFrom } from "../../shared/model/json.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { onFile, replaceWhole } from "./files.ts";

const recordSchema = z.object({
  pid: z.number().int().positive(),
  time: z.number(),
  /** The project's file, and its stamp when the edits began. */
  file: z.string().optional(),
  stamp: z.string().optional(),
  draft: z.looseObject({ name: z.string() }),
});
type Kept = z.infer<typeof recordSchema>;

/** A running program touches its records this often, since its number may be given to another after a restart; ms. */
const heartbeat = 10_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Unsaved edits, a file for each window, in the user's own folder and never beside the project. */
export class Recovery {
  readonly #folder: string;
  readonly #own = new Set<string>();

  constructor(home: string) {
    this.#folder = path.join(home, "recovery");
    setInterval(() => {
      for (const id of this.#own) fs.utimes(this.#fileOf(id), new Date(), new Date()).catch(() => {});
    }, heartbeat).unref();
  }

  #fileOf(id: string): string {
    return path.join(this.#folder, `${z.uuid().parse(id)}.json`);
  }

  async #read(id: string): Promise<Kept> {
    return recordSchema.parse(JSON.parse(await fs.readFile(this.#fileOf(id), "utf8")));
  }

  async keep(id: string, edits: Omit<Kept, "pid">): Promise<void> {
    await onFile(this.#folder, "write", () => fs.mkdir(this.#folder, { recursive: true, mode: 0o700 }));
    await replaceWhole(this.#fileOf(id), JSON.stringify({ pid: process.pid, ...edits }));
    this.#own.add(id);
  }

  async drop(id: string): Promise<void> {
    this.#own.delete(id);
    await onFile(this.#folder, "write", () => fs.rm(this.#fileOf(id), { force: true }));
  }

  /** The newest first, without those of another Anchorspan that is running. One that cannot be read is left where it is. */
  async list(): Promise<Recoverable[]> {
    const names = await fs.readdir(this.#folder).catch(() => []);
    const found = await Promise.allSettled(
      names.map(async (name): Promise<Recoverable[]> => {
        const id = path.basename(name, ".json");
        const [{ pid, time, file, draft }, { mtimeMs }] = await Promise.all([
          this.#read(id),
          fs.stat(this.#fileOf(id)),
        ]);
        const isInUse = pid !== process.pid && isRunning(pid) && Date.now() - mtimeMs < 3 * heartbeat;
        return isInUse ? [] : [{ id, time, name: draft.name, file }];
      }),
    );
    return found.flatMap((each) => (each.status === "fulfilled" ? each.value : [])).toSorted((a, b) => b.time - a.time);
  }

  async take(id: string): Promise<{ draft: Draft; file?: string; stamp?: string }> {
    const { draft, file, stamp } = await this.#read(id).catch(() => {
      throw new Refusal(message("recovery.gone"));
    });
    return { draft: draftFrom(draft), file, stamp };
  }
}
