import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ResponseChecker } from "../src/openapi/check-response.ts";
import { firstRows } from "../src/openapi/first-rows.ts";
import { loadContract } from "../src/openapi/load.ts";
import { folderWith, hostFor, project, serve } from "./support.ts";

const load = (files) => loadContract("api.yml", hostFor(folderWith(files)));
const JSON_TYPE = "application/json";

async function checkerOf(document, more) {
  const checker = new ResponseChecker(await load({ "api.yml": document, ...more }));
  const defaults = { method: "GET", path: "/a", status: 200, contentType: JSON_TYPE, body: {}, text: "(JSON)" };
  return (response) => checker.check({ ...defaults, ...response });
}

/** The schema is on line 8, and the components start on line 11. */
const withSchema = (schema, version = "3.0.3", components = "") => `openapi: ${version}
paths:
  /a:
    get:
      responses:
        200:
          content:
            application/json: {schema: ${schema}}
components:
  schemas:
    ${components}`;

const ref = (name) => `{$ref: "#/components/schemas/${name}"}`;
const USER = "User: {required: [name], properties: {name: {type: string}, key: {writeOnly: true}}}";

describe("bodies", () => {
  test.each([
    ["3.0.3", "{type: string, nullable: true}", null, 1],
    ["3.0.3", `{nullable: true, allOf: [${ref("User")}]}`, null, {}],
    ["3.0.3", "{type: string, nullable: true, enum: [a]}", "a", null],
    ["3.0.3", "{minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false}", 2, 1],
    ["3.0.3", '{$ref: "#/components/schemas/User", required: [other]}', { name: "a" }, { other: 1 }],
    ["3.1.0", '{$ref: "#/components/schemas/User", required: [other]}', { name: "a", other: 1 }, { name: "a" }],
    ["3.1.0", "{type: string, nullable: true}", "a", null],
    ["3.1.0", '{type: [integer, "null"], exclusiveMinimum: 1}', null, 1],
    ["3.1.0", "{prefixItems: [{const: a}], items: false}", ["a"], ["a", 1]],
    ["3.1.0", `{allOf: [${ref("User")}], unevaluatedProperties: false}`, { name: "a" }, { name: "a", b: 1 }],
    ["3.1.0", '{$ref: "#n", $defs: {n: {$anchor: n, type: integer}}}', 1, "1"],
    ["3.0.3", "{required: [id], properties: {id: {readOnly: true}}}", { id: 1 }, {}],
    ["3.0.3", `{allOf: [${ref("User")}, {required: [key]}]}`, { name: "a" }, { name: "a", key: "k" }],
    ["3.0.3", "{type: string, format: isbn, x-note: 1, colour: red, id: a, examples: 1}", "a", 1],
    ["3.0.3", "{type: string, format: date}", "2024-02-29", "2023-02-29"],
    ["3.0.3", "{type: string, format: url}", "http://127.0.0.1/a", "no url"],
    ["3.0.3", "{type: integer, format: int64, maximum: 9223372036854775806}", 2n ** 63n - 2n, 2n ** 63n - 1n],
    ["3.0.3", "{multipleOf: 0.01}", 19.99, 19.999],
    ["3.0.3", "{properties: {$ref: {type: string}, nullable: {type: string}}}", { $ref: "a" }, { nullable: 1 }],
    ["3.0.3", "&tree {type: array, items: *tree}", [[[]]], [[1]]],
  ])("%s %s", async (version, schema, good, bad) => {
    const check = await checkerOf(withSchema(schema, version, USER));
    expect(check({ body: good })).toEqual({ operation: "GET /a" });
    expect(check({ body: bad }).breach).toMatch(/GET \/a does not match[^]*\sbody.*\(api\.yml:(8|11)\)/);
  });

  test("a breach names each place and its line, through files that refer to each other", async () => {
    const check = await checkerOf(withSchema('{$ref: "parts/the%20node.yml"}', "3.1.0", "Size: {minimum: 0}"), {
      "parts/the node.yml": `properties:
  name:
    type: string
  size: {$ref: "../api.yml#/components/schemas/Size"}
  children: {items: {$ref: "#"}}`,
    });
    expect(check({ body: { children: [{}, { children: [{ name: 1, size: -1 }] }] } }).breach).toBe(
      `The 200 response to GET /a does not match the OpenAPI document:
  body.children[1].children[0].name must be string (parts/the node.yml:3)
  body.children[1].children[0].size must be >= 0 (api.yml:11)`,
    );
  });

  test("at most ten places are listed", async () => {
    const check = await checkerOf(withSchema("{items: {type: string}}"));
    expect(check({ body: Array(25).fill(1) }).breach).toMatch(/body\[9\].*\n {2}and 15 more$/);
  });
});

describe("operations, statuses and content types", () => {
  const DOCUMENT = `openapi: 3.1.0
paths:
  /books/{id}: {get: &any {responses: {default: {content: {"*/*": {}}}}}, delete: *any}
  /books/{id}.{format}: {get: *any}
  /books/new: {get: *any}
  /: {$ref: "#/paths/~1books~1new"}
  /a:
    head: {responses: {200: {content: {application/json: {}}}}}
    get:
      responses:
        2XX: {content: {text/*: {schema: {type: string, maxLength: 2}}, text/x-count: {schema: {type: integer}}}}
        200:
          content:
            application/json; charset=utf-8: {schema: {type: object}}
            application/json; v=2: {schema: {type: array}}
        404: {description: none}`;

  test.each([
    ["GET", "/books/new", "GET /books/new"],
    ["GET", "/books/%6Eew", "GET /books/new"],
    ["DELETE", "/books/new", "DELETE /books/{id}"],
    ["GET", "/books/a%2Fb", "GET /books/{id}"],
    ["GET", "/books/7.json", "GET /books/{id}.{format}"],
    ["GET", "/", "GET /"],
    ["GET", "/books/", undefined],
    ["PUT", "/books/7", undefined],
  ])("%s %s is %s", async (method, path, operation) => {
    const found = (await checkerOf(DOCUMENT))({ method, path });
    expect(found).toEqual(operation ? { operation } : { breach: expect.stringContaining("has no operation") });
  });

  const plain = (text, more) => ({ body: text, text, ...more });
  test.each([
    [{ contentType: "Application/JSON" }, undefined],
    [{ contentType: 'application/json;V="2"' }, /body must be array \(api.yml:15\)/],
    [plain("a", { contentType: "text/plain" }), /content type is text\/plain, but .* \(api.yml:12\)/],
    [plain("ab", { status: 201, contentType: "text/html; charset=utf-8" }), undefined],
    [plain("abc", { status: 201, contentType: "text/html" }), /more than 2 characters/],
    [plain("123", { status: 201, contentType: "text/x-count" }), undefined],
    [plain("a", { status: 201, contentType: "text/x-count" }), /must be integer/],
    [plain("{"), /not valid JSON/],
    [plain(""), /body is empty/],
    [plain("", { contentType: undefined }), /no content type/],
    [plain("", { method: "HEAD" }), undefined],
    [plain("", { status: 204, contentType: undefined }), undefined],
    [plain("", { status: 404, contentType: undefined }), undefined],
    [{ status: 404 }, /has a body, but no content is described \(api.yml:16\)/],
    [{ status: 500 }, /status 500 is not described. The operation has 2XX, 200, 404 \(api.yml:9\)/],
  ])("%j", async (response, breach) => {
    expect((await checkerOf(DOCUMENT))(response).breach).toEqual(breach && expect.stringMatching(breach));
  });
});

test.each([
  ["swagger: '2.0'", 1, /Swagger 2.0/],
  ["info: {}\nopenapi: 4.0.0", 2, /4.0.0 is not supported/],
  ["openapi: 3.0.0\npaths: [", 2, /Invalid YAML/],
  ["openapi: 3.0.0\npaths:\n  a: {}", 3, /does not start with a slash/],
  ["openapi: 3.0.0\npaths:\n  /a: {}\n  /a: {}", 4, /repeated/],
  ["openapi: 3.0.0\npaths:\n  /a:\n    GET: {}", 4, /not a method/],
  ["openapi: 3.0.0\npaths:\n  /a:\n    get: {}", 4, /no "responses"/],
  ["openapi: 3.0.0\npaths:\n  /a:\n    get: {responses: {ok: {}}}", 4, /not a status/],
  [withSchema(ref("Usr"), "3.1.0", USER), 8, /leads nowhere: "schemas" has no "Usr"/],
  [withSchema("{}", "3.1.0", `Unused: ${ref("Gone")}`), 11, /leads nowhere/],
  [withSchema(ref("A"), "3.1.0", `A: ${ref("A")}`), 11, /leads back to itself/],
  [withSchema('{$ref: "http://127.0.0.1:1/a.json"}'), 8, /is not local/],
  [withSchema("{$ref: gone.yml}"), 8, /Cannot read gone.yml/],
  [withSchema(ref("A"), "3.1.0", "A: {type: strng}"), 11, /"strng" is not a type/],
  [withSchema("{properties: {a: {required: true}}}"), 8, /"required" must be a list/],
  [withSchema('{pattern: "("}'), 8, /Invalid regular expression/],
  [withSchema("{minimum: 1, exclusiveMinimum: true}", "3.1.0"), 8, /must be a number/],
])("a bad document is a usage error at its line: %#", async (document, line, message) => {
  await expect(load({ "api.yml": document })).rejects.toMatchObject({
    name: "UsageError",
    message: expect.stringMatching(message),
    details: { file: "api.yml", line },
  });
});

test("what is derived is kept until one of the document's files changes", async () => {
  const root = folderWith({ "api.yml": withSchema("{$ref: a.yml}"), "a.yml": "type: string" });
  const kept = new Map();
  const store = { get: (file) => kept.get(file), set: (file, _fingerprint, value) => kept.set(file, value) };
  const host = { ...hostFor(root), derivedStore: () => store };
  const first = await loadContract("api.yml", host);
  host.filesSeen.length = 0;
  expect(await loadContract("api.yml", host)).toBe(first);
  expect(host.filesSeen).toEqual([join(root, "api.yml"), join(root, "a.yml")]);
  writeFileSync(join(root, "a.yml"), "type: object");
  expect(await loadContract("api.yml", host)).not.toBe(first);
});

test("each response from under base_url is checked, also on the way of a redirect", async () => {
  const { url } = await serve((request, response) => {
    if (request.url.includes("old")) response.writeHead(302, { location: "/v1/a" }).end();
    else response.writeHead(200, { "content-type": JSON_TYPE }).end("1");
  });
  const p = project({ "api.yml": withSchema("{type: string}") });
  const breachOf = async (path, more) =>
    (await p.request(url + path, { openapi: "api.yml", baseUrl: `${url}/v1/?key=1`, ...more })).breach;
  expect([await breachOf("/v10/a"), await breachOf("/v1/a", { openapi: false }), p.host.operations]).toEqual([
    undefined,
    undefined,
    [],
  ]);
  expect(await breachOf("/v1/a?x=/y")).toMatch(/must be string/);
  expect(await breachOf("/old", { follow: true })).toMatch(/must be string/);
  expect(await breachOf("/v1/old", { follow: true })).toMatch(/no operation for GET \/old/);
  expect(p.host.operations).toEqual(["GET /a"]);
});

test("first rows are made from examples", () => {
  const root = folderWith({
    "api.yml": `openapi: 3.1.0
paths:
  /books/{id}:
    parameters: [{name: id, in: path, schema: {examples: [a/b]}}]
    get:
      parameters:
      - {name: tags, in: query, required: true, examples: {one: {value: [x, y]}}}
      - {name: page, in: query, example: 2}
      - {name: X-Shop, in: header, required: true, schema: {enum: [north]}}
    put:
      requestBody:
        content:
          application/json:
            schema: {properties: {id: {readOnly: true, example: 1}, title: {example: Flatland}, note: {}}}
  /shelves/{shelf}:
    get: {parameters: [{name: q, in: query, required: true}]}`,
  });
  expect(firstRows("api.yml", root)).toEqual([
    {
      title: "GET /books/{id}",
      request: { url: "/books/a%2Fb", query: { tags: ["x", "y"] }, headers: { "X-Shop": "north" } },
    },
    {
      title: "PUT /books/{id}",
      request: { method: "PUT", url: "/books/a%2Fb", json: { title: "Flatland" } },
      skip: "changes data",
    },
    { title: "GET /shelves/{shelf}", request: { url: "/shelves/{shelf}" }, skip: "needs a value for shelf, q" },
  ]);
});
