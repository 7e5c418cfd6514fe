// What shows only in a process of its own, with the package bundled as it is shipped.
import { execFile, spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import https from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "tsdown";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { SERVER, serveProxy, serveTls } from "./secure-servers.ts";
import { folderWith, httpAction, isRunning, runAction, serve, written, NOT_POSIX } from "./support.ts";

const outDir = mkdtempSync(join(tmpdir(), "actions-bundle-"));

beforeAll(() =>
  build({
    config: false,
    entry: join(import.meta.dirname, "../src/perform/actions.ts"),
    outDir,
    format: "cjs",
    dts: false,
    tsconfig: join(import.meta.dirname, "../../../tsconfig.json"),
    loader: { ".pl": "text" },
    logLevel: "error",
    deps: { alwaysBundle: () => true, onlyBundle: false },
    inputOptions: { resolve: { conditionNames: ["yamlsuite-source", "import", "node", "default"] } },
  }),
);
afterAll(() => rmSync(outDir, { recursive: true }));

/** Node's arguments for a program that breaks the timers, carries out the actions at once, and never calls `close`. */
function programFor(actions, folder) {
  const code = `const { Actions } = require(${JSON.stringify(join(outDir, "actions.cjs"))});
    globalThis.setTimeout = globalThis.setImmediate = () => {};
    const perform = new Actions({ root: "/", onFile() {} }).forAttempt(() => ${JSON.stringify(folder)});
    Promise.all(${JSON.stringify(actions)}.map((action) => perform(action, new AbortController().signal))).then((all) => {
      const holding = process.getActiveResourcesInfo().filter((name) => /TCP|TLS|Timeout/.test(name));
      console.log(JSON.stringify({ all, holding, chunks: Object.keys(require.cache) }));
    });`;
  return ["-e", code];
}

async function outputOf(actions, env) {
  const options = { env: { PATH: process.env.PATH, ...env }, timeout: 30_000 };
  return JSON.parse((await promisify(execFile)(process.execPath, programFor(actions, folderWith()), options)).stdout);
}

test.skipIf(NOT_POSIX)(
  "nothing keeps the process alive, and timers are taken before they can be replaced",
  async () => {
    const plain = await serve((_request, response) => response.setHeader("set-cookie", "a=1").end());
    const proxy = await serveProxy((await serveTls()).port);
    const secure = httpAction("https://shop.test/", { tls: { ca: { text: SERVER.cert } }, timeout: 600 });
    const actions = [httpAction(plain.url), secure, runAction("sleep 600 &")];
    const { all, holding } = await outputOf(actions, { HTTPS_PROXY: proxy.url });
    expect(all.map(({ value }) => value)).toMatchObject([{ cookies: { a: "1" } }, { status: 200 }, { exitCode: 0 }]);
    expect(holding).toEqual([]);
  },
);

test("a proxy may itself use TLS, with an authority from NODE_EXTRA_CA_CERTS", async () => {
  const server = await serveTls((_request, response) => response.end("server"));
  const proxy = `https://127.0.0.1:${(await serveProxy(server.port, https.createServer(SERVER))).port}`;
  const NODE_EXTRA_CA_CERTS = join(folderWith({ ca: SERVER.cert }), "ca");
  const actions = [httpAction("http://shop.test/"), httpAction("https://shop.test/")];
  const { all, holding } = await outputOf(actions, { HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NODE_EXTRA_CA_CERTS });
  expect(all.map(({ value, message }) => message ?? value.text)).toEqual(["proxy", "server"]);
  expect(holding).toEqual([]);
});

test("a plain request loads neither the cookie jar nor the code for commands", async () => {
  const { chunks } = await outputOf([httpAction((await serve()).url)]);
  const names = chunks.map((path) => path.slice(outDir.length));
  expect(names).toContainEqual(expect.stringMatching(/^\/client-/));
  expect(names).not.toContainEqual(expect.stringMatching(/^\/(dist|commands|calls|decompress)-/));
});

test.skipIf(NOT_POSIX)("commands end even when the process that started them is killed", async () => {
  const folder = folderWith();
  const lines = ["trap '' TERM; sleep 600 & echo $! > 0; wait", "echo $$ > 1; exec sleep 600"];
  if (process.platform === "linux") lines.push("setsid sh -c 'echo $$ > 2; exec sleep 600' & wait");
  const actions = lines.map((line) => runAction(line));
  const child = spawn(process.execPath, programFor(actions, folder), { detached: true, stdio: "ignore" });
  onTestFinished(() => child.kill());
  const pids = await Promise.all(lines.map((_line, index) => written(join(folder, String(index)))));
  expect(pids.every(isRunning)).toBe(true);
  process.kill(-child.pid, "SIGKILL");
  await expect.poll(() => pids.filter(isRunning), { timeout: 20_000 }).toEqual([]);
});
