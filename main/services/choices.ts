import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { extensions, isForReading, type ChosenFile, type Folder, type Purpose } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { extensionOf, onFile } from "./files.ts";

/** The files that the user has chosen in this launch. Nothing else is ever read or written for the window. */
export class Choices {
  readonly #files = new Map<string, { file: string; purposes: Set<Purpose>; stamp?: string }>();

  grant(file: string, purpose: Purpose): ChosenFile {
    if (!extensions[purpose].includes(extensionOf(file))) {
      throw new Refusal(
        message("file.wrongKind", { file, kinds: extensions[purpose].map((kind) => `.${kind}`).join(", ") }),
      );
    }
    const handle = randomUUID();
    this.#files.set(handle, { file: path.resolve(file), purposes: new Set([purpose]) });
    return { handle, name: path.basename(file) };
  }

  resolve(handle: string, ...purposes: Purpose[]): string {
    const chosen = this.#files.get(handle);
    if (!chosen || !purposes.some((purpose) => chosen.purposes.has(purpose)))
      throw new Refusal(message("file.notChosen"));
    return chosen.file;
  }

  /** A file chosen for opening may be saved over only once it has proved to be a project. */
  allowSaving(handle: string, stamp?: string): void {
    const chosen = this.#files.get(handle);
    if (chosen) this.#files.set(handle, { ...chosen, purposes: chosen.purposes.add("save"), stamp });
  }

  /** Of the file as this handle last read or wrote it. */
  stampOf(handle: string): string | undefined {
    return this.#files.get(handle)?.stamp;
  }
}

export function withExtension(file: string, purpose: Purpose): string {
  return isForReading(purpose) || extensions[purpose].includes(extensionOf(file))
    ? file
    : `${file}.${extensions[purpose][0]}`;
}

/** The folders in a folder, and its files of the kind that is being chosen. */
export function listFolder(folder: string, purpose: Purpose): Promise<Folder> {
  const here = path.resolve(folder);
  return onFile(here, "read", async () => {
    const names = (await fs.readdir(here))
      .filter((name) => !name.startsWith("."))
      .toSorted((a, b) => a.localeCompare(b));
    const kinds = await Promise.all(names.map((name) => fs.stat(path.join(here, name)).catch(() => undefined)));
    return {
      path: here,
      parent: path.dirname(here) === here ? undefined : path.dirname(here),
      folders: names
        .filter((_, index) => kinds[index]?.isDirectory())
        .map((name) => ({ name, path: path.join(here, name) })),
      files: names.filter((name, index) => kinds[index]?.isFile() && extensions[purpose].includes(extensionOf(name))),
    };
  });
}
