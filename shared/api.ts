import { z } from "zod";
import type { Source } from "./exchange/source.ts";
import type { Message } from "./i18n/message.ts";
import { languages } from "./i18n/presenter.ts";
import type { Draft } from "./model/draft.ts";
import { unitSystems } from "./units/units.ts";

// The contract between the window and the services, the same under Electron and in a browser.

export const settingsSchema = z.object({
  language: z.enum(languages),
  units: z.enum(unitSystems),
  theme: z.enum(["auto", "light", "dark"]),
  paper: z.enum(["A4", "Letter"]),
  /** Left out, the report has the units of the screen. */
  reportUnits: z.enum(unitSystems).optional(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const reportOptionsSchema = settingsSchema.pick({ language: true, units: true, paper: true }).extend({
  detail: z.enum(["summary", "full"]),
  /** One item alone. With all of these left out: every item of the project. */
  anchorage: z.string().optional(),
  girder: z.string().optional(),
  strutTieModel: z.string().optional(),
  connection: z.string().optional(),
  beam: z.string().optional(),
  /** Only these, after the summary if it is of the whole project. `chapterChoices` names them. */
  chapters: z.array(z.string()).optional(),
});
export type ReportOptions = z.infer<typeof reportOptionsSchema>;

/** The kinds of item that have a chapter, in the report's order, each with the option that picks one of them. */
export const reportLists = {
  girders: "girder",
  anchorages: "anchorage",
  strutTieModels: "strutTieModel",
  connections: "connection",
  beams: "beam",
} as const;
export type ReportList = keyof typeof reportLists;

export const isWhole = (options: ReportOptions): boolean =>
  Object.values(reportLists).every((option) => options[option] === undefined);

const purpose = z.enum(["open", "save", "html", "pdf", "import", "csv", "xlsx", "svg", "png", "dxf"]);
export type Purpose = z.infer<typeof purpose>;

export const extensions: Record<Purpose, [string, ...string[]]> = {
  open: ["anchorspan", "json"],
  save: ["anchorspan", "json"],
  html: ["html"],
  pdf: ["pdf"],
  import: ["csv", "tsv", "txt", "xlsx", "xlsm", "dxf"],
  csv: ["csv"],
  xlsx: ["xlsx"],
  svg: ["svg"],
  png: ["png"],
  dxf: ["dxf"],
};

/** Whether the file is chosen to be read, not written. */
export const isForReading = (chosen: Purpose): boolean => chosen === "open" || chosen === "import";

export const encodings = ["utf-8", "utf-16le", "utf-16be", "cp949", "windows-1252"] as const;
export type Encoding = (typeof encodings)[number];

/** A file that the user chose. The services accept its `handle`, never a path. */
export interface ChosenFile {
  handle: string;
  name: string;
}

export interface OpenProject {
  file: ChosenFile;
  draft: Draft;
}

/** Edits that a window had not saved when it went. */
export interface Recoverable {
  id: string;
  time: number;
  name: string;
  file: string | undefined;
}

export interface Folder {
  path: string;
  parent: string | undefined;
  folders: { name: string; path: string }[];
  files: string[];
}

const plainTableSchema = z.object({
  title: z.string(),
  rows: z.array(z.array(z.union([z.string(), z.number()]))),
  note: z.string().optional(),
});

const nothing = z.object({});
const handle = z.string();
const draft = z.custom<Draft>();

export const requests = {
  start: nothing,
  setSettings: settingsSchema,
  recentFiles: nothing,
  /** By the host's own dialog. */
  pickFile: z.object({ purpose, name: z.string() }),
  /** For the window's dialog, where the host has none. */
  listFolder: z.object({ purpose, path: z.string().optional() }),
  chooseFile: z.object({ purpose, folder: z.string(), name: z.string(), overwrite: z.boolean() }),
  open: z.object({ handle }),
  /** It is refused where the file has changed since it was opened or saved, unless `overwrite` is set. */
  save: z.object({ handle, draft, overwrite: z.boolean().optional() }),
  /** `id` is the window's own. */
  keepEdits: z.object({ id: z.uuid(), draft, handle: handle.optional(), time: z.number().optional() }),
  dropEdits: z.object({ id: z.uuid() }),
  recoverEdits: z.object({ id: z.uuid() }),
  previewReport: z.object({ draft, options: reportOptionsSchema }),
  exportReport: z.object({ handle, draft, options: reportOptionsSchema }),
  readSource: z.object({ handle, encoding: z.enum(encodings).optional() }),
  exportTables: z.object({ handle, tables: z.array(plainTableSchema) }),
  /** A picture or a drawing that the window has made. */
  exportBytes: z.object({ handle, base64: z.base64() }),
  setUnsaved: z.object({ unsaved: z.boolean() }),
  closeWindow: nothing,
};

export interface Answers {
  start: {
    settings: Settings;
    nativeDialogs: boolean;
    file: ChosenFile | undefined;
    hasRecent: boolean;
    recoverable: Recoverable[];
  };
  setSettings: null;
  recentFiles: (ChosenFile & { path: string })[];
  pickFile: ChosenFile | null;
  listFolder: Folder;
  chooseFile: ChosenFile | "exists";
  open: OpenProject;
  /** Names the copy that was kept of a file in an older format. */
  save: { original: string } | null;
  keepEdits: null;
  dropEdits: null;
  recoverEdits: { draft: Draft; file: ChosenFile | undefined };
  previewReport: string;
  exportReport: null;
  readSource: Source;
  exportTables: null;
  exportBytes: null;
  setUnsaved: null;
  closeWindow: null;
}

export type Call = keyof typeof requests;
export type RequestOf<Name extends Call> = z.infer<(typeof requests)[Name]>;

/** Errors cross as data. */
export type Reply<Name extends Call> = { value: Answers[Name] } | { refused: Message[] };

/** What the native menu and the operating system ask of the window. */
export type Command =
  | { name: "new" | "open" | "save" | "saveAs" | "undo" | "redo" | "report" | "help" | "start" | "close" }
  | { name: "openFile"; file: ChosenFile };
