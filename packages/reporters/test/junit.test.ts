import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { emptySummary } from "@yamlsuite/core/model";
import { junitXml } from "../src/junit.ts";

function parse(xml) {
  const open: any[] = [{ children: [] }];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    open.push({ tag: name, ...attributes, text: "", children: [] });
    open.at(-2).children.push(open.at(-1));
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => void (open.at(-1).text += text));
  parser.write(xml).close();
  return open[0].children[0];
}

const testOf = (title, outcome, more = {}) => ({
  id: `sub/test_a.b.yml::${title}`,
  file: "sub/test_a.b.yml",
  line: 4,
  title,
  outcome,
  duration: 0.25,
  attempts: 1,
  ...more,
});
const failed = (title, message, more = {}) =>
  testOf(title, "failed", { message, failure: { name: "Error", message, frames: [] }, ...more });
const xmlOf = (tests, more = {}) =>
  junitXml({
    version: 1,
    exitCode: 1,
    duration: 1.5,
    summary: emptySummary(),
    tests,
    errors: [],
    warnings: [],
    ...more,
  });

test("what readers of JUnit need", () => {
  const tests = [
    testOf("ok", "passed"),
    failed("bad", "\x1b[31mred\x1b[0m"),
    testOf("later", "skipped", { message: "no network" }),
    testOf("cut", "not-run"),
    testOf("twice", "passed", { flaky: true, attempts: 2, message: "first: no" }),
  ];
  const root = parse(xmlOf(tests, { errors: [{ file: "test_bad.yml", line: 3, message: "Invalid YAML" }] }));
  expect(root).toMatchObject({ tag: "testsuites", tests: "6", failures: "1", errors: "1", skipped: "2", time: "1.5" });
  expect(root.children).toMatchObject([{ name: "sub/test_a.b.yml", time: "1.25" }, { name: "test_bad.yml" }]);
  const [ok, bad, later, cut, twice] = root.children[0].children;
  expect(ok).toMatchObject({
    classname: "sub.test_a.b",
    name: "ok",
    file: "sub/test_a.b.yml",
    time: "0.25",
    children: [],
  });
  expect(bad.children).toMatchObject([{ tag: "failure", message: "red", text: "sub/test_a.b.yml:4\n\nError: red" }]);
  expect(later.children).toMatchObject([{ tag: "skipped", message: "no network", text: "no network" }]);
  expect(cut.children).toMatchObject([{ tag: "skipped", message: expect.stringContaining("not run") }]);
  expect(twice.children.map(({ tag }) => tag)).toEqual(["properties", "flakyFailure"]);
  expect(root.children[1].children[0].children).toMatchObject([
    { tag: "error", message: "Invalid YAML", text: expect.stringContaining("test_bad.yml:3") },
  ]);
});

test("pairs of class and name stay unique after cleaning", () => {
  const root = parse(
    xmlOf([testOf("a", "passed"), testOf("a\0", "passed"), testOf("a", "passed", { file: "sub/test_a.b.yaml" })]),
  );
  expect(root.children.flatMap((suite) => suite.children.map(({ name }) => name))).toEqual(["a", "a (2)", "a (3)"]);
});

test("an interrupted run never looks green", () => {
  expect(parse(xmlOf([testOf("a", "not-run")], { exitCode: 2 })).errors).toBe("1");
});

test("much output stays under 30 MB", () => {
  const stdout = "<".repeat(200_000);
  expect(
    Buffer.byteLength(xmlOf(Array.from({ length: 1500 }, (_, n) => testOf(`t${n}`, "passed", { stdout })))),
  ).toBeLessThan(30e6);
});

test("any title, message and output gives well-formed XML that still holds the text", () => {
  const legal = fc.oneof(
    fc.constantFrom("]]>", "<a>", "&amp;", "&#1;", "&nbsp;", '"', "'", "\n", "\t", "\r", " ", "😀", "<![CDATA[", "-->"),
    fc.stringMatching(/^[ -~é日]{1,4}$/),
  );
  const dropped = fc.constantFrom(
    "\0",
    "\x07",
    "\x1b[1;31m",
    "\uffff",
    "\ufffe",
    "\ud800\0",
    "\0\udc00",
    "\x1b]8;;http://x\x07",
  );
  const text = fc
    .array(
      fc.oneof(
        legal.map((piece) => [piece, piece]),
        dropped.map((piece) => [piece, ""]),
      ),
    )
    .map((pieces) => [0, 1].map((side) => `x${pieces.map((pair) => pair[side]).join("")}x`));
  const property = fc.property(text, text, text, (title, message, output) => {
    const [testCase] = parse(xmlOf([failed(title[0], message[0], { stdout: output[0] })])).children[0].children;
    expect(testCase).toMatchObject({
      name: title[1],
      children: [{ message: message[1] }, { tag: "system-out", text: output[1] }],
    });
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
