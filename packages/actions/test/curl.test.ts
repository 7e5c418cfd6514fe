import { execFile, spawnSync } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CLIENT, SERVER, serveProxy, serveTls, useProxyVariables } from "./secure-servers.ts";
import { project, resultOf, serve } from "./support.ts";

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, index) => index);

afterEach(() => vi.unstubAllEnvs());

/** Leaves out the random boundary, and the header that Node adds to say what is the default anyway. */
function comparable({ method, url, headers, body }) {
  const boundary = /boundary=(.+)/.exec(headers["content-type"])?.[1];
  const ignored = { connection: [], "proxy-connection": [], ...(boundary && { "content-length": [] }) };
  const text = JSON.stringify({ method, url, headers: { ...headers, ...ignored }, body: body.toString("latin1") });
  return JSON.parse(boundary ? text.replaceAll(boundary, "B") : text);
}

async function expectSameFromCurl(pending, seen) {
  await resultOf(pending);
  const ours = seen.splice(0).map(comparable);
  const [program, ...args] = (await pending).exchange().curl;
  const { stdout } = await promisify(execFile)(program, args, { timeout: 20_000 });
  expect(ours).not.toEqual([]);
  expect(seen.map(comparable)).toEqual(ours);
  return stdout;
}

// The curl of Windows takes neither these certificates nor Unix sockets, and some of the lines need sh.
describe.skipIf(process.platform === "win32" || spawnSync("curl", ["--version"]).error)(
  "curl makes the same request",
  () => {
    const files = { 'a;b,"c".txt': "one\r\ntwo\n", "big.bin": Buffer.alloc(2 << 20, "x") };
    const post = (body) => ({ method: "POST", body });
    const text = { field: "a", value: "@not;a file" };

    test.each([
      ["/", {}],
      ["/a[1-2]/{b,c}/../%2E%2E/é", { query: [["x[]", "1 2"]] }],
      ["/", { method: "HEAD" }],
      ["/", { method: "POST" }],
      ["/", { method: "DELETE", auth: { basic: ["a", "b"] }, timeout: 20 }],
      [
        "/",
        {
          headers: [
            ["host", "shop.test"],
            ["x", "é"],
            ["x", "2"],
            ["empty", ""],
          ],
          withoutHeaders: ["accept", "user-agent"],
        },
      ],
      ["/", { body: { kind: "json", value: { id: 2n ** 63n } } }],
      ["/", { ...post({ kind: "body", content: "@file\r\n'\"$x\n" }), withoutHeaders: ["content-type"] }],
      ["/", post({ kind: "body", content: EVERY_BYTE })],
      ["/", post({ kind: "body", content: "-n\u00001\\c%s\n" })],
      [
        "/",
        post({
          kind: "form",
          fields: [
            ["a", "1"],
            ["a", "&"],
          ],
        }),
      ],
      ["/", { method: "PUT", body: { kind: "file", file: "big.bin" } }],
      ["/", post({ kind: "multipart", parts: [text, { field: "f", file: 'a;b,"c".txt' }] })],
      ["/", post({ kind: "multipart", parts: [text, { field: "a=b", value: EVERY_BYTE }] })],
    ])("%s %#", async (path, more) => {
      const { url, seen } = await serve((_request, response) => response.end("body"));
      await expectSameFromCurl(project(files).request(url + path, more), seen);
    });

    test("through a redirect that sets a cookie, to a compressed answer", async () => {
      const { url, seen } = await serve((request, response) => {
        if (request.url === "/") response.writeHead(302, { location: "/next", "set-cookie": "a=1" }).end();
        else response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("plain"));
      });
      const pending = project().request(url, { ...post({ kind: "form", fields: [["a", "1"]] }), follow: true });
      expect(await expectSameFromCurl(pending, seen)).toBe("plain");
    });

    test("with a client certificate", async () => {
      const { url, seen } = await serveTls(undefined, { requestCert: true, ca: CLIENT.cert });
      const { request } = project({ ca: SERVER.cert, cert: CLIENT.cert, key: CLIENT.key });
      const tls = { ca: { file: "ca" }, cert: { file: "cert" }, key: { file: "key" } };
      await expectSameFromCurl(request(url, { tls }), seen);
    });

    test("on a Unix socket", async () => {
      const { request, root } = project();
      const { seen } = await serve(undefined, { place: { path: join(root, "s") } });
      await expectSameFromCurl(request("http://localhost/", { socket: "s" }), seen);
    });

    test("through a proxy, but not for loopback", async () => {
      const [proxy, server] = [await serveProxy(), await serve()];
      useProxyVariables({ http_proxy: proxy.url });
      await expectSameFromCurl(project().request(server.url), server.seen);
      await expectSameFromCurl(project().request("http://shop.test/"), proxy.seen);
    });
  },
);
