import { parseExactly } from "@yamlsuite/core/actions";
import { Readable, pipeline } from "node:stream";
import { brotliCompressSync, createGzip, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { expectFault, project, resultOf, serve, serveRaw } from "./support.ts";

const JSON_TYPE = { "content-type": "application/json" };

async function answered(headers, body, { status = 200, method = "GET" } = {}) {
  const { url } = await serve((_request, response) => response.writeHead(status, headers).end(body));
  return project().request(url, { method });
}

test("the result and the exchange hold all of the response", async () => {
  const headers = { ...JSON_TYPE, Link: ["<a>", "<b>"], "X-Name": Buffer.from("Zoë").toString("latin1") };
  const { value, exchange } = await answered(headers, Buffer.from('{"a":1}'), { status: 418 });
  expect(value).toMatchObject({ status: 418, body: { a: 1 }, text: '{"a":1}', cookies: {} });
  expect(value.headers).toMatchObject({ link: ["<a>", "<b>"], "x-name": "Zoë", ...JSON_TYPE });
  expect(value.duration).toBeGreaterThan(0);
  expect(exchange().trips).toMatchObject([
    { method: "GET", response: { statusText: "I'm a Teapot", body: '{"a":1}' } },
  ]);
});

test.each([
  [
    "application/problem+json",
    "[9223372036854775807,-9007199254740992,9007199254740991]",
    [2n ** 63n - 1n, -(2n ** 53n), 2 ** 53 - 1],
  ],
  [
    "application/json",
    '[0.12345678901234567890,1500000000000000000e-18,"12345678901234567890"]',
    [parseExactly("0.12345678901234567890"), 1.5, "12345678901234567890"],
  ],
  ["Application/JSON; charset=UTF-8", "\ufeffnull", null],
  ["application/json", '{"a":1,"a":12345678901234567890}', { a: 12345678901234567890n }],
  ["application/json", "{oops", "{oops"],
  ["application/json", "", ""],
  ["text/plain", '{"a":1}', '{"a":1}'],
  ['text/plain; charset="ISO-8859-1"', Buffer.from([0xe9, 0x80]), "é€"],
  ["text/plain; charset=utf-16le", Buffer.from("hé", "utf16le"), "hé"],
  ["text/html", Buffer.from([0xe9]), "é"],
  ["text/plain; charset=unheard-of", "é", "é"],
  ["image/svg+xml", "<svg/>", "<svg/>"],
  ["application/octet-stream", "ab", new Uint8Array([97, 98])],
  ["image/png; charset=utf-8", Buffer.from([0x89, 0]), new Uint8Array([0x89, 0])],
  [undefined, "hello", "hello"],
  [undefined, Buffer.from([255]), new Uint8Array([255])],
])("the body under %s: %#", async (type, body, expected) => {
  expect((await resultOf(answered(type ? { "content-type": type } : {}, body))).body).toStrictEqual(expected);
});

test.each(["1", "12345678901234567890"])("__proto__ is an ordinary key, beside %s", async (number) => {
  const { body, headers } = await resultOf(
    answered(["content-type", "application/json", "__proto__", "x"], `{"__proto__":{"a":${number}}}`),
  );
  expect(Object.keys(body)).toEqual(["__proto__"]);
  expect(body.a).toBeUndefined();
  expect(Object.entries(headers)).toContainEqual(["__proto__", "x"]);
});

test.each([
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["deflate", deflateRawSync],
  ["br", brotliCompressSync],
  ["GZIP, identity, br", (text) => brotliCompressSync(gzipSync(text))],
])("%s is undone, and the connection is kept", async (encoding, encode) => {
  const headers = { ...JSON_TYPE, "content-encoding": encoding };
  const { url, sockets } = await serve((_request, response) => response.writeHead(200, headers).end(encode('{"a":1}')));
  const { request } = project();
  for (let count = 0; count < 5; count++) expect((await resultOf(request(url))).body).toEqual({ a: 1 });
  expect(sockets.length).toBeLessThan(5);
});

test("an unknown encoding gives bytes, and a broken one is named", async () => {
  const unknown = await resultOf(answered({ ...JSON_TYPE, "content-encoding": "other" }, "1"));
  expect(unknown.body).toStrictEqual(new Uint8Array([49]));
  await expectFault(answered({ "content-encoding": "gzip" }, "plain text"), "not valid gzip", false);
  await expectFault(answered({ "content-encoding": "gzip" }, gzipSync("abc").subarray(0, 12)), "not valid gzip", false);
});

test.each([{ method: "HEAD" }, { status: 204 }, { status: 304 }])("%j has an empty body", async (options) => {
  const result = await resultOf(answered({ ...JSON_TYPE, "content-encoding": "gzip" }, undefined, options));
  expect([result.body, result.text]).toEqual(["", ""]);
});

test.each(["identity", "gzip"])("an endless %s response is cut off by name", async (encoding) => {
  const { url } = await serve((_request, response) => {
    const zeros = new Readable({ read: () => zeros.push(Buffer.alloc(1 << 20)) });
    response.setHeader("content-encoding", encoding);
    pipeline([zeros, ...(encoding === "gzip" ? [createGzip({ level: 1 })] : []), response], () => {});
  });
  const { exchange } = await expectFault(project().request(url), "larger than the limit of 64 MB", false);
  expect(exchange().trips[0].response.status).toBe(200);
});

test.each([
  ["HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nhalf", "before its response was complete"],
  ["HTTP/1.1 200 OK\r\ncontent-length: 9\r\ncontent-encoding: gzip\r\n\r\n", "before its response was complete"],
  ["SSH-2.0\r\n", "not valid HTTP"],
])("the broken response %j is a fault", async (text, message) => {
  const { url } = await serveRaw((socket) => socket.end(text));
  await expectFault(project().request(url), message, false);
});

test("a switch of protocols is a result", async () => {
  const { url } = await serveRaw((socket) =>
    socket.write("HTTP/1.1 101 OK\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n"),
  );
  expect(await resultOf(project().request(url))).toMatchObject({ status: 101, headers: { upgrade: "x" } });
});
