import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import http from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../main/browser/server.ts";
import { Preferences } from "../../main/services/preferences.ts";
import { scratch } from "../support/command-line.ts";
import { project } from "../support/projects.ts";

async function serve() {
  const files = scratch();
  mkdirSync(files.file("assets"));
  files.write("assets/index.html", "the window");
  const server = await startServer({ assets: files.file("assets"), preferences: new Preferences("en", files.folder) });
  onTestFinished(server.close);
  const { origin, pathname, port } = new URL(server.url);

  // By `http`, since `fetch` would tidy the path and the Host header.
  async function send(path, headers = {}, body) {
    const request = http.request({
      host: "127.0.0.1",
      port,
      path,
      headers,
      method: body ? "POST" : "GET",
      agent: false,
    });
    const [response] = await once(request.end(body && JSON.stringify(body)), "response");
    return { status: response.statusCode, headers: response.headers, text: (await response.toArray()).join("") };
  }
  const call = async (name, body) => JSON.parse((await send(`${pathname}api/${name}`, { origin }, body)).text);
  const choose = (purpose, name, overwrite = false) =>
    call("chooseFile", { purpose, folder: files.folder, name, overwrite });
  return { ...files, server, origin, base: pathname, send, call, choose };
}

const refusal = (key) => ({ refused: [expect.objectContaining({ key })] });

test("it listens on loopback only, with a new token each launch and a content security policy", async () => {
  const [first, second] = [await serve(), await serve()];
  expect(first.server.address.address).toBe("127.0.0.1");
  expect(first.base).not.toBe(second.base);
  const { status, text, headers } = await first.send(first.base);
  expect([status, text, headers["content-security-policy"]]).toEqual([
    200,
    "the window",
    expect.stringContaining("default-src 'none'"),
  ]);
  expect((await first.send(second.base)).status).toBe(403);
});

test("it refuses a missing token, a foreign Host and a foreign or missing Origin", async () => {
  const { send, base, origin } = await serve();
  const replies = [
    await send("/"),
    await send("/api/start", { origin }, {}),
    await send(base, { host: "elsewhere.invalid" }),
    await send(`${base}api/start`, { origin: "http://elsewhere.invalid" }, {}),
    await send(`${base}api/start`, { origin: "null" }, {}),
    await send(`${base}api/start`, {}, {}),
    await send(`${base}api/start`, { origin }, {}),
  ];
  expect(replies.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 403, 200]);
});

test("it serves nothing from outside its own files", async () => {
  const { send, base, write } = await serve();
  write("private.txt", "private");
  for (const path of ["../private.txt", "%2e%2e/private.txt", "..%2fprivate.txt", "..%5cprivate.txt"]) {
    expect([400, 403, 404]).toContain((await send(base + path)).status);
  }
});

test("it reads and writes only a file that was chosen, and only for what it was chosen for", async () => {
  const { call, choose, write, file } = await serve();
  const draft = project();
  expect(await call("open", { handle: write("a.json", draft) })).toEqual(refusal("file.notChosen"));
  expect(await call("save", { handle: file("b.json"), draft })).toEqual(refusal("file.notChosen"));
  expect(await call("readSource", { handle: write("a.csv", "x,y") })).toEqual(refusal("file.notChosen"));
  expect(await call("exportBytes", { handle: (await choose("import", "a.csv")).value.handle, base64: "" })).toEqual(
    refusal("file.notChosen"),
  );
  expect(await choose("open", "private.txt")).toEqual(refusal("file.wrongKind"));
  expect(await choose("save", "../b.json")).toEqual(refusal("file.badName"));
  expect(await call("save", { handle: (await choose("pdf", "b")).value.handle, draft })).toEqual(
    refusal("file.notChosen"),
  );
  expect([existsSync(file("b.json")), existsSync(file("b.pdf"))]).toEqual([false, false]);

  write("other.json", '{"setting": "private"}');
  const { handle } = (await choose("open", "other.json")).value;
  expect(JSON.stringify(await call("open", { handle }))).toMatch(/^\{"refused"(?!.*private)/);
  expect(await call("save", { handle, draft })).toEqual(refusal("file.notChosen"));
  expect(readFileSync(file("other.json"), "utf8")).toContain("private");
});

test("it asks before replacing a file, lists only files of the kind, and remembers recent ones", async () => {
  const { call, choose, write, folder, file } = await serve();
  write("a.anchorspan", "old");
  write("notes.txt", "");
  expect((await choose("save", "a")).value).toBe("exists");
  expect((await call("listFolder", { purpose: "open", path: folder })).value.files).toEqual(["a.anchorspan"]);
  await call("save", { handle: (await choose("save", "a", true)).value.handle, draft: project() });
  expect(new Preferences("en", folder).recent).toEqual([file("a.anchorspan")]);
});

test("without Electron's binary, the start command says so in a line and serves the application", async () => {
  const { folder } = scratch();
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: folder, ANCHORSPAN_HOME: folder };
  const child = spawn(process.execPath, ["main/launch.js", "open", "--no-open"], { env });
  onTestFinished(() => void child.kill());
  const [[said], [address]] = await Promise.all([once(child.stderr, "data"), once(child.stdout, "data")]);
  expect(String(said)).toBe("Electron is not available here, so Anchorspan runs in your browser instead.\n");
  const page = await fetch(/http:\/\/127\.0\.0\.1\S+/.exec(String(address))[0]);
  expect(await page.text()).toContain("<title>Anchorspan</title>");
});
