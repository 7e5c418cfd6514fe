import dns from "node:dns";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { proxyFor } from "../src/http/proxy.ts";
import { parseTarget } from "../src/http/target.ts";
import { CLIENT, SERVER, serveProxy, serveTls, useProxyVariables } from "./secure-servers.ts";
import { expectFault, project, resultOf, serve } from "./support.ts";

const ca = { text: SERVER.cert };

beforeEach(() => {
  // If a request missed its proxy, its name must still not be looked up.
  const { lookup } = dns;
  vi.spyOn(dns, "lookup").mockImplementation((name, ...rest) => {
    if (name === "127.0.0.1") lookup(name, ...rest);
    else process.nextTick(rest.at(-1), new Error(`looked up ${name}`));
  });
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("trust holds only for the request that gives it", async () => {
  const { url } = await serveTls();
  const { request } = project({ "ca.pem": SERVER.cert });
  await resultOf(request(url, { tls: { insecure: true } }));
  await resultOf(request(url, { tls: { ca: { file: "ca.pem" } }, headers: [["host", "other.test"]] }));
  await expectFault(request(url), /^GET https:.* failed: the certificate is not trusted .* tls\.ca\.$/, false);
});

test("a client certificate is shown to its own origin alone", async () => {
  const whoIsIt = (request, response) => response.end(request.socket.getPeerCertificate().subject?.CN ?? "nobody");
  const other = await serveTls(whoIsIt, { requestCert: true, rejectUnauthorized: false });
  const redirect = (_request, response) => response.writeHead(302, { location: other.url }).end();
  const strict = await serveTls(redirect, { requestCert: true, ca: CLIENT.cert });
  const { request } = project();
  const tls = { ca, cert: { text: CLIENT.cert }, key: { text: CLIENT.key } };
  expect((await resultOf(request(other.url, { tls }))).text).toBe("client");
  expect((await resultOf(request(strict.url, { tls, follow: true }))).text).toBe("nobody");
  await expectFault(request(strict.url, { tls: { ca } }), /^.*(certificate required|ECONNRESET).*$/, false);
});

test("bad TLS settings, and a server without TLS, are named", async () => {
  const url = (await serve()).url.replace("http", "https");
  const { request } = project();
  await expectFault(request(url), "does not speak TLS", false);
  await expectFault(request(url, { tls: { ca: { text: "ca" } } }), "tls.ca is not in PEM form", true);
  await expectFault(request(url, { tls: { cert: ca } }), "both tls.cert and tls.key", true);
  await expectFault(request(url, { tls: { cert: ca, key: { text: CLIENT.key } } }), "cannot be used", true);
});

test.each(["HTTP_PROXY", "http_proxy"])("%s gets the whole URL and its credentials", async (name) => {
  const proxy = await serveProxy();
  useProxyVariables({ [name]: `me:p%40ss@127.0.0.1:${proxy.port}` });
  const { exchange } = await project().request("http://shop.test/a/%2E%2E?b");
  const headers = { host: ["shop.test"], "proxy-authorization": [`Basic ${btoa("me:p@ss")}`] };
  expect(proxy.seen).toMatchObject([{ url: "http://shop.test/a/%2E%2E?b", headers }]);
  expect(JSON.stringify(exchange())).not.toMatch(/p@ss|p%40ss|Basic/);
});

test("https goes through a tunnel, which is kept, and its certificate is checked", async () => {
  const server = await serveTls();
  const proxy = await serveProxy(server.port);
  useProxyVariables({ HTTPS_PROXY: `http://me:pw@127.0.0.1:${proxy.port}` });
  const { request, actions } = project();
  for (let count = 0; count < 5; count++) await resultOf(request("https://shop.test/a", { tls: { ca } }));
  expect(proxy.tunnels.length).toBeLessThan(5);
  expect(proxy.tunnels[0]).toEqual({ url: "shop.test:443", authorization: `Basic ${btoa("me:pw")}` });
  actions.close();
  await expect.poll(() => proxy.sockets.every((socket) => socket.readableEnded || socket.destroyed)).toBe(true);
  expect(server.seen[0].headers).not.toHaveProperty("proxy-authorization");
  await expectFault(request("https://other.test/", { tls: { ca } }), "does not match certificate", false);
});

test("a tunnel that is cut, or stays silent, is a fault", async () => {
  const server = await serveTls((request) => request.url === "/cut" && proxy.sockets.at(-1).resetAndDestroy());
  const proxy = await serveProxy(server.port);
  useProxyVariables({ HTTPS_PROXY: proxy.url });
  const { request } = project();
  await expectFault(request("https://shop.test/cut", { tls: { ca } }), "closed the connection", false);
  await expectFault(request("https://shop.test/", { tls: { ca }, timeout: 0.2 }), "within its timeout", false);
  proxy.server.close();
  await expectFault(request("https://shop.test/"), "the connection was refused", false);
});

test("a proxy that refuses, or is no URL, is named without its password", async () => {
  const proxy = await serveProxy();
  useProxyVariables({ https_proxy: proxy.url.replace("//", "//me:pw@"), HTTP_PROXY: "socks5://me:pw@127.0.0.1" });
  const { request } = project();
  const cause = "the proxy refused the tunnel with status 407";
  await expectFault(request("https://shop.test"), `through the proxy ${proxy.url} failed: ${cause}.`, false);
  const { message } = await expectFault(request("http://shop.test"), "HTTP_PROXY is not a valid", true);
  expect(message).not.toContain("pw");
});

test.each([
  ["http://127.0.0.1", "", false],
  ["http://127.1.2.3", "", false],
  ["http://LOCALHOST:1", "", false],
  ["http://app.localhost", "", false],
  ["http://[0:0:0:0:0:0:0:1]", "", false],
  ["http://[::ffff:127.0.0.1]", "", false],
  ["http://127.0.0.1.test", "", true],
  ["https://shop.test", "", false],
  ["http://shop.test", "*", false],
  ["http://a.shop.test", "x.test, SHOP.test", false],
  ["http://shop.test", ".shop.test", false],
  ["http://myshop.test", "shop.test", true],
  ["http://shop.test", "shop.test:80", false],
  ["http://shop.test:81", "shop.test:80", true],
  ["http://192.0.2.7", "192.0.2.0/24", false],
  ["http://192.0.2.7", "192.0.2.8,2.7,192.0.2.0/99,192.0.2.0/", true],
  ["http://[2001:db8::1]", "2001:db8::1", false],
])("the choice for %s with NO_PROXY=%s", (url, exemptions, isProxied) => {
  useProxyVariables({ HTTP_PROXY: "http://127.0.0.1:1", NO_PROXY: exemptions });
  expect(proxyFor(parseTarget(url)) !== undefined).toBe(isProxied);
});
