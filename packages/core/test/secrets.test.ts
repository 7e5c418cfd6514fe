import assert from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runCase } from "../src/index.ts";
import { Masker } from "../src/secrets/masker.ts";
import { reviseExpectation } from "../src/expect/writable.ts";
import { updateExpectations } from "../src/update/update-file.ts";
import { attempt, read, response, returned, row } from "./fake-host.ts";

/** The capitals stay as they are in every encoding but base64, so that three in a row show a leak. */
const secrets = fc
  .tuple(
    fc.array(fc.constantFrom(..."'\"\\/ +&=%\n\t`$é😀<"), { maxLength: 4 }),
    fc.array(fc.constantFrom(..."'\"\\ \n"), { maxLength: 2 }),
  )
  .map(([a, b]) => `QXZJ${a.join("")}KWVQ${b.join("")}ZQJX`);
const LEAK = /QXZJ|KWVQ|ZQJX/;
const base64 = (text, kind = "base64") => Buffer.from(text).toString(kind);

const encodings = fc.constantFrom(
  (text) => text,
  encodeURI,
  encodeURIComponent,
  (text) => encodeURIComponent(encodeURIComponent(text)),
  (text) => new URLSearchParams({ a: text }).toString(),
  (text) => JSON.stringify(text),
  (text) => JSON.stringify(JSON.stringify(text)),
  (text) =>
    JSON.stringify(text).replace(/[^ -~]|</g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  (text) => inspect(text),
  (text) => `'${text.replaceAll("'", `'\\''`)}'`,
);

test("a secret is masked in every encoding, and in a stream however that is split", () => {
  const property = fc.property(secrets, encodings, fc.integer({ min: 1, max: 9 }), (secret, encode, size) => {
    const masker = new Masker([secret]);
    const text = `before ${encode(secret)} between ${encode(secret)} after`;
    expect(masker.text(text)).toMatch(/^before .{0,3}\*\*\*.{0,3} between .{0,3}\*\*\*.{0,3} after$/);
    const stream = masker.stream();
    const pieces = text.match(new RegExp(`[^]{1,${size}}`, "g")).map((piece) => stream.write(piece));
    expect(pieces.join("") + stream.end()).toBe(masker.text(text));
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});

test("a secret is masked in base64, at every offset and across line breaks", () => {
  const property = fc.property(secrets, fc.nat(80), fc.constantFrom("base64", "base64url"), (secret, offset, kind) => {
    const wrapped = base64(`${"u".repeat(offset)}:${secret}!`, kind).replace(/.{76}/g, "$&\n");
    const rest = new Masker([secret]).text(wrapped).replaceAll("\n", "");
    expect(rest).toContain("***");
    expect(rest.length).toBeLessThanOrEqual(Math.ceil(((offset + 2) * 4) / 3) + 8);
  });
  fc.assert(property, { seed: 15, numRuns: 100 });
});

test("a secret is in no verdict or step result, wherever the text around it is cut", async () => {
  const text = row(`
$steps:
- $name: !fill "{padding}{s}"
  $http: {url: "http://a", body: !secret S}
  $expect: {text: !fill "{padding}{s}x", body: {a: [!contains nothing], b: 1}}
s: !secret S
$finally: [{$call: a#b}]`);
  const cuts = fc
    .constantFrom(0, 20, 65, 190, 290, 2990, 7490, 19_990)
    .chain((at) => fc.integer({ min: at, max: at + 12 }));
  const property = fc.asyncProperty(secrets, encodings, cuts, async (secret, encode, length) => {
    const padding = "p".repeat(length);
    const long = `${padding}${encode(secret)}${"-".repeat(12_000)}\n${secret}\n.`;
    const trip = { method: "GET", url: long, requestHeaders: [["a", long]], requestBody: long };
    const exchange = () => ({ kind: "http", trips: [trip], curl: [long] });
    const body = { a: [long, new Error(long)], b: Buffer.from(secret), [long]: new Map([[1, long]]) };
    const perform = ({ kind }) =>
      kind === "http" ? { ...response({ text: long, body }), exchange } : { kind: "thrown", error: new Error(long) };
    const { message, failure, steps, faults } = await attempt(text, {
      env: { S: secret },
      fixtures: { padding },
      perform,
    });
    expect(steps[0].exchange).toBeDefined();
    expect(JSON.stringify([message, failure, steps, faults])).not.toMatch(/QX|XZJ|KWV|WVQ|ZQJ|JX/);
  });
  await fc.assert(property, { seed: 15, numRuns: 40 });
});

test("the ends of a secret that something else has cut are masked", () => {
  const masker = new Masker(["QXZJ-KWVQ-ZQJX"]);
  expect(masker.text(inspect("ab QXZJ-KWVQ-ZQJX", { maxStringLength: 12 }))).toBe("'ab ***'... 5 more characters");
  expect(masker.text("…KWVQ-ZQJX and QXZJ alone")).toBe("…*** and QXZJ alone");
});

test("a stream holds back only what may start a secret", () => {
  const stream = new Masker(["hunter2"]).stream();
  expect([
    stream.write("done.\n"),
    stream.write("a hunt"),
    stream.write("ing!"),
    stream.write(" h"),
    stream.end(),
  ]).toEqual(["done.\n", "a ", "hunting!", " ", "h"]);
});

test("masking keeps a record's structure, and copes with data that holds itself", () => {
  const masker = new Masker(["pass", "message", ""]);
  expect(masker.record({ outcome: "passed", message: "a pass" })).toEqual({ outcome: "passed", message: "a ***" });
  const data: any = { pass: ["pass"] };
  data.self = data;
  expect(inspect(masker.data(data))).toBe("<ref *1> { '***': [ '***' ], self: [Circular *1] }");
});

test("credentials are masked in an exchange unless they are asked for", async () => {
  const trip = {
    method: "GET",
    url: "http://u:QXZJ@a/",
    requestHeaders: [
      ["Authorization", "QXZJ"],
      ["cookie", "QXZJ"],
      ["accept", "a/b"],
    ],
    response: { status: 200, statusText: "", headers: [["set-cookie", "QXZJ"]], body: "" },
  };
  const exchange = () => ({
    kind: "http",
    trips: [trip],
    curl: ["curl", "-H", "authorization: QXZJ", "-u", "u:QXZJ", "-H", "accept: a/b"],
  });
  const shown = async (showSecrets) => {
    const options = { perform: () => ({ ...response(), exchange }), host: { keepExchanges: true, showSecrets } };
    return (await attempt(row("$http: http://a"), options)).steps[0].exchange;
  };
  expect(JSON.stringify(await shown(false))).not.toMatch(LEAK);
  expect((await shown(false)).curl).toEqual(["curl", "-H", "authorization: ***", "-u", "***", "-H", "accept: a/b"]);
  expect(await shown(true)).toEqual(exchange());
});

test("reading lists the secrets, and keeps them out of ids and problems", () => {
  const env = { S: "QXZJ" };
  const { cases, secrets, envNames } = read(row("$each: [{echo: !secret S}, {echo: !secret [T, KWVQ]}]"), { env });
  expect([cases.map(({ name }) => name), secrets, envNames]).toEqual([
    ["t[echo=$S]", "t[echo=$T]"],
    ["QXZJ", "KWVQ"],
    ["S", "T"],
  ]);
  const { problems } = read(row("$call: !secret S"), { env });
  expect(problems[0].message).toContain("'***'");
});

test("runCase masks the secrets of the case's file", async () => {
  const { cases, testTypes } = read(row("echo: !secret S"), { env: { S: "QXZJ" } });
  const verdict = await runCase(cases[0], testTypes, { echo: ({ testInfo }) => assert.equal(testInfo.echo, "a") });
  expect(verdict.outcome).toBe("failed");
  expect(JSON.stringify(verdict)).not.toMatch(LEAK);
});

test("--update never writes a secret", async () => {
  const options = { env: { S: "QXZJ" }, config: "vars: {v: {a: !secret S, b: 1}}", host: { mayUpdate: true } };
  for (const [expected, value] of [
    ["1", `x${base64("QXZJ")}`],
    ["{}", { QXZJ: 1 }],
    ["[!ref v]", [{ a: "QXZJ", b: 1 }, "QXZJ"]],
  ]) {
    const { run, message } = await attempt(row(`$call: a#b\n$expect: ${expected}`), {
      ...options,
      perform: () => returned(value),
    });
    expect([run.updates, message]).toEqual([[], expect.stringContaining("the result holds a secret")]);
  }
  const text = row("echo: !secret S\n$expect: 1");
  const { cases, options: reading } = read(text, { env: options.env });
  const update = { testCase: cases[0], ...reviseExpectation(cases[0].controls.expect, "QXZJ") };
  const { refusals } = updateExpectations(new TextEncoder().encode(text), cases[0].file, [update], reading);
  expect([...refusals.values()]).toEqual(["the result holds a secret"]);
});
