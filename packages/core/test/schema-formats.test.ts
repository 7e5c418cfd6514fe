import { isIPv4, isIPv6 } from "node:net";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { compileSchema } from "../src/schema/compile.ts";

const ajv = addFormats(new Ajv2020({ strict: false, logger: false }));
const checks = new Map();

function meets(format, value) {
  if (!checks.has(format)) checks.set(format, compileSchema({ format }));
  return checks.get(format)(value).length === 0;
}

const UUID = "0b5e6c1a-7f3d-4c2e-9a41-d2f08e6b7c55";

test.each([
  ["date-time", "2021-03-04T10:00:00+00:00", "2021-03-04T10:00:00+0000"],
  ["date-time", "2021-03-04t10:00:00.123456789z", "2021-03-04T10:00:00+00"],
  ["date-time", "2021-03-04T10:00:00Z", "2021-03-04 10:00:00Z"],
  ["date-time", "2016-12-31T15:59:60-08:00", "2016-12-31T24:59:00+01:00"],
  ["time", "00:29:60+00:30", "23:60:00+00:01"],
  ["time", "10:00:00-03:30", "10:00:00-0330"],
  ["iso-time", "10:00:00", "24:59:00+01"],
  ["iso-date-time", "2021-03-04 10:00:00+0000", "2021-03-04\n10:00:00"],
  ["uuid", UUID.toUpperCase(), `urn:uuid:${UUID}`],
  ["byte", "YQ==", "not base64!\n"],
  ["byte", "", "YQ==\nYQ=="],
  ["uri", "http://u:p@[::1]:80/a%20b?c=/?#d", "http://host:port/"],
  ["uri", "mailto:ada@example.org", "http://a@b@example.org/"],
  ["uri", "file:///etc/hosts", "http://[::ffff:01.2.3.4]/"],
  ["uri-reference", "../a:b?c#d", '/a"b'],
  ["uri-reference", "", "1a:b"],
  ["uri-template", "/é/{+a.b,c*}{?d:3}", "/a\x7f{b}"],
  ["url", "https://example.org:8443/a", "https://example.org:99999/a"],
  ["email", '"ada lovelace"@[IPv6:::1]', `ada@${"a".repeat(64)}.org`],
  ["json-pointer-uri-fragment", "#/a%7E1b/c?", "#/a%7E2"],
  ["iri", "https://bücher.example/é", "bücher"],
  ["iri-reference", "/é", "/é é"],
  ["int64", -(2n ** 63n), 2 ** 63],
  ["int64", "9223372036854775807", "9223372036854775808"],
  ["int64", "-1", "one"],
  ["uint64", 2n ** 64n - 1n, -1],
  ["uint32", 2 ** 32 - 1, 2 ** 32],
  ["uint16", 65_535, 65_536],
  ["uint8", 255, 256],
  ["int16", -32_768, 32_768],
  ["int8", -128, 128],
  ["float", 3.4028235e38, 1e39],
  ["double", Number.MAX_VALUE, Infinity],
])("ajv-formats is looser than the standard for %s: %#", (format, good, bad) => {
  expect(ajv.validate({ format }, bad)).toBe(true);
  expect([meets(format, good), meets(format, bad)]).toEqual([true, false]);
});

test.each([
  ["date", "2000-02-29", "1900-02-29"],
  ["date", "2021-12-31", "2021-13-01"],
  ["date-time", "2016-12-31T23:59:60Z", "2016-12-31T22:59:60Z"],
  ["date-time", "2021-03-04T10:00:00-00:00", "2021-03-04T10:00:00"],
  ["duration", "PT1H5S", "P1H"],
  ["email", "a.b+c@example.org", "a..b@example.org"],
  ["email", "ada@[127.0.0.1]", "ada@example"],
  ["hostname", "example.org.", "-example.org"],
  ["uri", "urn:isbn:1", "//example.org"],
  ["uri", "http://[v1.a]/", "http://example.org/%zz"],
  ["uri-template", "/a{#b}", "/a{b"],
  ["regex", "^a+$", "("],
  ["json-pointer", "/a~1b", "/a~2"],
  ["relative-json-pointer", "0#", "01/a"],
  ["int32", -(2 ** 31), 2 ** 31],
  ["int64", 1, 1.5],
])("%s allows %s and not %s", (format, good, bad) => {
  expect([meets(format, good), meets(format, bad)]).toEqual([true, false]);
});

test("int64 is exact at both ends, wherever the number is", () => {
  const check = compileSchema({ items: { format: "int64" } });
  const limit = 2n ** 63n;
  expect(check([limit - 1n, limit, -limit, -limit - 1n]).map(({ path }) => path)).toEqual([[1], [3]]);
});

test("addresses agree with Node's", () => {
  const v4 = ["1.2.3.4", "01.2.3.4", "256.1.1.1", "1.2.3", "1.2.3.4\n"];
  const v6 = ["::", "1::", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4:5:6:7::", "12345::", ...v4.map((end) => `::${end}`)];
  expect(v4.map((text) => meets("ipv4", text))).toEqual(v4.map(isIPv4));
  expect(v6.map((text) => meets("ipv6", text))).toEqual(v6.map(isIPv6));
});

test("a format says nothing of other types, and an unknown one checks nothing", () => {
  expect([meets("uuid", 1), meets("int32", "a"), meets("password", ""), meets("uint", -1)]).not.toContain(false);
});

test("megabytes of base64, or of a data URI, can be checked", () => {
  const text = "YWJj".repeat(3_000_000);
  expect([meets("byte", text), meets("uri", `data:;base64,${text}`)]).toEqual([true, true]);
});

test("formatMinimum compares dates", () => {
  const check = compileSchema({ format: "date", formatMinimum: "2021-01-01" });
  expect([check("2021-01-02").length, check("2020-01-02").length]).toEqual([0, 1]);
});

test("a $ref need not be a strict URI", () => {
  const check = compileSchema({ $ref: "#/$defs/Page«Book»", $defs: { "Page«Book»": { type: "array" } } });
  expect([check([]).length, check({}).length]).toEqual([0, 1]);
});
