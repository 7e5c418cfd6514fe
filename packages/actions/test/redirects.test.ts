import { expect, test } from "vitest";
import { expectFault, httpAction, project, resultOf, serve } from "./support.ts";

/** Answers as the query says. */
function obey(request, response) {
  const query = new URL(request.url, "http://127.0.0.1").searchParams;
  if (query.has("to")) response.setHeader("location", query.get("to"));
  response.setHeader("set-cookie", query.getAll("cookie"));
  response.writeHead(Number(query.get("status") ?? (query.has("to") ? 302 : 200))).end();
}

test("a redirect is followed only when asked", async () => {
  const { url } = await serve(obey);
  const { request } = project();
  expect(await resultOf(request(`${url}/a/b?to=c`))).toMatchObject({ status: 302, url: `${url}/a/b?to=c` });
  const { value, exchange } = await request(`${url}/a/b?to=c`, { follow: true });
  expect(value).toMatchObject({ status: 200, url: `${url}/a/c` });
  expect(exchange().trips.map((trip) => trip.response.status)).toEqual([302, 200]);
  expect((await resultOf(request(`${url}/?status=302`, { follow: true }))).status).toBe(302);
});

test.each([
  ["POST", 301, "GET"],
  ["POST", 302, "GET"],
  ["PUT", 302, "PUT"],
  ["PUT", 303, "GET"],
  ["POST", 307, "POST"],
  ["POST", 308, "POST"],
])("%s after %i is %s", async (method, status, expected) => {
  const { url, seen } = await serve(obey);
  await project().request(`${url}/?to=/&status=${status}`, { method, follow: true, body: { kind: "json", value: 1 } });
  const { body, headers } = seen[1];
  expect(seen[1].method).toBe(expected);
  expect([String(body), headers["content-type"]]).toEqual(
    expected === "GET" ? ["", undefined] : ["1", ["application/json"]],
  );
});

test("credentials stay within an origin, and do not come back", async () => {
  const [home, other] = [await serve(obey), await serve(obey)];
  const headers = [
    ["cookie", "own=1"],
    ["x-plain", "1"],
    ["x-api-key", "key s3cret"],
  ];
  const url = `${home.url}/?to=/?to=${other.url}/?to=${home.url}/`;
  await resultOf(project().request(url, { follow: true, auth: { bearer: "t" }, headers }));
  expect(home.seen[1].headers).toMatchObject({
    authorization: ["Bearer t"],
    cookie: ["own=1"],
    "x-api-key": ["key s3cret"],
  });
  for (const request of [other.seen[0], home.seen[2]]) {
    expect(Object.keys(request.headers)).toEqual(["host", "x-plain", "user-agent", "accept", "connection"]);
  }
});

test("a loop and another scheme are faults", async () => {
  const loop = await serve((_request, response) => response.writeHead(302, { location: "/" }).end());
  await expectFault(project().request(loop.url, { follow: true }), "after 20 redirects", false);
  expect(loop.seen).toHaveLength(21);
  const { url } = await serve(obey);
  await expectFault(project().request(`${url}/?to=app://done`, { follow: true }), 'redirects to "app://done"', false);
});

test("a cookie that a 302 sets is kept for its own host and attempt", async () => {
  const { url, port, seen } = await serve(obey);
  const { request, actions } = project();
  const query = [
    ["to", "/"],
    ["cookie", "a=1"],
    ["cookie", "b=2; Path=/deep"],
    ["cookie", "c=3; Domain=shop.test"],
  ];
  expect((await resultOf(request(url, { follow: true, query }))).cookies).toEqual({ a: "1", b: "2" });
  expect((await resultOf(request(`http://localhost:${port}/`))).cookies).toEqual({});
  await actions.forAttempt(() => expect.unreachable())(httpAction(url), new AbortController().signal);
  await request(url, { withoutHeaders: ["cookie"] });
  await request(`${url}/deep`, { headers: [["cookie", "a=own"]] });
  const sent = seen.map(({ headers }) => headers.cookie);
  expect(sent).toEqual([undefined, ["a=1"], undefined, undefined, undefined, ["a=own; b=2"]]);
  expect((await resultOf(request(url, { query: [["cookie", "a=; Max-Age=0"]] }))).cookies).toEqual({ b: "2" });
});

test.each(["127.0.0.1", "localhost"])("a secure cookie goes back to %s without TLS", async (host) => {
  const { port, seen } = await serve(obey);
  await project().request(`http://${host}:${port}/?to=/&cookie=a=1;Secure;Domain=${host}`, { follow: true });
  expect(seen[1].headers.cookie).toEqual(["a=1"]);
});
