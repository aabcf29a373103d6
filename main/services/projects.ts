import { createHash } from "node:crypto";
import path from "node:path";
import { decodeProject, encodeProject, isSqlite, olderFormat } from "../../db/project-file.ts";
import { message } from "../../shared/i18n/message.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { draftFrom, readJson, writeJson } from "../../shared/model/json.ts";
import { limits } from "../../shared/model/limits.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { extensionOf, readIfThere, readWhole, replaceWhole } from "./files.ts";

/** Stands for a file's content. Its time of change would not do: copying and syncing move that either way. */
const stampOf = (bytes: Buffer | string): string => createHash("sha256").update(bytes).digest("hex");

function projectIn(bytes: Buffer, file: string): Draft {
  if (bytes.length === 0) throw new Refusal(message("file.empty", { file }));
  if (extensionOf(file) === "json" && !isSqlite(bytes)) return readJson(bytes, file);
  const decoded = decodeProject(bytes);
  if ("data" in decoded) return draftFrom(decoded.data);
  throw new Refusal(message(`file.${decoded.fault}`, { file, version: "version" in decoded ? decoded.version : "" }));
}

export async function openProject(file: string): Promise<{ draft: Draft; stamp: string }> {
  const bytes = await readWhole(file);
  return { draft: projectIn(bytes, file), stamp: stampOf(bytes) };
}

export const readProject = async (file: string): Promise<Draft> => projectIn(await readWhole(file), file);

/** An older Anchorspan cannot open what this one saves, so its file is kept beside the new one. */
async function keepOriginal(file: string, bytes: Buffer): Promise<string | undefined> {
  const [version, { dir, name, ext }] = [olderFormat(bytes), path.parse(file)];
  if (version === undefined) return undefined;
  for (let number = 1; ; number++) {
    const copy = path.join(dir, `${name}.format-${version}${number > 1 ? `-${number}` : ""}${ext}`);
    const there = await readIfThere(copy);
    if (!there) await replaceWhole(copy, bytes);
    if (there?.equals(bytes) ?? true) return copy;
  }
}

export interface Saved {
  stamp: string;
  /** Where the file that it replaced was kept, if that was of an older format. */
  original?: string;
}

/** With `expected`, it refuses to replace a file that no longer has that stamp. */
export async function saveProject(file: string, draft: Draft, expected?: string): Promise<Saved> {
  const extension = extensionOf(file);
  if (extension !== "json" && extension !== "anchorspan") {
    throw new Refusal(message("file.wrongKind", { file, kinds: ".anchorspan, .json" }));
  }
  const content = extension === "json" ? writeJson(draft) : encodeProject(draft);
  // It could not be opened again.
  if (Buffer.byteLength(content) > limits.fileBytes)
    throw new Refusal(message("file.tooLarge", { file, limit: limits.fileBytes / 1e6 }));
  const old = await readIfThere(file).catch(() => Buffer.alloc(0));
  if (old && expected !== undefined && stampOf(old) !== expected) throw new Refusal(message("file.changed", { file }));
  const original = old && (await keepOriginal(file, old));
  await replaceWhole(file, content);
  return { stamp: stampOf(content), original };
}

export async function writeProject(file: string, draft: Draft): Promise<void> {
  await saveProject(file, draft);
}
