import { randomUUID } from "node:crypto";
import { createReadStream, existsSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { message } from "../../shared/i18n/message.ts";
import { limits } from "../../shared/model/limits.ts";
import { Refusal } from "../../shared/model/refusal.ts";

const causes = {
  ENOENT: "missing",
  ENOTDIR: "missing",
  EACCES: "denied",
  EPERM: "denied",
  EROFS: "denied",
  EISDIR: "folder",
  ENOSPC: "full",
  EDQUOT: "full",
  EFBIG: "full",
  EIO: "gone",
  ENODEV: "gone",
  ENXIO: "gone",
  ESTALE: "gone",
  EHOSTDOWN: "gone",
  ETIMEDOUT: "gone",
  // What Windows gives for a drive that has been unplugged.
  UNKNOWN: "gone",
  EBUSY: "busy",
} as const;

/** Turns an error of the file system into a refusal that names the file. */
export async function onFile<T>(file: string, action: "read" | "write", work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const cause = Object.hasOwn(causes, code) ? message(`file.cause.${causes[code as keyof typeof causes]}`) : code;
    throw new Refusal(message(`file.cannot.${action}`, { file, cause }));
  }
}

export const extensionOf = (file: string): string => path.extname(file).slice(1).toLowerCase();

export function readWhole(file: string): Promise<Buffer> {
  const tooLarge = (): Refusal => new Refusal(message("file.tooLarge", { file, limit: limits.fileBytes / 1e6 }));
  return onFile(file, "read", async () => {
    if ((await fs.stat(file)).size > limits.fileBytes) throw tooLarge();
    // A pipe has no size until it has been read.
    const bytes = await buffer(createReadStream(file, { end: limits.fileBytes, highWaterMark: 2 ** 20 }));
    if (bytes.length > limits.fileBytes) throw tooLarge();
    return bytes;
  });
}

/** Undefined where there is no such file. */
export const readIfThere = async (file: string): Promise<Buffer | undefined> =>
  existsSync(file) ? readWhole(file) : undefined;

/** A temporary file this old is what a save that was killed left behind; ms. */
const abandonedAfter = 600_000;

async function sweep(folder: string): Promise<void> {
  for (const name of await fs.readdir(folder)) {
    if (!/^\.anchorspan-[\da-f-]{36}\.tmp$/.test(name)) continue;
    const { mtimeMs } = await fs.stat(path.join(folder, name));
    if (Date.now() - mtimeMs > abandonedAfter) await fs.rm(path.join(folder, name));
  }
}

/** Until its folder is on the disk too, a power cut could undo a rename. */
async function flush(folder: string): Promise<void> {
  const handle = await fs.open(folder);
  await handle.sync().finally(() => handle.close());
}

/** Writes beside the file and then renames, so that the old content or the new is there at every moment. */
export function replaceWhole(file: string, content: string | Uint8Array): Promise<void> {
  return onFile(file, "write", async () => {
    const target = await fs.realpath(file).catch(() => file);
    const [folder, existing] = [path.dirname(target), await fs.stat(target).catch(() => undefined)];
    // A rename would go through where the file itself is read-only.
    if (existing) await fs.access(target, fs.constants.W_OK);
    const temporary = path.join(folder, `.anchorspan-${randomUUID()}.tmp`);
    try {
      await fs.writeFile(temporary, content, { flag: "wx", flush: true, mode: existing?.mode });
      // The umask would otherwise take a shared file from the colleagues who may write to it.
      if (existing)
        await Promise.allSettled([fs.chown(temporary, -1, existing.gid), fs.chmod(temporary, existing.mode & 0o777)]);
      await fs.rename(temporary, target);
    } catch (error) {
      await fs.rm(temporary, { force: true }).catch(() => {});
      throw error;
    }
    // The file is saved by now, and not every system can do these.
    await Promise.allSettled([flush(folder), sweep(folder)]);
  });
}
