import { describe, expect, test } from "vitest";
import { parseTestFile } from "../src/index.ts";

const read = (text, files) => parseTestFile(text, "test_a.yml", { readFile: (path) => files[path] });
const table = (csv) => read("tests:\n- t: {$each: !include t.csv}\n", { "t.csv": csv });
const places = ({ cases }) => cases.map(({ origin }) => origin && `${origin.file}:${origin.line}`);
const rowsOf = ({ cases }) => cases.map(({ data }) => data);

describe("origins", () => {
  test.each([
    ["tests:\n- t: {$each: !include r.csv}", { "r.csv": 'sep=;\na\n\n"1\n2"\n3\n' }, ["r.csv:4", "r.csv:6"]],
    ["tests:\n- t: {$each: !include r.json}", { "r.json": '[\n{"a": 1},\n{"a": 2}\n]' }, ["r.json:2", "r.json:3"]],
    ["tests:\n- t: {$each: [{a: 1}, !include r.yml]}", { "r.yml": "\na: 2" }, [undefined, "r.yml:2"]],
    [
      "tests: !include r.yml",
      { "r.yml": "- a:\n    x: 1\n- b: !include b.yml", "b.yml": "x: 2" },
      ["r.yml:1", "b.yml:1"],
    ],
    ["tests: !include r.yml", { "r.yml": "- a:\n    $each:\n    - x: 1\n    - x: 2" }, ["r.yml:3", "r.yml:4"]],
    ["tests:\n- !include r.yml", { "r.yml": "# row\na:\n  x: 1" }, ["r.yml:2"]],
    ["tests:\n- a: !include r.yml", { "r.yml": "x: 1\n$matrix: {y: [1, 2]}" }, ["r.yml:1", "r.yml:1"]],
    ["tests:\n- a: {x: !include r.yml}", { "r.yml": "y: 1" }, [undefined]],
  ])("of %j with %j", (text, files, expected) => {
    expect(places(read(text, files))).toEqual(expected);
  });

  test("a fault in an included row is reported on its own line", () => {
    expect(table("a,$timeout\n1,2\n2,soon\n").problems).toMatchObject([{ file: "t.csv", line: 3 }]);
    const { problems } = read("tests: !include r.yml", { "r.yml": "- a:\n    x: 1\n    $retries: x\n- b: 1\n" });
    expect(problems.map(({ file, line }) => `${file}:${line}`).toSorted()).toEqual(["r.yml:3", "r.yml:4"]);
  });

  test("a misspelt column is one warning", () => {
    expect(table("a,$expct\n1,1\n2,2\n").problems).toMatchObject([{ file: "t.csv", severity: "warning" }]);
  });
});

describe("tables", () => {
  test.each([
    ["a bare title", "Rates\na,b\n1,2\n3,4\n"],
    ["a padded title and notes", "Rates,\n,\nDraft,\na,b\n1,2\n3,4\n"],
    ["a title above semicolons", "Rates, final\n\na;b\n1;2\n3;4\n"],
    ["a title above quoted cells between tabs", 'Rates\n"a"\t"b"\n"1"\t"2"\n"3"\t"4"\n'],
    ["notes with commas", "Rates\nFrom the shop, in March\n\na,b\n1,2\n3,4\n"],
    ["a title with more commas than the table", "Rates, as of May, final\na,b\n1,2\n3,4\n"],
    ["a title that would fit as the header", "Rates, final\n\na,b,$expect\n1,2,0\n3,4,0\n"],
  ])("%s is skipped with a warning", (_name, csv) => {
    const parsed = table(csv);
    expect(rowsOf(parsed)).toEqual([
      { a: 1, b: 2 },
      { a: 3, b: 4 },
    ]);
    expect(parsed.problems).toMatchObject([{ severity: "warning", line: 1, message: expect.stringMatching(/title/) }]);
  });

  test.each([
    ["sql\nselect 1; select 2\nselect 3\n", 2],
    ["a,b\nx,\n\ny,z\np,q\n", 3],
    ['a\n"x\n```\ny"\n', 1],
  ])("no row of %j is taken for a note", (csv, count) => {
    expect(table(csv)).toMatchObject({ cases: { length: count }, problems: [] });
  });

  test.each([
    ["a,b\nx,y,z\np,q,r\n", 2, 1, /3 cells/],
    ["a,b\nx,y\n\nx,y,z\np,q,r\n", 4, 1, /3 cells/],
    ["a\n1,2\n3,4\n", 2, 1, /2 cells/],
    ['a,b\n1,"2\n3,4\n5,6\n', 2, 3, /quote that opens here/],
    ['a,b\n1,"2\n3,"4"\n', 2, 3, /quote that opens here/],
    ["```csv\na,b\n1,2\n```\n", 1, 1, /Markdown/],
  ])("%j is refused", (csv, line, column, message) => {
    expect(table(csv)).toMatchObject({
      cases: [],
      problems: [{ severity: "error", line, column, message: expect.stringMatching(message) }],
    });
  });

  test("a quote inside a cell is text", () => {
    expect(rowsOf(table('item\tn\n27" monitor\t1\n24"\t2\n'))).toEqual([
      { item: '27" monitor', n: 1 },
      { item: '24"', n: 2 },
    ]);
  });

  test("a quoted cell that loses characters as a number is a warning", () => {
    const { problems } = table('v\n"2.50"\n"1e3"\n"+49"\n"0x10"\n2.50\n"2.5"\n"007"\n');
    expect(problems.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
    expect(problems[0].message).toBe('The quoted cell "2.50" in column "v" is read as the number 2.5.');
    expect(table(`v\n${'"1.0"\n'.repeat(50)}`).problems.at(-1).message).toContain("40 more such cells");
  });
});

test.each([
  ["Here it is:\n\n```yaml\ntests: []\n```\n", 3, /Markdown/],
  ["tests: []\n```\n", 2, /Markdown/],
  ['tests:\n- a:\n    x: "1\n      y: 2\n      z: 3\n', 3, /quote that opens here/],
])("the syntax error in %j is named", (text, line, message) => {
  expect(read(text, {}).problems).toMatchObject([{ line, message: expect.stringMatching(message) }]);
});
