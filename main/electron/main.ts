import { existsSync } from "node:fs";
import path from "node:path";
import { app, BrowserWindow, dialog, Menu, protocol, session } from "electron";
import { extensions, isForReading, type Command, type Purpose } from "../../shared/api.ts";
import { createPresenter, type Presenter } from "../../shared/i18n/presenter.ts";
import { Choices, withExtension } from "../services/choices.ts";
import { extensionOf } from "../services/files.ts";
import { createHandlers, type Host } from "../services/handlers.ts";
import { Preferences } from "../services/preferences.ts";
import { typesetInThread } from "../services/report-thread.ts";
import { createSite } from "../services/site.ts";
import { menuTemplate } from "./menu.ts";
import { pageToPrint, printWithElectron } from "./printer.ts";
import { confine, hardened, isolate, origin, scheme } from "./security.ts";

const isProject = (file: string): boolean => extensions.open.includes(extensionOf(file));
const argument = process.argv.slice(1).find(isProject);
const choices = new Choices();

let window: BrowserWindow | undefined;
/** A file asked for before the window could take commands. */
let startFile = argument && path.resolve(argument);
let listening = false;
let unsaved = false;

const send = (command: Command): void => window?.webContents.send("command", command);

function openFile(file: string): void {
  if (!isProject(file)) return;
  if (listening) send({ name: "openFile", file: choices.grant(file, "open") });
  else startFile = file;
}

async function pickFile(purpose: Purpose, defaultPath: string): Promise<string | undefined> {
  if (!window) return undefined;
  if (isForReading(purpose)) {
    const filters = [{ name: purpose === "open" ? "Anchorspan" : "CSV, XLSX, DXF", extensions: extensions[purpose] }];
    return (await dialog.showOpenDialog(window, { defaultPath, filters, properties: ["openFile"] })).filePaths[0];
  }
  const filters = extensions[purpose].map((extension) => ({ name: `.${extension}`, extensions: [extension] }));
  const { filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters,
    properties: ["showOverwriteConfirmation"],
  });
  if (!filePath) return undefined;
  // Where the dialog added no extension, it has not asked about the file that would really be replaced.
  const file = withExtension(filePath, purpose);
  return file !== filePath && existsSync(file) ? pickFile(purpose, file) : file;
}

const host: Host = {
  print: printWithElectron,
  typeset: typesetInThread(path.join(import.meta.dirname, "report-worker.js")),
  pickFile,
  startFile() {
    const file = startFile;
    [listening, startFile] = [true, undefined];
    return file;
  },
  setUnsaved(value) {
    unsaved = value;
    window?.setDocumentEdited(value);
  },
  closeWindow: () => window?.destroy(),
};

/** The page cannot ask, so the system does. */
async function askToQuit(what: "app.hung" | "app.crashed", { t }: Presenter): Promise<void> {
  if (!window) return;
  const buttons = [t("app.wait"), t("menu.quit")].slice(what === "app.hung" ? 0 : 1);
  const { response } = await dialog.showMessageBox(window, {
    type: "warning",
    message: t(what),
    detail: t("app.editsKept"),
    buttons,
    cancelId: 0,
  });
  if (response === buttons.length - 1) window?.destroy();
}

function createWindow(presenter: () => Presenter): void {
  const preload = path.join(import.meta.dirname, "preload.cjs");
  const size = { width: 1440, height: 900, minWidth: 1024, minHeight: 640 };
  window = new BrowserWindow({ ...size, webPreferences: { ...hardened, preload } });

  let isHung = false;
  window.on("unresponsive", () => (isHung = true));
  window.on("responsive", () => (isHung = false));
  // The window asks about unsaved changes itself, and closes through the services once the user has answered.
  const askFirst = (event: { preventDefault: () => void }): void => {
    if (!unsaved || window?.webContents.isCrashed()) return;
    event.preventDefault();
    if (isHung) void askToQuit("app.hung", presenter());
    else send({ name: "close" });
  };
  window.on("close", askFirst);
  window.on("query-session-end", askFirst);
  // The new page offers the edits that the old one had kept. One that dies as it loads is not tried for ever.
  let lastCrash = 0;
  window.webContents.on("render-process-gone", (_, { reason }) => {
    [listening, unsaved, isHung] = [false, false, false];
    if (reason === "clean-exit") return;
    if (Date.now() - lastCrash > 10_000) window?.webContents.reload();
    else void askToQuit("app.crashed", presenter());
    lastCrash = Date.now();
  });
  window.on("closed", () => {
    window = undefined;
    app.quit();
  });
  void window.loadURL(`${origin}/`);
}

function begin(): void {
  const preferences = new Preferences(app.getLocale());
  const presenter = (): Presenter => createPresenter(preferences.settings.language, "si");
  preferences.onChange = (): void => {
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(presenter(), preferences.recent, { send, openFile })));
  };
  preferences.onChange();

  const site = createSite(createHandlers(host, preferences, choices), path.join(import.meta.dirname, "..", "renderer"));
  isolate(session.defaultSession);
  protocol.handle(scheme, (request) => pageToPrint(request.url) ?? site.fetch(request));
  createWindow(presenter);
}

protocol.registerSchemesAsPrivileged([{ scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } }]);
app.enableSandbox();
app.on("web-contents-created", (_, contents) => confine(contents));
app.on("open-file", (event, file) => {
  event.preventDefault();
  openFile(file);
});
app.on("second-instance", (_event, _argv, _folder, data) => {
  const { file } = data as { file?: string };
  if (file) openFile(file);
  if (window?.isMinimized()) window.restore();
  window?.focus();
});

// Awaiting `whenReady` at the top level of a module never returns.
if (app.requestSingleInstanceLock({ file: startFile })) void app.whenReady().then(begin);
else app.quit();
