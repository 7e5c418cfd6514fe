import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExactly, stringifyExactly } from "@yamlsuite/core/actions";
import { expectFault, httpAction, project, resultOf, serve } from "./support.ts";

async function sent(more, { path = "/", files } = {}) {
  const { url, seen } = await serve();
  await resultOf(project(files).request(url + path, more));
  expect(seen).toHaveLength(1);
  return seen[0];
}

test("few headers are added, and each can be removed", async () => {
  expect(Object.keys((await sent()).headers)).toEqual(["host", "user-agent", "accept", "connection"]);
  const withoutHeaders = ["user-agent", "accept", "connection", "content-type", "authorization"];
  const { headers } = await sent({ withoutHeaders, auth: { bearer: "t" }, body: { kind: "json", value: 1 } });
  expect(Object.keys(headers)).toEqual(["host", "content-length"]);
});

test("headers may repeat, replace the host, be empty and hold any letter", async () => {
  const { headers } = await sent({
    body: { kind: "body", content: "é" },
    headers: [
      ["x-a", "1"],
      ["x-a", "2"],
      ["host", "shop.test"],
      ["x-none", ""],
      ["content-disposition", "Zoë 日本"],
    ],
  });
  expect(headers).toMatchObject({ "x-a": ["1", "2"], host: ["shop.test"], "x-none": [""] });
  expect(Buffer.from(headers["content-disposition"][0], "latin1").toString()).toBe("Zoë 日本");
});

test.each([
  ["/a/%2E%2E/b/../c//d", [], "/a/%2E%2E/b/../c//d"],
  ["/é 日?q=ü#part", [], "/%C3%A9%20%E6%97%A5?q=%C3%BC"],
  [
    "?a=1",
    [
      ["a", "2"],
      ["b c", "&=+"],
    ],
    "/?a=1&a=2&b%20c=%26%3D%2B",
  ],
  ["", [["a", ""]], "/?a="],
  ["/100%\r\n", [], "/100%%0D%0A"],
])("the path %j is sent as given", async (path, query, expected) => {
  expect((await sent({ query }, { path })).url).toBe(expected);
});

test.each([
  [{ kind: "json", value: { id: 2n ** 63n - 1n, a: null } }, "application/json", '{"id":9223372036854775807,"a":null}'],
  [
    {
      kind: "form",
      fields: [
        ["a", "1 2"],
        ["a", "é"],
      ],
    },
    "application/x-www-form-urlencoded",
    "a=1+2&a=%C3%A9",
  ],
  [{ kind: "body", content: '{{name}} {"a": 1}' }, "text/plain; charset=utf-8", '{{name}} {"a": 1}'],
  [{ kind: "body", content: new Uint8Array([9, 65, 66]).subarray(1) }, "application/octet-stream", "AB"],
  [{ kind: "file", file: "a.csv" }, "text/csv", "x,y\r\n"],
])("even a GET has its body and type: %#", async (body, type, text) => {
  const request = await sent({ body }, { files: { "a.csv": "x,y\r\n" } });
  expect([request.method, request.headers["content-type"], String(request.body)]).toEqual(["GET", [type], text]);
});

test("a POST with no body has a length, and a body with no length is chunked", async () => {
  expect((await sent({ method: "POST" })).headers["content-length"]).toEqual(["0"]);
  const { headers, body } = await sent({ withoutHeaders: ["content-length"], body: { kind: "body", content: "hi" } });
  expect([headers["transfer-encoding"], String(body)]).toEqual([["chunked"], "hi"]);
});

test.each([[[]], [[["content-type", "multipart/form-data"]]]])("another parser reads multipart: %j", async (own) => {
  const parts = [
    { field: "tag", value: "é" },
    { field: "tag", value: "b" },
    { field: "one", file: "dir/a.png" },
    { field: "two", file: "dir/a.png", name: 'q"\r\n.txt', type: "text/x-mine" },
  ];
  const files = { "dir/a.png": Buffer.from([0, 255]) };
  const { headers, body } = await sent({ method: "POST", headers: own, body: { kind: "multipart", parts } }, { files });
  const form = await new Response(body, { headers: { "content-type": headers["content-type"][0] } }).formData();
  expect(form.getAll("tag")).toEqual(["é", "b"]);
  expect(form.get("one")).toMatchObject({ name: "a.png", type: "image/png" });
  expect(form.get("two")).toMatchObject({ name: 'q"\r\n.txt', type: "text/x-mine" });
  expect([...new Uint8Array(await form.get("one").arrayBuffer())]).toEqual([0, 255]);
});

test("credentials come from a header, else from auth, else from the URL", async () => {
  const { port, seen } = await serve();
  const { request } = project();
  const url = `http://us%40er:p%@127.0.0.1:${port}/`;
  expect((await resultOf(request(url))).url).toBe(`http://127.0.0.1:${port}/`);
  await request(url, { auth: { basic: ["a", "é"] } });
  await request(url, { auth: { bearer: "t" } });
  await request(url, { auth: { bearer: "t" }, headers: [["authorization", "Mine"]] });
  const expected = [`Basic ${btoa("us@er:p%")}`, "Basic YTrDqQ==", "Bearer t", "Mine"];
  expect(seen.flatMap(({ headers }) => headers.authorization)).toEqual(expected);
});

test.each([
  [{ headers: [["x", "a\r\nb: c"]] }, 'The header "x" cannot hold a line break'],
  [{ auth: { bearer: "a\n" } }, 'The header "authorization" cannot hold a line break'],
  [{ headers: [["a b", "c"]] }, '"a b" cannot be the name of a header'],
  [{ method: "GET /" }, "cannot be an HTTP method"],
  [{ url: "ftp://127.0.0.1/" }, "is not a valid http or https URL"],
  [{ url: "http://127.0.0.1:99999/" }, "is not a valid http or https URL"],
  [{ body: { kind: "file", file: "gone.txt" } }, 'Cannot find the file "gone.txt"'],
  [{ body: { kind: "json", value: [Number.NaN] } }, "JSON cannot hold the number NaN"],
  [{ body: { kind: "json", value: { a: Buffer.from("x") } } }, "JSON cannot hold bytes"],
])("a mistake sends nothing: %j", async (more, message) => {
  const { url, sockets } = await serve();
  await expectFault(project().request(url, more), message, true);
  expect(sockets).toEqual([]);
});

test("files are checked ahead, and the host hears of missing ones too", async () => {
  const { url, sockets } = await serve();
  const { actions, host, root } = project({ "a.txt": "" });
  const body = { kind: "multipart", parts: [{ field: "f", file: "a.txt" }] };
  expect(await actions.checkAhead(httpAction(url, { body }))).toBeUndefined();
  expect(await actions.checkAhead(httpAction(url, { tls: { ca: { file: "ca.pem" } } }))).toMatch('file "ca.pem"');
  expect(host.filesSeen).toEqual([join(root, "a.txt"), join(root, "ca.pem")]);
  expect(sockets).toEqual([]);
});

test("any JSON with big integers comes back as it was", () => {
  const big = fc.bigInt().filter((value) => !Number.isSafeInteger(Number(value)));
  const text = fc.string({ unit: fc.constantFrom("\\", '"', "12345678901234567890", "bigint", "é") });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      big,
      text,
      fc.integer(),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(text, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const comesBack = (original) => void expect(parseExactly(stringifyExactly(original))).toEqual(original);
  fc.assert(fc.property(value, comesBack), { seed: 15, numRuns: 300 });
});
