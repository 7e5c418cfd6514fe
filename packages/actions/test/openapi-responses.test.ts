import { expect, test } from "vitest";
import { differsOnlyInSpelling } from "../src/openapi/same-server.ts";
import { contractWith, documentWith } from "./openapi-support.ts";
import { project, serve } from "./support.ts";

const OBJECT = "{type: object, required: [id]}";
const PNG = Buffer.from([0x89, 0x50, 0xff, 0]);

async function breachOf(described, schema, sentAs, content) {
  const headers = sentAs ? { "content-type": sentAs } : {};
  const { url } = await serve((_request, response) => response.writeHead(200, headers).end(content));
  const p = project({ "api.yml": documentWith(schema, { type: described }) });
  const outcome = await p.request(`${url}/a`, { openapi: "api.yml", baseUrl: url });
  expect(outcome.kind).toBe("result");
  return outcome.breach;
}

test.each([
  ["*/*", OBJECT, "text/html", '{"id": 1}', "<h1>Log in</h1>"],
  ["*/*", OBJECT, "text/plain", '{"id": 1}', ""],
  ["*/*", "{required: [id]}", undefined, '{"id": 1}', "oops"],
  ["*/*", `{oneOf: [${OBJECT}, {enum: [none]}]}`, "text/plain", "none", "other"],
  ["application/*", OBJECT, "application/octet-stream", '{"id": 1}', PNG],
  ["*/*", OBJECT, "application/xml", "<a/>", ""],
  ["text/plain", "{items: {format: int64}}", "text/plain", "[9223372036854775807]", "[9223372036854775808]"],
  ["text/plain", "{enum: [OK]}", "text/plain", "OK", "ERROR"],
  ["text/plain", "{const: 1}", "text/plain", "1", "2"],
  ["text/plain", "{maxLength: 2}", "text/plain", "12", "123"],
  ["text/plain", "{minimum: 5}", "text/plain", "5", "4"],
  ["text/plain", "{anyOf: [{type: integer}, {enum: [none]}]}", "text/plain", "7", "some"],
  ["text/plain", "{type: integer, format: int64}", "text/plain", "9223372036854775807", "9223372036854775808"],
  ["application/jwt", "{type: string, minLength: 5}", "application/jwt", "a.b.c", "a"],
  ["image/png", "{type: string, format: binary, minLength: 4}", "image/png", PNG, ""],
])("under %s, %s holds for a body of %s", async (described, schema, sentAs, good, bad) => {
  expect(await breachOf(described, schema, sentAs, good)).toBeUndefined();
  expect(await breachOf(described, schema, sentAs, bad)).toMatch(/\sbody.*\(api.yml:4\)/);
});

test.each([
  ["*/*", "{}", "text/html", "<p>"],
  ["*/*", "{type: array}", "text/csv", ""],
  ["*/*", "{type: string, format: byte}", "image/png", PNG],
  ["*/*", "{type: array, items: {type: string, format: byte}}", "image/png", PNG],
  ["image/png", "{type: string}", "image/png", PNG],
  ["text/plain", "{type: array}", "text/plain", "a\nb"],
  ["application/cbor", "{type: string, enum: [a]}", "application/cbor", "aa"],
  ["application/json", "{type: string, format: binary}", "application/json", "{}"],
])("under %s, %s allows a body of %s", async (described, schema, sentAs, content) => {
  expect(await breachOf(described, schema, sentAs, content)).toBeUndefined();
});

test("JSON that is nested too deeply fails, and the limit is named", async () => {
  const breachAt = (levels) =>
    breachOf("*/*", "&a {items: *a}", "application/json", "[".repeat(levels) + "]".repeat(levels));
  expect(await breachAt(1000)).toBeUndefined();
  expect(await breachAt(100_000)).toMatch(/body cannot be checked: .* 1,000 levels .*\n.*openapi: false/);
});

const SECRET = "{type: string, writeOnly: true}";
test.each([
  [`{required: [a], properties: {a: {anyOf: [${SECRET}, {type: "null"}]}}}`, [{}, { a: null }], { a: "s" }],
  [`{properties: {a: {anyOf: [{oneOf: [${SECRET}]}, {}]}}}`, [{ a: 1 }], { a: "s" }],
  [`{additionalProperties: ${SECRET}}`, [{}], { a: "s" }],
  [`{patternProperties: {^a: ${SECRET}}}`, [{ b: "s" }], { a: "s" }],
  [`{items: ${SECRET}}`, [[]], ["s"]],
])("writeOnly is found in %s", async (schema, good, bad) => {
  const contract = await contractWith(schema);
  expect(good.filter((body) => !contract.passes(body))).toEqual([]);
  expect(contract.breachOf(bad)).toMatch(/is writeOnly.*\(api.yml:4\)/);
});

test("a parameter that holds slashes gets a hint", async () => {
  const { url } = await serve();
  const item = "{get: {responses: {200: {}}}}";
  const p = project({ "api.yml": `openapi: 3.1.0\npaths:\n  /{page}: ${item}\n  /files/{p}: ${item}` });
  const request = async (path, method = "GET") =>
    (await p.request(url + path, { openapi: "api.yml", baseUrl: url, method })).breach;
  expect(await request("/files/a/b.txt")).toMatch(/no operation[^]*It may be GET \/files\/\{p\} \(api.yml:4\).*%2F/);
  expect(await request("/files/a/b.txt", "PUT")).not.toContain("It may be");
  expect(await request("/files/a%2Fb.txt")).toBeUndefined();
});

test.each([
  ["http://127.0.0.1:81", "http://localhost:81", "/v1/a", true],
  ["http://localhost:81", "http://[::1]:81", "/v1", true],
  ["http://api.test", "https://api.test", "/v1/a", true],
  ["http://api.test", "http://api.test.", "/v1/a", true],
  ["http://127.0.0.1:81", "http://localhost:82", "/v1/a", false],
  ["http://127.0.0.1:81", "http://localhost:81", "/health", false],
  ["http://api.test", "http://login.test", "/v1/a", false],
])("%s/v1 and %s%s differ only in spelling: %s", (base, origin, path, verdict) => {
  expect(differsOnlyInSpelling({ origin: base, path: "/v1" }, { origin, path })).toBe(verdict);
});
