import { expect, onTestFinished, test } from "vitest";
import { freePort, startService } from "../src/services/index.ts";
import { OutputLog } from "../src/services/output-log.ts";
import { folderWith, hostFor, isRunning, serve, NOT_POSIX } from "./support.ts";

const SERVER = `let asked = 0;
  require("http").createServer((request, response) => {
    console.log("asked", request.url);
    response.writeHead(++asked < Number(process.env.READY_AT) ? 503 : 302).end();
  }).listen(process.env.PORT, process.env.ADDRESS);`;

function start(command, ready, more, signal = new AbortController().signal) {
  const spec = { name: "api", programFolder: ".", env: {}, ready, timeout: 30, ...more };
  spec.command = typeof command === "string" ? { shell: command } : { args: command };
  const service = startService(spec, hostFor(folderWith({ "server.cjs": SERVER })), signal);
  onTestFinished(() => service.stop());
  return service;
}

test("no port is given twice", async () => {
  expect(new Set(await Promise.all(Array.from({ length: 300 }, freePort))).size).toBe(300);
});

test.skipIf(NOT_POSIX).for(["127.0.0.1", "::1"])(
  "a server on %s is ready by its port, or by a status below 400",
  async (ADDRESS, { skip }) => {
    await serve(undefined, { place: { host: ADDRESS, port: 0 } }).catch(() => skip("no such address"));
    const [first, second] = [await freePort(), await freePort()];
    const byPort = start(["./server.cjs"], { port: first }, { env: { ADDRESS, PORT: `${first}` } });
    const env = { ADDRESS, PORT: `${second}`, READY_AT: "3" };
    const byUrl = start(["./server.cjs"], { http: `http://127.0.0.1:${second}/health` }, { env });
    await Promise.all([byPort.ready, byUrl.ready]);
    expect([byPort.address, byUrl.address]).toEqual([ADDRESS, ADDRESS]);
    await byUrl.stop();
    expect(await byUrl.exited).toEqual({ code: null, signal: "SIGTERM" });
    expect(byUrl.outputSince(0)).toBe("asked /health\n".repeat(3));
  },
);

test.skipIf(NOT_POSIX)("it can log to /dev/stdout and /dev/stderr", async () => {
  const service = start("set -e; echo a > /dev/stdout; echo b > /dev/stderr; exec sleep 600", { output: "b\n" });
  await service.ready;
  await service.stop();
  expect(service.outputSince(0).split("\n").toSorted()).toEqual(["", "a", "b"]);
});

test.skipIf(NOT_POSIX)(
  "it is ready by text in pieces, outlives its signal, and stops with all that it started",
  async () => {
    const controller = new AbortController();
    const line = "sleep 600 & echo $!; ls; printf 'liste' >&2; sleep 0.1; printf '\\033[1mning' >&2; wait";
    const service = start(line, { output: "listening" }, {}, controller.signal);
    await service.ready;
    controller.abort();
    await freePort();
    const [pid, file] = service.outputSince(0).split("\n");
    expect([isRunning(pid), file]).toEqual([true, "server.cjs"]);
    await service.stop();
    expect(isRunning(pid)).toBe(false);
  },
);

test.skipIf(NOT_POSIX)("one that dies, early or late, gives its code and leaves nothing", async () => {
  const early = start("echo no database >&2; exit 2", { output: "up" });
  const message = 'The service "api" exited with code 2 before it was ready.\nIts last output:\nno database';
  await expect(early.ready).rejects.toThrow(message);
  const late = start("sleep 600 & echo $! $$ up; wait", { output: "up" });
  await late.ready;
  const [child, shell] = late.outputSince(0).split(" ");
  process.kill(Number(shell), "SIGKILL");
  expect(await late.exited).toEqual({ code: null, signal: "SIGKILL" });
  expect(isRunning(child)).toBe(false);
});

test.skipIf(NOT_POSIX)("one that is not ready in time is stopped, and the message says what was missing", async () => {
  const { url } = await serve((_request, response) => response.writeHead(503).end());
  const service = start("echo $$; exec sleep 600", { http: url }, { timeout: 1.5 });
  await expect(service.ready).rejects.toThrow(`not ready after 1.5 s: ${url}/ answered with status 503.\nIts last`);
  expect(isRunning(service.outputSince(0))).toBe(false);
});

test.each(["no-such-program", "./gone.ts"])("the missing program %s is named", async (program) => {
  const service = start([program], { output: "up" });
  await expect(service.ready).rejects.toThrow(`could not start. Cannot find the program "${program}"`);
  expect(await service.exited).toEqual({ code: null, signal: null });
});

test("another server on its port is not taken for it", async () => {
  const { port } = await serve();
  await expect(start(["sleep", "600"], { port }).ready).rejects.toThrow(`already answers at port ${port}`);
});

test.skipIf(NOT_POSIX)("an abort gives up the start", async () => {
  const controller = new AbortController();
  const service = start("echo $$; exec sleep 600", { port: await freePort() }, {}, controller.signal);
  await expect.poll(() => service.outputMark(), { timeout: 20_000 }).toBe(1);
  controller.abort();
  await expect(service.ready).rejects.toThrow("was stopped before it was ready");
  expect(isRunning(service.outputSince(0))).toBe(false);
});

test("output is given in whole lines, by mark and by time", async () => {
  const log = new OutputLog();
  log.add("stdout", "before\ntok");
  const mark = log.mark;
  await new Promise((resolve) => setTimeout(resolve, 5));
  const time = Date.now();
  log.add("stderr", "other\r\n");
  log.add("stdout", "en\nafter\n");
  expect([log.since(0, mark), log.between(0, time - 1)]).toEqual(["before\ntoken\n", "before\ntoken\n"]);
  expect([log.since(mark), log.between(time, Date.now())]).toEqual(Array(2).fill("token\nother\nafter\n"));
  expect(log.since(log.mark)).toBe("");
});

test.each(["x".repeat(5000), "line\n".repeat(100)])("old output is dropped, and that is said: %#", (text) => {
  const log = new OutputLog();
  for (let count = 0; count < 1000; count++) log.add("stdout", text);
  log.add("stderr", "end\n");
  expect(log.since(0).length).toBeLessThan(1_100_000);
  expect(log.since(0)).toMatch(/^\(earlier output was dropped\)\n[^]*end\n$/);
  expect(log.since(1000)).toBe("end\n");
});
