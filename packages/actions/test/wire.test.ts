// Responses that only a raw socket can give.
import { randomBytes } from "node:crypto";
import zlib from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectFault, project, resultOf, serve, serveRaw } from "./support.ts";

const TEXT = '{"a":1}';
const OK = "HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n";
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const chunked = (bytes) => join(`${bytes.length.toString(16)}\r\n`, bytes, "\r\n0\r\n\r\n");
const encoded = (name, bytes) =>
  join(OK, `content-encoding: ${name}\r\ncontent-length: ${bytes.length}\r\n\r\n`, bytes);

async function answered(bytes, more = {}) {
  const { url } = await serveRaw((socket) => socket.end(bytes));
  return project().request(url, more);
}

test.each([
  ["gzip, chunked", chunked(zlib.gzipSync(TEXT)), { a: 1 }],
  ["gzip", zlib.gzipSync(TEXT), { a: 1 }],
  ["chunked, chunked", chunked(Buffer.from(TEXT)), { a: 1 }],
  ["gzip, chunked\r\ncontent-encoding: br", chunked(zlib.gzipSync(zlib.brotliCompressSync(TEXT))), { a: 1 }],
  ["other, chunked", chunked(Buffer.from("1")), new Uint8Array([49])],
])("transfer-encoding: %j", async (names, bytes, body) => {
  expect((await resultOf(answered(join(OK, `transfer-encoding: ${names}\r\n\r\n`, bytes)))).body).toStrictEqual(body);
});

describe.each([
  ["gzip", zlib.gzipSync],
  ["deflate", zlib.deflateSync],
  ["br", zlib.brotliCompressSync],
  ...(zlib.zstdCompressSync ? [["zstd", zlib.zstdCompressSync]] : []),
])("%s", (name, compress) => {
  test.each([3, 300, 400_000])("of %i bytes is undone, unless it is cut short or has more after it", async (size) => {
    const text = randomBytes(size).toString("hex").slice(0, size) + "-".repeat(size);
    const bytes = compress(text);
    expect((await resultOf(answered(encoded(name, bytes)))).text).toBe(text);
    for (const wrong of [bytes.subarray(0, -1), join(bytes, "Warning"), join(bytes, "\0more")]) {
      await expectFault(answered(encoded(name, wrong)), `not valid ${name}`, false);
    }
  });

  test("bytes that come a while after the end are noticed", async () => {
    const { url } = await serve((_request, response) => {
      response.setHeader("content-encoding", name).write(compress(TEXT));
      setTimeout(() => response.end("late"), 30);
    });
    await expectFault(project().request(url), `not valid ${name}`, false);
  });
});

test("every member of a gzip body is read", async () => {
  expect((await resultOf(answered(encoded("gzip", join(zlib.gzipSync("a"), zlib.gzipSync("b")))))).text).toBe("ab");
});

test.runIf(zlib.zstdCompressSync)("every frame of a zstd body is read, where Node 22 drops the second", async () => {
  const checked = zlib.zstdCompressSync("b", { params: { [zlib.constants.ZSTD_c_checksumFlag]: 1 } });
  const skippable = [0x53, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 9];
  const bytes = join(zlib.zstdCompressSync("a"), skippable, checked, zlib.zstdCompressSync("c"));
  expect((await resultOf(answered(encoded("zstd", bytes)))).text).toBe("abc");
});

test.skipIf(zlib.zstdCompressSync)("zstd stays bytes where Node lacks it", async () => {
  expect((await resultOf(answered(encoded("zstd", "1")))).body).toStrictEqual(new Uint8Array([49]));
});

test.each(["", "connection: close\r\n"])("a body that is longer than its content-length fails: %j", async (header) => {
  await expectFault(answered(`${OK}${header}content-length: 6\r\n\r\ncafés!`), "longer than its content-length", false);
});

test.each([
  [`${OK}content-length: 7\r\n\r\n${TEXT}\r\n`, "GET"],
  [`${OK}content-length: 7\r\n\r\n${TEXT}`, "HEAD"],
  ["HTTP/1.1 204 No Content\r\ncontent-length: 4\r\n\r\nnull", "DELETE"],
])("stray bytes that cut no body short are passed over: %#", async (text, method) => {
  expect((await resultOf(answered(text, { method }))).status).toBeLessThan(300);
});

test("a status below 100 fails", async () => {
  await expectFault(answered("HTTP/1.1 000 None\r\ncontent-length: 0\r\n\r\n"), "its status is 0", false);
});

test("a redirect to two places fails, and one that names its place twice is followed", async () => {
  const { url } = await serve((request, response) => {
    if (request.url === "/a") response.end();
    else response.writeHead(302, { location: ["/a", request.url === "/same" ? "/a" : "/b"] }).end();
  });
  const { request } = project();
  await expectFault(request(url, { follow: true }), 'both "/a" and "/b"', false);
  expect((await resultOf(request(`${url}/same`, { follow: true }))).status).toBe(200);
});
