import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { createRequire } from "node:module";
import net from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { Actions } from "../src/perform/actions.ts";

/** Skips a test that needs a POSIX shell, signals or a Unix socket. e2e/windows has the cases for Windows. */
export const NOT_POSIX = process.platform === "win32";

export function folderWith(files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "actions-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
  return folder;
}

export function hostFor(root) {
  const [filesSeen, operations] = [[], []];
  return {
    root,
    filesSeen,
    operations,
    onOperation: (name) => operations.push(name),
    holdsSecret: (text) => text.includes("s3cret"),
    derivedStore: () => ({ get() {}, set() {} }),
    launchNode: () => ({ flags: ["--no-deprecation"], env: { LOADER: "on" } }),
    findModule(specifier, importer) {
      try {
        return createRequire(importer).resolve(specifier);
      } catch {
        return undefined;
      }
    },
    importModule: async (path) => ({ exports: createRequire(path)(path) }),
    onFile: (path) => filesSeen.push(path),
  };
}

export const httpAction = (url, more) => ({
  kind: "http",
  method: "GET",
  url,
  query: [],
  headers: [],
  withoutHeaders: [],
  follow: false,
  ...more,
});

export const runAction = (command, more) => ({
  kind: "run",
  programFolder: ".",
  env: {},
  files: [],
  wantedFiles: [],
  command: typeof command === "string" ? { shell: command } : { args: command },
  ...more,
});

/** A project with one attempt under way. */
export function project(files, root = folderWith(files)) {
  const host = hostFor(root);
  const actions = new Actions(host);
  onTestFinished(() => actions.close());
  const tmp = folderWith();
  const attempt = actions.forAttempt(() => tmp);
  const perform = (action, signal = new AbortController().signal) => attempt(action, signal);
  return {
    root,
    host,
    actions,
    tmp,
    perform,
    request: (url, more, signal) => perform(httpAction(url, more), signal),
    run: (command, more, signal) => perform(runAction(command, more), signal),
  };
}

export async function resultOf(promise) {
  const outcome = await promise;
  expect(outcome.message).toBeUndefined();
  expect(outcome.kind).toBe("result");
  return outcome.value;
}

export async function expectFault(promise, message, isMistake) {
  const outcome = await promise;
  expect(outcome).toMatchObject({ kind: "fault", isMistake });
  expect(outcome.message).toMatch(message);
  return outcome;
}

/** Listens on loopback, or on a Unix socket, until the test ends. */
export async function listen(server, place = { port: 0, host: "127.0.0.1" }) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  await once(server.listen(place), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  const { port } = server.address();
  return { server, sockets, port, url: `http://127.0.0.1:${port}` };
}

/** A server that notes each request in full before it answers. */
export async function serve(
  answer = (_request, response) => response.end(),
  { server = http.createServer(), place } = {},
) {
  const seen = [];
  server.on("request", (request, response) => {
    const chunks = [];
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", () => {
      const { method, url, headersDistinct } = request;
      seen.push({ method, url, headers: { ...headersDistinct }, body: Buffer.concat(chunks) });
      answer(request, response);
    });
  });
  return { ...(await listen(server, place)), seen };
}

export const serveRaw = (onData) => listen(net.createServer((socket) => socket.on("data", () => onData(socket))));

export function isRunning(pid) {
  expect(Number(pid)).toBeGreaterThan(1);
  try {
    if (existsSync("/proc/self")) return !/\) Z /.test(readFileSync(`/proc/${Number(pid)}/stat`, "utf8"));
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

export async function written(path) {
  await expect.poll(() => existsSync(path) && readFileSync(path, "utf8"), { timeout: 20_000 }).toMatch(/\n$/);
  return readFileSync(path, "utf8").trim();
}
