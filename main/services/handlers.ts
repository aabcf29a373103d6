import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { isForReading, type Answers, type Call, type Purpose, type RequestOf } from "../../shared/api.ts";
import { message } from "../../shared/i18n/message.ts";
import { draftFrom } from "../../shared/model/json.ts";
import { Refusal } from "../../shared/model/refusal.ts";
import { listFolder, withExtension, type Choices } from "./choices.ts";
import { replaceWhole } from "./files.ts";
import type { Preferences } from "./preferences.ts";
import { openProject, saveProject } from "./projects.ts";
import { queue } from "../../shared/queue.ts";
import { Recovery } from "./recovery.ts";
import { reportHtml, writeReport, type Printer, type Typesetter } from "./reports.ts";

/** The little that differs between Electron and a browser. */
export interface Host {
  print: Printer;
  /** Left out, reports are made on the calling thread. */
  typeset?: Typesetter;
  /** Gives the file that the application was started on. */
  startFile: () => string | undefined;
  pickFile?: (purpose: Purpose, suggestion: string) => Promise<string | undefined>;
  setUnsaved?: (unsaved: boolean) => void;
  closeWindow?: () => void;
}

export type Handlers = { [Name in Call]: (request: RequestOf<Name>) => Answers[Name] | Promise<Answers[Name]> };

export function createHandlers(host: Host, preferences: Preferences, choices: Choices): Handlers {
  const { typeset = reportHtml } = host;
  const recovery = new Recovery(preferences.folder);
  // So that two windows cannot both find a file unchanged.
  const inTurn = queue();
  const lastFolder = (): string =>
    preferences.recent.map((file) => path.dirname(file)).find(existsSync) ?? os.homedir();

  function refuseBesideNativeDialogs(): void {
    if (host.pickFile) throw new Refusal(message("file.notChosen"));
  }

  return {
    async start() {
      const file = host.startFile();
      return {
        settings: preferences.settings,
        nativeDialogs: Boolean(host.pickFile),
        file: file ? choices.grant(file, "open") : undefined,
        hasRecent: preferences.recent.length > 0,
        recoverable: await recovery.list(),
      };
    },
    setSettings(settings) {
      preferences.setSettings(settings);
      return null;
    },
    recentFiles: () => preferences.recent.map((file) => ({ ...choices.grant(file, "open"), path: file })),
    async pickFile({ purpose, name }) {
      const file = await host.pickFile?.(purpose, path.join(lastFolder(), path.basename(name)));
      return file ? choices.grant(file, purpose) : null;
    },
    listFolder({ purpose, path: folder }) {
      refuseBesideNativeDialogs();
      return listFolder(folder ?? lastFolder(), purpose);
    },
    chooseFile({ purpose, folder, name, overwrite }) {
      refuseBesideNativeDialogs();
      if (!name.trim() || /[/\\\0]/.test(name)) throw new Refusal(message("file.badName", { file: name }));
      const file = withExtension(path.resolve(folder, name), purpose);
      return !isForReading(purpose) && !overwrite && existsSync(file) ? "exists" : choices.grant(file, purpose);
    },
    async open({ handle }) {
      const file = choices.resolve(handle, "open");
      const { draft, stamp } = await openProject(file);
      choices.allowSaving(handle, stamp);
      preferences.remember(file);
      return { file: { handle, name: path.basename(file) }, draft };
    },
    save: ({ handle, draft, overwrite }) =>
      inTurn(async () => {
        const file = choices.resolve(handle, "save");
        const { stamp, original } = await saveProject(
          file,
          draftFrom(draft),
          overwrite ? undefined : choices.stampOf(handle),
        );
        choices.allowSaving(handle, stamp);
        preferences.remember(file);
        return original ? { original: path.basename(original) } : null;
      }),
    keepEdits: ({ id, draft, handle, time = Date.now() }) =>
      inTurn(async () => {
        const [file, stamp] = handle ? [choices.resolve(handle, "save"), choices.stampOf(handle)] : [];
        await recovery.keep(id, { time, file, stamp, draft });
        return null;
      }),
    dropEdits: ({ id }) => inTurn(() => recovery.drop(id).then(() => null)),
    async recoverEdits({ id }) {
      const { draft, file: known, stamp } = await recovery.take(id);
      const file = known === undefined ? undefined : choices.grant(known, "save");
      if (file) choices.allowSaving(file.handle, stamp);
      return { draft, file };
    },
    previewReport: ({ draft, options }) => typeset(draftFrom(draft), options),
    async exportReport({ handle, draft, options }) {
      await writeReport(choices.resolve(handle, "html", "pdf"), draftFrom(draft), options, host.print, typeset);
      return null;
    },
    // The readers and writers of other formats are loaded when they are first wanted.
    readSource: async ({ handle, encoding }) =>
      (await import("./sources.ts")).readSource(choices.resolve(handle, "import"), encoding),
    async exportTables({ handle, tables }) {
      await (await import("./spreadsheets.ts")).writeTables(choices.resolve(handle, "csv", "xlsx"), tables);
      return null;
    },
    async exportBytes({ handle, base64 }) {
      await replaceWhole(choices.resolve(handle, "svg", "png", "dxf"), Buffer.from(base64, "base64"));
      return null;
    },
    setUnsaved({ unsaved }) {
      host.setUnsaved?.(unsaved);
      return null;
    },
    closeWindow() {
      host.closeWindow?.();
      return null;
    },
  };
}
