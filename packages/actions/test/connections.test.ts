import dns from "node:dns";
import http from "node:http";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { freePort } from "../src/services/index.ts";
import { expectFault, listen, project, resultOf, serve, serveRaw, NOT_POSIX } from "./support.ts";

const OK = "HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("connections are used again, and closed at the end", async () => {
  const { url, sockets } = await serve();
  const { request, actions } = project();
  for (let count = 0; count < 20; count++) await resultOf(request(url));
  expect(sockets.length).toBeLessThan(5);
  actions.close();
  await expect.poll(() => sockets.every((socket) => socket.destroyed)).toBe(true);
});

test("an idle connection is closed, so that a server with one thread is free", async () => {
  const { url, sockets } = await serveRaw((socket) => socket.write(OK));
  await resultOf(project().request(url));
  await expect.poll(() => sockets[0].destroyed, { timeout: 20_000 }).toBe(true);
});

test("what a server sends between two requests is not taken for an answer", async () => {
  const { url, sockets } = await serveRaw((socket) => socket.write(OK));
  const { request } = project();
  await resultOf(request(url));
  sockets[0].write(OK.replace("200 OK", "408 Request Timeout"));
  expect((await resultOf(request(url))).status).toBe(200);
});

test("requests at the same time each get their own answer", async () => {
  const { url } = await serve((request, response) => response.end(request.url));
  const { request } = project();
  const paths = Array.from({ length: 20 }, (_, index) => `/${index}`);
  for (let round = 0; round < 2; round++) {
    expect(await Promise.all(paths.map(async (path) => (await resultOf(request(url + path))).text))).toEqual(paths);
  }
});

test("a server that closes after each response, without saying so, loses no request", async () => {
  const { url, sockets } = await serveRaw((socket) => socket.write(OK, () => setTimeout(() => socket.destroy(), 1)));
  const { request } = project();
  for (let count = 0; count < 20; count++) await resultOf(request(url));
  expect(sockets).toHaveLength(20);
});

test("a connection that the server closed just now is not written to", async () => {
  const { url, sockets, seen } = await serve();
  const { request } = project();
  for (let count = 0; count < 3; count++) await resultOf(request(url));
  for (const socket of sockets) socket.destroy();
  await resultOf(request(url, { method: "POST" }));
  expect(seen).toHaveLength(4);
});

test("a request that gets no answer is not sent again", async () => {
  const { url, seen } = await serve((request, response) =>
    seen.length === 2 ? request.socket.destroy() : response.end(),
  );
  const { request } = project();
  await resultOf(request(url));
  await expectFault(request(url), "closed the connection", false);
  expect(seen).toHaveLength(2);
});

test("an answer that comes before the request is all sent is the result", async () => {
  const { url } = await listen(http.createServer((_request, response) => response.writeHead(413).end("too large")));
  const { request } = project();
  const body = { kind: "body", content: Buffer.alloc(20 << 20) };
  expect(await resultOf(request(url, { method: "POST", body }))).toMatchObject({ status: 413, text: "too large" });
  expect((await resultOf(request(url))).status).toBe(413);
});

test("a failure to connect is one line with the URL and the cause", async () => {
  const url = `http://localhost:${await freePort()}/x`;
  const { message, exchange } = await project().request(url);
  expect(message).toBe(`GET ${url} failed: the connection was refused (ECONNREFUSED).`);
  expect(exchange().trips).toMatchObject([{ url, response: undefined }]);
  const unknown = Object.assign(new Error("no"), { code: "ENOTFOUND" });
  vi.spyOn(dns, "lookup").mockImplementation((_name, _options, callback) => process.nextTick(callback, unknown));
  vi.stubEnv("no_proxy", "*");
  await expectFault(project().request("http://a.invalid"), "GET http://a.invalid/ failed: the host is unknown", false);
  vi.unstubAllEnvs();
});

test.skipIf(NOT_POSIX)("a Unix socket and an IPv6 address can be reached", async ({ skip }) => {
  const { request, root } = project();
  const { seen } = await serve(undefined, { place: { path: join(root, "s.sock") } });
  await resultOf(request("http://localhost/a", { socket: "s.sock" }));
  expect(seen).toMatchObject([{ url: "/a", headers: { host: ["localhost"] } }]);
  await expectFault(request("http://localhost/", { socket: "gone" }), /socket .*gone failed: there is no such/, false);
  const six = await serve(undefined, { place: { host: "::1", port: 0 } }).catch(() => skip("no IPv6"));
  expect((await resultOf(request(`http://[::1]:${six.port}`))).status).toBe(200);
});

test.each([
  "",
  "HTTP/1.1 200 OK\r\n\r\nso far",
  "HTTP/1.1 200 OK\r\ncontent-encoding: gzip\r\ncontent-length: 9\r\n\r\n",
])("a timeout ends the wait after %j, also under a fake clock", async (start) => {
  const { url } = await serveRaw((socket) => socket.write(start));
  const { request } = project();
  vi.useFakeTimers();
  await expectFault(request(url, { timeout: 0.1 }), "within its timeout of 0.1 s", false);
});

test("a slow answer is waited for, with a timeout of any size", async () => {
  const { url } = await serve((_request, response) => setTimeout(() => response.end("late"), 700));
  expect((await resultOf(project().request(url, { timeout: 1e9 }))).text).toBe("late");
});

test("an abort closes the connection, and after one nothing is sent", async () => {
  const controller = new AbortController();
  const { url, sockets } = await serve(() => controller.abort());
  const { request } = project();
  await expectFault(request(url, {}, controller.signal), "was stopped", false);
  await expectFault(request(url, {}, controller.signal), "was stopped", false);
  await expect.poll(() => sockets.map((socket) => socket.destroyed)).toEqual([true]);
});
