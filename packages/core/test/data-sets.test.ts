import { describe, expect, test } from "vitest";
import { parseTestFile, runCase } from "../src/index.ts";

function read(row, files, file = "test_a.yml") {
  const readFile = (path) => {
    if (path in files) return files[path];
    throw new Error("there is no such file");
  };
  // Backwards, since the order must not depend on the file system's.
  const findFiles = (folder, pattern) => {
    const start = folder === "." ? "" : `${folder.replace(/\/$/, "")}/`;
    const names = Object.keys(files).flatMap((path) => (path.startsWith(start) ? path.slice(start.length) : []));
    return names.filter((name) => new RegExp(`^${pattern.replaceAll("*", "[^/]*")}$`).test(name)).toReversed();
  };
  return parseTestFile(`tests:\n- t:\n    ${row.replaceAll("\n", "\n    ")}\n`, file, { readFile, findFiles });
}

const each = (include, files, file?) => read(`$each: !include ${include}`, files, file);
const rowsOf = ({ cases, problems }) => (problems.length > 0 ? problems : cases.map(({ data }) => data));
const places = ({ cases }) => cases.map(({ origin }) => `${origin.file}:${origin.line}`);
const said = ({ problems }) =>
  problems.map(({ file, line, message, hint }) => `${file}:${line} ${message} ${hint}`).join("\n");

describe("pointers and globs", () => {
  const SPEC = "note: !code x\nall:\n  a/b ~c: &rows\n  - n: 1\n  - n: 2\n  copy: *rows\n  more: !include m.json\n";
  const files = {
    "s.yml": SPEC,
    "m.json": '{"rows": [{"n": 3}]}',
    "spec/a.yml": "t:\n- n: 1",
    "spec/b.yml": "\nt: [{n: 2}]",
  };

  test.each([
    ["s.yml#/all/a~1b%20~0c", ["s.yml:4", "s.yml:5"]],
    ['{file: s.yml, at: "/all/a~1b ~0c"}', ["s.yml:4", "s.yml:5"]],
    ["s.yml#/all/copy", ["s.yml:4", "s.yml:5"]],
    ["s.yml#/all/more/rows", ["m.json:1"]],
    ['{file: "spec/*.yml", at: /t}', ["spec/a.yml:2", "spec/b.yml:2"]],
    ["spec/*.yml#/t", ["spec/a.yml:2", "spec/b.yml:2"]],
  ])("%s", (include, expected) => {
    const parsed = each(include, files);
    expect([parsed.problems, places(parsed)]).toEqual([[], expected]);
  });

  test.each([
    ["a#b.yml", "a#b.yml"],
    ["a.yml#/b.yml", "a.yml#/b.yml"],
    ["c#/a.yml#/0/rows", "c#/a.yml"],
    ["rows[1].yml", "rows[1].yml"],
  ])("in %s, the file %s wins", (include, name) => {
    expect(places(each(include, { "a.yml": "b.yml: [{}]", [name]: "- rows: [{}]" }))).toEqual([`${name}:1`]);
  });

  test("a result says what it depends on, absent files too", () => {
    expect(each("../spec/a.yml#/t", files, "[x]/test_a.yml").includes).toEqual(["spec/a.yml#/t", "spec/a.yml"]);
    expect(each('"*.yml#/t"', files, "spec/test_a.yml").globs).toEqual([
      { folder: "spec", pattern: "*.yml", matches: ["a.yml", "b.yml"] },
    ]);
  });

  test.each([
    [
      "s.yml#/al",
      /^test_a.yml:3 s.yml has nothing at \/al. Its top level has the keys "note", "all". Did you mean "all"/,
    ],
    ["s.yml#/all/copy/2", /\/all\/copy is a list of 2 items/],
    ["s.yml#/all/copy/0/n/x", /\/all\/copy\/0\/n is 1\./],
    ["s.yml#/all/more/row", /\/all\/more has the keys "rows"/],
    ["s.yml#all", /does not start with a slash. Write \/all/],
    ["gone.yml#/a", /Cannot include gone.yml: there is no such file/],
    ["m.json", /it is a mapping. It has the keys "rows". Point at a list, as in FILE#\/rows/],
    ["spec/*.json", /No file matches spec\/\*.json. The folder "spec" holds "a.yml", "b.yml"/],
    ["specs/*.yml", /holds "m.json", "s.yml", "spec\/a.yml"/],
    ["spec/*.yml", /A glob joins lists, but spec\/a.yml is a mapping. It has the keys "t"/],
    ["*.yml", /quotes around a value that starts with \*/],
    ["{file: s.yml, att: /all}", /no key "att". Did you mean "at"/],
    ["{file: m.json, text: [n]}", /not a CSV or TSV file/],
    ["{file: m.json, encoding: klingon}", /an encoding that Node knows/],
  ])("%s is an error that shows what is there", (include, message) => {
    expect(said(each(include, files))).toMatch(message);
  });

  test("a repeated key on the way, and a cycle, are errors", () => {
    expect(said(each("a.yml#/t", { "a.yml": "t: [{}]\nt: [{}]" }))).toMatch(/^a.yml:2 The key "t" is repeated/);
    expect(said(each("a.yml#/t", { "a.yml": "t: !include a.yml#/t" }))).toMatch(/cycle: a.yml#\/t -> a.yml#\/t\./);
  });
});

describe("JSON Lines", () => {
  test("each line is a row, with exact integers", () => {
    const parsed = each("r.ndjson", { "r.ndjson": '{"n":9223372036854775807}\r\n\r\n\t{"n":"a\u2028b","m":1e3}' });
    expect(rowsOf(parsed)).toEqual([{ n: 2n ** 63n - 1n }, { n: "a\u2028b", m: 1000 }]);
    expect(places(parsed)).toEqual(["r.ndjson:1", "r.ndjson:3"]);
  });

  test("a repeated key that replaces a single value is only a warning", () => {
    expect(each("r.jsonl", { "r.jsonl": '{"a":1,"a":2}' })).toMatchObject({
      cases: [{ data: { a: 2 } }],
      problems: [{ severity: "warning", line: 1, column: 8 }],
    });
  });

  test.each([
    ['{"a":1}\n{"a":', /^r.jsonl:2 This line is not JSON/],
    ['{"a":1},\n{"a":2}', /^r.jsonl:1 This line is not JSON/],
    ['{"a":1}\na: 2', /^r.jsonl:2 This line is not JSON/],
    ['{"a":1}\n{"a":{},"a":2}', /^r.jsonl:2 The key "a" is repeated/],
    ['{"a":1}\n[2]', /item 2 is a list/],
  ])("%j is refused", (text, message) => {
    expect(said(each("r.jsonl", { "r.jsonl": text }))).toMatch(message);
  });
});

describe("tables", () => {
  const table = (options, csv) => each(`{file: t.csv, ${options}}`, { "t.csv": csv });

  test.each([
    [
      "text: [v, 1.10]",
      'v,1.10,n\n"1.10",true,2\n,"1,5",\n',
      [
        { v: "1.10", "1.10": "true", n: 2 },
        { v: "", "1.10": "1,5", n: null },
      ],
    ],
    ['decimal: ","', "a;b;c;d;e\n-0,5;1.234;1 234,50;007;a,b\n", [{ a: -0.5, b: 1234, c: 1234.5, d: "007", e: "a,b" }]],
    ['decimal: ","', "a\n1,5\n2,5\n", [{ a: 1.5 }, { a: 2.5 }]],
    ['decimal: "."', "a;b\n1,200.5;1.234\n", [{ a: 1200.5, b: 1.234 }]],
    ["encoding: windows-1252", Uint8Array.of(97, 10, 0x80, 0xe9), [{ a: "€é" }]],
    ["encoding: shift_jis", Uint8Array.of(97, 10, 0x82, 0xa0), [{ a: "あ" }]],
    ["encoding: latin1", Buffer.from("\ufeffa\né"), [{ a: "é" }]],
  ])("%s", (options, csv, rows) => {
    expect(rowsOf(table(options, csv))).toEqual(rows);
  });

  test.each([
    ["", "a;b\n1,5;2\n", /t.csv:2 .* decimal: ","/],
    ["", 'a,b\n"1,200.50",2\n', /decimal: "\."/],
    ["", 'a,b\n"1.10",2\n', /text: \[a\]/],
    ["", Uint8Array.of(97, 10, 0xe9), /t.csv:2 .* encoding: windows-1252/],
    ['decimal: ","', "a;b\n1.5;2\n", /1.5 in column "a" is read as text/],
    ["encoding: latin1", Buffer.from("a\né"), /t.csv:2 .* looks like UTF-8/],
    ["text: [zipp]", "zip,b\n1,2\n", /no column "zipp". Its columns are "zip", "b"/],
  ])("with {%s}, %j names the cure", (options, csv, message) => {
    expect(said(table(options, csv))).toMatch(message);
  });

  test("one file may be read in two ways", () => {
    const parsed = read("a: !include t.csv\nb: !include {file: t.csv, text: n}", { "t.csv": "n\n1" });
    expect(rowsOf(parsed)).toEqual([{ a: [{ n: 1 }], b: [{ n: "1" }] }]);
  });
});

describe("ids", () => {
  const NAMED = "$name: !ref name\n$call: a.js#f";
  function names(row, rows) {
    const parsed = read(`$each: !include r.json\n${row}`, { "r.json": JSON.stringify(rows) });
    expect(parsed.problems).toEqual([]);
    return parsed.cases.map(({ name }) => name);
  }

  test("a handler's rows are named by their columns, and equal rows are numbered", () => {
    expect(names("", [{ a: 1, b: "x" }, { a: 2 }, { a: 2 }])).toEqual(["t[a=1,b=x]", "t[a=2]", "t[a=2] (2)"]);
  });

  test("a row without the column of its $name is named by its other columns", () => {
    expect(names(NAMED, [{ name: "one" }, { n: 2 }])).toEqual(["t[one]", "t[n=2]"]);
    expect(said(read(`$each: !include r.json\n${NAMED}`, { "r.json": '[{"nmae": 1}]' }))).toMatch(/name "name"/);
  });

  const wide = (n) => Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`c${at}`, at === 59 ? n : "x"]));
  test.each([
    ["repeated names", NAMED, (n) => ({ name: "same", n })],
    ["long names", NAMED, (n) => ({ name: "x".repeat(300_000) + n })],
    ["long text", "$call: a.js#f", (n) => ({ title: "same", text: "x\n".repeat(150_000) + n })],
    ["many columns", "$call: a.js#f", wide],
    ["only $ keys", "", (n) => ({ $expect: n })],
    ["the same data", "", (n) => ({ a: 1, $expect: n })],
  ])("rows with %s keep short ids of their own when one is added", (_name, row, make) => {
    const before = names(row, [1, 2].map(make));
    const after = names(row, [3, 1, 4, 2].map(make));
    expect([after[1], after[3]]).toEqual(before);
    expect(new Set(after).size).toBe(4);
    expect(Math.max(...after.map((name) => name.length))).toBeLessThan(130);
  });

  test("a handler gets a title column", async () => {
    const [testCase] = each("t.csv", { "t.csv": "title,$expect\nFlatland,Flatland" }).cases;
    const types = [{ title: "any", method: "f", requiredKeys: [], requiredFiles: [], variables: {} }];
    expect(await runCase(testCase, types, { f: ({ testInfo }) => testInfo.title })).toEqual({ outcome: "passed" });
  });
});
