// Electron's module is replaced by a stand-in. This checks what the shell asks of Electron, not that Electron does it.
import { EventEmitter } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { project } from "../support/projects.ts";

const folder = mkdtempSync(path.join(os.tmpdir(), "anchorspan-"));
const windows = [];

class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    send: vi.fn(),
    isCrashed: () => false,
    reload: vi.fn(),
    setWindowOpenHandler: vi.fn(),
    executeJavaScript: vi.fn(),
    printToPDF: async () => Buffer.from(await (await handle(this.loadURL.mock.lastCall[0])).text()),
  });
  loadURL = vi.fn();
  destroy = vi.fn();
  setDocumentEdited = vi.fn();

  constructor(options) {
    super();
    this.options = options;
    windows.push(this);
    electron.app.emit("web-contents-created", {}, this.webContents);
  }
}

const electron = {
  BrowserWindow,
  app: Object.assign(new EventEmitter(), {
    enableSandbox: vi.fn(),
    requestSingleInstanceLock: () => true,
    whenReady: async () => {},
    getLocale: () => "ko",
  }),
  protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
  session: {
    defaultSession: {
      setPermissionRequestHandler: vi.fn(),
      setPermissionCheckHandler: vi.fn(),
      webRequest: { onBeforeRequest: vi.fn() },
    },
  },
  Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
  dialog: {
    showMessageBox: vi.fn(async () => ({ response: 0 })),
    showSaveDialog: async () => ({ filePath: path.join(folder, "bridge") }),
  },
};

const handle = (url, init) => electron.protocol.handle.mock.lastCall[1](new Request(url, init));
const call = async (name, body = {}) =>
  (await handle(`app://anchorspan/api/${name}`, { method: "POST", body: JSON.stringify(body) })).json();

function prevented(emitter, name) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault });
  return preventDefault.mock.calls.length > 0;
}

beforeAll(async () => {
  vi.stubEnv("ANCHORSPAN_HOME", folder);
  vi.doMock("electron", () => electron);
  await import("../../main/electron/main.ts");
  await vi.waitUntil(() => windows.length);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the window is sandboxed and isolated, and can neither navigate nor open another", () => {
  const [{ options, webContents }] = windows;
  expect(options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(prevented(webContents, "will-navigate")).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: "deny" });
});

test("only the application's own content is loaded, and no permission is granted", () => {
  const { webRequest, setPermissionCheckHandler } = electron.session.defaultSession;
  const cancelled = (url) => webRequest.onBeforeRequest.mock.lastCall[0]({ url }, ({ cancel }) => cancel);
  expect(
    ["app://anchorspan/index.html", "https://elsewhere.invalid/", "file:///notes.txt", "app://other/"].map(cancelled),
  ).toEqual([false, true, true, true]);
  expect(setPermissionCheckHandler.mock.lastCall[0](null, "media")).toBe(false);
});

test("files are chosen by the native dialog alone, and then appear in the menu", async () => {
  expect(await call("chooseFile", { purpose: "save", folder, name: "a", overwrite: true })).toHaveProperty("refused");
  const { value } = await call("pickFile", { purpose: "save", name: "a.anchorspan" });
  await call("save", { handle: value.handle, draft: project() });
  await call("start");
  const { submenu } = electron.Menu.setApplicationMenu.mock.lastCall[0].find(({ label }) => label === "파일");
  submenu.find(({ label }) => label === "최근 파일").submenu[0].click();
  const [, command] = windows[0].webContents.send.mock.lastCall;
  expect((await call("open", { handle: command.file.handle })).value).toMatchObject({
    draft: project(),
    file: { name: "bridge.anchorspan" },
  });
});

test("a report is printed from a hidden window, which is then closed", async () => {
  const { value } = await call("pickFile", { purpose: "pdf", name: "a.pdf" });
  await call("exportReport", {
    handle: value.handle,
    draft: project(),
    options: { language: "en", units: "si", paper: "A4", detail: "summary" },
  });
  expect(readFileSync(path.join(folder, "bridge.pdf"), "utf8")).toContain("Anchorage design: end");
  expect([windows[1].options.show, windows[1].destroy.mock.calls.length]).toEqual([false, 1]);
});

test("closing with unsaved changes asks the window first", async () => {
  const [window] = windows;
  expect(prevented(window, "close")).toBe(false);
  await call("setUnsaved", { unsaved: true });
  expect([prevented(window, "close"), window.webContents.send.mock.lastCall]).toEqual([
    true,
    ["command", { name: "close" }],
  ]);
  await call("closeWindow");
  expect(window.destroy).toHaveBeenCalledOnce();
});

test("a page that hangs cannot hold the window open", async () => {
  const [window] = windows;
  window.destroy.mockClear();
  window.emit("unresponsive");
  for (const response of [0, 1]) {
    electron.dialog.showMessageBox.mockResolvedValueOnce({ response });
    expect(prevented(window, "close")).toBe(true);
    await new Promise(setImmediate);
    expect(window.destroy).toHaveBeenCalledTimes(response);
  }
});

test("a page that crashes is loaded again, but not over and over", () => {
  const [{ webContents }] = windows;
  for (let crash = 0; crash < 3; crash++) webContents.emit("render-process-gone", {}, { reason: "crashed" });
  expect(webContents.reload).toHaveBeenCalledOnce();
  expect(electron.dialog.showMessageBox.mock.lastCall[1].message).toBe("창이 작동을 멈췄습니다.");
});

test("the built preload is one CommonJS file that needs only Electron", () => {
  const preload = readFileSync("dist/main/preload.cjs", "utf8");
  expect(preload.match(/require\([^)]*\)|^import /gm)).toEqual(['require("electron")']);
});
