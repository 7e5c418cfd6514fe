import dns from "node:dns";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { isLoopbackName } from "../src/http/localhost.ts";
import { freePort } from "../src/services/index.ts";
import { Readiness } from "../src/services/readiness.ts";
import { serveTls } from "./secure-servers.ts";
import { expectFault, project, resultOf, serve } from "./support.ts";

beforeEach(() => {
  const { lookup } = dns;
  vi.spyOn(dns, "lookup").mockImplementation((name, ...rest) => {
    if (/localhost/i.test(name)) throw new Error(`${name} was looked up`);
    return lookup(name, ...rest);
  });
});
afterEach(() => vi.restoreAllMocks());

test.for(["127.0.0.1", "::1"])("a name below localhost reaches a server on %s", async (host, { skip }) => {
  const { port, seen } = await serve(undefined, { place: { host, port: 0 } }).catch(() => skip("no IPv6"));
  for (const name of ["app.localhost", "A.b.LOCALHOST."]) {
    const url = `http://${name}:${port}/`;
    await resultOf(project().request(url));
    expect(await new Readiness({ http: url }).probe(new AbortController().signal)).toMatchObject({ isReady: true });
    const expected = [`${name.toLowerCase()}:${port}`];
    expect(seen.splice(0).map(({ headers }) => headers.host)).toEqual([expected, expected]);
  }
});

test("it works with TLS, and a closed port is named as such", async () => {
  const { port } = await serveTls();
  const { request } = project();
  await resultOf(request(`https://app.localhost:${port}/`, { tls: { insecure: true } }));
  await expectFault(request(`http://app.localhost:${await freePort()}/`), "the connection was refused", false);
});

test("other names are left to the system", () => {
  expect(["localhost", "notlocalhost", "localhost.test"].filter(isLoopbackName)).toEqual([]);
});
