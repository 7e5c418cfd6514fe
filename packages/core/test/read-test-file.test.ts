import { describe, expect, test } from "vitest";
import { parseTestFile } from "../src/index.ts";
import { encodeText } from "../src/text/decode.ts";

const read = (text, options?) => parseTestFile(text, "test_a.yml", options);
const valueOf = (text, dialect?) => read(`tests:\n- a:\n    v: ${text}\n`, { dialect }).cases[0].data.v;
const GOOD = "- good: {x: 1}\n";

describe("scalars", () => {
  test.each([
    ["NO", "NO", false],
    ["yes", "yes", true],
    ["off", "off", false],
    ["y", "y", "y"],
    ["n", "n", "n"],
    ["E1", "E1", "E1"],
    ["010", 10, 8],
    ["08", 8, "08"],
    ["0o17", 15, "0o17"],
    ["0x1F", 31, 31],
    ["-0x1F", "-0x1F", -31],
    ["0b11", "0b11", 3],
    ["1_000", "1_000", 1000],
    ["1e3", 1000, "1e3"],
    ["1.0e3", 1000, "1.0e3"],
    ["1.0e+3", 1000, 1000],
    ["-.5", -0.5, "-.5"],
    [".5", 0.5, 0.5],
    ["1:30", "1:30", 90],
    ["1:30.5", "1:30.5", 90.5],
    ["~", null, null],
    ["", null, null],
    ["-.inf", -Infinity, -Infinity],
    [".NaN", NaN, NaN],
    ["2001-12-14", "2001-12-14", "2001-12-14"],
    ["9007199254740991", 9007199254740991, 9007199254740991],
    ["9007199254740993", 9007199254740993n, 9007199254740993n],
    ["'010'", "010", "010"],
    ["!!str 1", "1", "1"],
    ['!!int "7"', 7, 7],
  ])("%s", (text, core, pyyaml) => {
    expect(valueOf(text)).toBe(core);
    expect(valueOf(text, "pyyaml")).toBe(pyyaml);
  });
});

describe("rows", () => {
  test("a title is the text typed, and a repeat gets a number", () => {
    const { cases } = read("tests:\n- 1.10: {}\n- a: {}\n- a: {}\n- a (2): {}\n- yes: {}\n", { dialect: "pyyaml" });
    expect(cases.map(({ id, title, line }) => [id, title, line])).toEqual([
      ["test_a.yml::1.10", "1.10", 2],
      ["test_a.yml::a", "a", 3],
      ["test_a.yml::a (2)", "a", 4],
      ["test_a.yml::a (2) (2)", "a (2)", 5],
      ["test_a.yml::yes", "yes", 6],
    ]);
  });

  test("__proto__ is an ordinary key, merged or not", () => {
    const { cases } = read("b: &b {__proto__: {x: 1}}\ntests:\n- a: {__proto__: {x: 1}}\n- b: {<<: *b, $tags: t}\n");
    expect(cases.map(({ data }) => [Object.keys(data), data.x])).toEqual([
      [["__proto__"], undefined],
      [["__proto__"], undefined],
    ]);
  });

  test("own keys win over merges, and earlier merges over later", () => {
    const { cases } = read("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\ntests:\n- t: {x: 0, <<: [*a, *b]}\n");
    expect(cases[0].data).toEqual({ x: 0, y: 1, z: 2 });
  });

  test("thousands of rows can merge one anchor", () => {
    const rows = Array.from({ length: 5000 }, (_, n) => `- r${n}: {<<: *base, n: ${n}}\n`).join("");
    const { cases, problems } = read(`base: &base {x: 1}\ntests:\n${rows}`);
    expect([cases.length, cases[4999].data, problems]).toEqual([5000, { x: 1, n: 4999 }, []]);
  });

  test("every document may have tests, with defaults of its own", () => {
    const { cases } = read("$defaults: {d: 1}\ntests:\n- a: {}\n---\nother: 1\n---\ntests:\n- b: {}\n");
    expect(cases.map(({ data, line }) => [data, line])).toEqual([
      [{ d: 1 }, 3],
      [{}, 8],
    ]);
  });

  test("a flow list may close at its key's indentation", () => {
    expect(read("tests:\n- a:\n    v: [\n      1,\n    ]\n").cases[0].data).toEqual({ v: [1] });
  });

  test("the text false does not switch a case off", () => {
    const { cases } = read("tests:\n- a: {$skip: !env S, $xfail: no}\n", { env: { S: "False" } });
    expect(cases[0].controls).toEqual({ skip: false, xfail: false });
  });

  test("$ keys are removed, and other keys with a $ are data", () => {
    const { cases, problems } = read("tests:\n- a: {$skip: why, $tags: [a, 1], $timeout: 0.5, $retries: 2, $ref: x}\n");
    expect(cases[0]).toMatchObject({ controls: { skip: "why", tags: ["a", "1"], timeout: 0.5, retries: 2 } });
    expect([cases[0].data, problems]).toEqual([{ $ref: "x" }, []]);
  });
});

describe("expansion", () => {
  test("$each times $matrix, over the row and $defaults", () => {
    const { cases } = read(
      "$defaults: {d: 0, a: 0}\ntests:\n- t:\n    list: [1, 2]\n    $each: [{e: x, $skip: true}, {d: 9}]\n    $matrix: {a: [1, 2]}\n",
    );
    expect(cases.map(({ name }) => name)).toEqual(["t[e=x,a=1]", "t[e=x,a=2]", "t[d=9,a=1]", "t[d=9,a=2]"]);
    expect(cases[3]).toMatchObject({ title: "t", data: { d: 9, a: 2, list: [1, 2] } });
    expect(cases.map(({ controls }) => controls?.skip)).toEqual([true, true, undefined, undefined]);
  });

  test("long values that start alike keep distinct, short names", () => {
    const names = read(`tests:\n- t: {$matrix: {v: [${"x".repeat(99)}a, ${"x".repeat(99)}b]}}\n`).cases.map(
      ({ name }) => name,
    );
    expect(names[0]).not.toBe(names[1]);
    expect(names.every((name) => name.length < 45 && !name.endsWith("(2)"))).toBe(true);
  });

  test("an id names an !env variable and never shows its value", () => {
    const { cases } = read("tests:\n- t: {$matrix: {k: [!env KEY]}, d: !env [NONE, 5]}\n", { env: { KEY: "secret" } });
    expect(cases[0]).toMatchObject({ name: "t[k=$KEY]", data: { k: "secret", d: 5 } });
  });
});

describe("!include", () => {
  const withFiles = (text, files) =>
    parseTestFile(text, "sub/test_a.yml", {
      readFile(path) {
        if (path in files) return files[path];
        throw new Error("there is no such file");
      },
    });
  const table = (csv) => withFiles("tests:\n- t: {v: !include t.csv}\n", { "sub/t.csv": csv });

  test("reads YAML, JSON and text, relative to the including file", () => {
    const files = {
      "d/a.YML": "b: !include b.json",
      "d/b.json": '{"n": 12345678901234567890, "s": "no"}',
      "sub/c.txt": "${x}\r\n",
    };
    const { cases } = withFiles("tests:\n- t: {a: !include ../d/a.YML, c: !include c.txt}\n", files);
    expect(cases[0].data).toEqual({ a: { b: { n: 12345678901234567890n, s: "no" } }, c: "${x}\n" });
  });

  test.each([
    ["commas", 'id,n,note\n007,1.5,"a, ""b"""\n'],
    ["a BOM, CRLF and blank rows", '\ufeffid,n,note\r\n,,\r\n007,1.5,"a, ""b"""\r\n\r\n'],
    ["semicolons and spare columns", 'id;n;note;;\n007;1.5;"a, ""b""";;'],
    ["tabs", 'id\tn\tnote\n007\t1.5\t"a, ""b"""\n'],
    ["a sep= line and padding", 'sep=|\nid | n | note\n007 | 1.5 | "a, ""b"""\n'],
  ])("reads CSV with %s", (_name, csv) => {
    expect(table(csv).cases[0].data.v).toEqual([{ id: "007", n: 1.5, note: 'a, "b"' }]);
  });

  test("an empty cell between tabs keeps its column", () => {
    expect(table("a\tb\tc\n\t\t3\n1\t\t\n").cases[0].data.v).toEqual([
      { a: null, b: null, c: 3 },
      { a: 1, b: null, c: null },
    ]);
  });

  test.each([
    ["a,b\n1,2\n1,2,3\n", 3, /3 cells, but line 1 names 2 columns/],
    ["a,a\n1,2\n", 1, /column "a" is repeated/],
    ['a,b\n1,"2\n', 2, /Invalid CSV/],
    ["a;b\n1.200;2\n", 2, /1.200 in column "a" is read as 1.2\./],
    ['a,b\n"1,200",2\n', 2, /1,200 in column "a" is read as text/],
    ["a;b\n1,5;2\n", 2, /1,5 in column "a" is read as text/],
  ])("reports %j", (csv, line, message) => {
    expect(table(csv).problems).toMatchObject([{ file: "sub/t.csv", line, message: expect.stringMatching(message) }]);
  });

  test("a missing file and a cycle are errors on their line", () => {
    const { cases, problems } = withFiles(`tests:\n- a: {v: !include no.yml}\n- b: {v: !include x.yml}\n${GOOD}`, {
      "sub/x.yml": "!include y.yml",
      "sub/y.yml": "\n!include x.yml",
    });
    expect(cases).toHaveLength(1);
    expect(problems).toMatchObject([
      { file: "sub/test_a.yml", line: 2, column: 10, message: "Cannot include sub/no.yml: there is no such file" },
      { file: "sub/y.yml", line: 2, message: expect.stringContaining("cycle: sub/x.yml -> sub/y.yml -> sub/x.yml") },
    ]);
  });
});

describe("errors", () => {
  test.each([
    ["a repeated key", "- a:\n    x: 1\n    x: 2\n", 4, 5, /"x" is repeated: on line 3 and on line 4/],
    ["two titles", "- a:\n  x: 1\n", 3, 3, /two titles: "a" and "x"/],
    ["an empty body", "- a:\n", 2, 3, /body of "a" must be a mapping, but it is empty/],
    ["a list as the body", "- a: [1]\n", 2, 3, /must be a mapping, but it is a list/],
    ["no title", "- text\n", 2, 3, /must be a title with a mapping/],
    ["a title key", "- a: {x: 1, title: b}\n", 2, 13, /"title" is reserved/],
    ["an unknown tag", "- a: {x: !inclde b}\n", 2, 10, /Unknown tag !inclde/],
    ["a matcher in data", "- a: {x: !any number}\n", 2, 10, /only inside \$expect/],
    ["a bad regex", '- a: {$expect: !regex "("}\n', 2, 16, /Invalid regular expression/],
    ["a !contains that cannot fail", "- a: {$expect: !contains []}\n", 2, 16, /does not fit !contains/],
    ["a missing variable", "- a: {x: !env NOPE}\n", 2, 10, /NOPE is not set/],
    ["a bad $timeout", "- a: {$timeout: soon}\n", 2, 7, /\$timeout must be a number of seconds/],
    ["$throws: false", "- a: {$throws: false}\n", 2, 7, /\$throws must be text/],
    ["$expect with $throws", "- a: {$expect: 1, $throws: x}\n", 2, 19, /both \$expect and \$throws/],
    ["an empty matrix list", "- a: {$matrix: {x: []}}\n", 2, 7, /at least one value/],
    ["an empty $each", "- a: {$each: []}\n", 2, 7, /makes no case/],
    ["a merge of a scalar", "- a: {<<: 1}\n", 2, 11, /<< merges a mapping/],
    ["an alias in its own anchor", "- a: &a {x: *a}\n", 2, 13, /inside its own anchor/],
    [
      "too large a matrix",
      `- a: {$matrix: {${[..."abcdef"].map((key) => `${key}: [0,1,2,3,4,5,6,7]`)}}}\n`,
      2,
      3,
      /limit of 100,000/,
    ],
  ])("%s costs only its row", (_name, row, line, column, message) => {
    const text = `tests:\n${row}${GOOD}`;
    const { cases, problems } = read(text);
    expect(cases.map(({ title }) => title)).toEqual(["good"]);
    expect(problems).toMatchObject([
      {
        severity: "error",
        file: "test_a.yml",
        line,
        column,
        source: text.split("\n")[line - 1],
        message: expect.stringMatching(message),
        hint: expect.any(String),
      },
    ]);
  });

  test.each([
    ["bad syntax", "tests:\n- a: {x: 1\n- b: {}\n", 3, 1, /Invalid YAML/, /indent|bracket|close/i],
    ["a tab", "tests:\n- a:\n\tx: 1\n", 3, 1, /Invalid YAML/, /spaces/],
    ["an unknown alias", "b: &base {}\ntests:\n- a: *bse\n", 3, 6, /\*bse has no anchor/, /"base"/],
    ["a near miss", `Tests:\n${GOOD}`, 1, 1, /Unknown key "Tests"/, /"tests"/],
    ["a singular", `test:\n${GOOD}`, 1, 1, /Unknown key "test"/, /"tests"/],
    ["a list at the top", GOOD, 1, 1, /must be a mapping/, /tests:/],
    ["a mapping of tests", "tests:\n  a: {}\n", 1, 1, /must be a list/, /dash/],
    ["a non-breaking indent", "tests:\n- a:\n    x: 1\n\u00a0\u00a0\u00a0\u00a0y: 2\n", 4, 1, /U\+00A0/, /plain/],
    ["a non-breaking space after a colon", "tests:\n- a: {x:\u00a01}\n", 2, 9, /U\+00A0/, /plain/],
    ["bad $defaults", `$defaults: 1\ntests:\n${GOOD}`, 1, 1, /must be a mapping/, /Indent/],
  ])("%s costs the file", (_name, text, line, column, message, hint) => {
    const { cases, problems } = read(text);
    expect(cases).toEqual([]);
    expect(problems).toMatchObject([
      { severity: "error", line, column, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
    ]);
  });

  test("a second tests key is an error, and loses no row", () => {
    const { cases, problems } = read(`tests:\n${GOOD}tests:\n- b: {}\n`);
    expect(cases).toHaveLength(2);
    expect(problems).toMatchObject([
      { severity: "error", line: 3, column: 1, message: expect.stringContaining("on line 1 and on line 3") },
    ]);
  });

  test("a key near tests is free when it holds no cases", () => {
    expect(read(`texts: [a]\ntest: &t {x: 1}\ntests:\n${GOOD}`).problems).toEqual([]);
  });
});

describe("warnings", () => {
  test.each([
    ["", 1, /empty/],
    ["# nothing\n---\n", 1, /empty/],
    ["other: 1\n", 1, /no "tests" key/],
    ["\ntests:\n", 2, /"tests" is empty/],
    ["tests:\n- a: {x: 61e9540}\n", 2, /61e9540 is too large/],
    ["tests:\n- a:\n    $expected: 1\n", 3, /"\$expected" is passed to the handler as data/],
    [`tests:\n${GOOD}---\ncases:\n${GOOD}`, 4, /"cases" seems to hold cases/],
    ["tests:\n- a:\n    v:\n      $expect: 1\n", 3, /inside "v" is data/],
    [`$default: {}\ntests:\n${GOOD}`, 1, /"\$default" has no effect/],
  ])("%j", (text, line, message) => {
    expect(read(text).problems).toMatchObject([{ severity: "warning", line, message: expect.stringMatching(message) }]);
  });
});

describe("encodings", () => {
  const text = "tests:\n- é 日本 😀:\n    v: |\n      a\n      b\n";

  test.each([
    ["a UTF-8 BOM", encodeText(`\ufeff${text}`, "utf-8")],
    ["UTF-16LE", encodeText(`\ufeff${text}`, "utf-16le")],
    ["UTF-16BE", encodeText(`\ufeff${text}`, "utf-16be")],
    ["UTF-16 without a BOM", encodeText(text, "utf-16le")],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("%s reads the same", (_name, content) => {
    expect(read(content)).toEqual(read(text));
  });

  test("a legacy code page is an error on its line", () => {
    expect(read(Buffer.from("tests:\n- caf\xe9: {}\n", "latin1")).problems).toMatchObject([
      { severity: "error", line: 2, message: expect.stringMatching(/not valid UTF-8.*Windows-1252/) },
    ]);
  });
});

describe("limits", () => {
  const nested = (levels) => `tests:\n- a: {v: ${"[".repeat(levels)}${"]".repeat(levels)}}\n`;
  const chain = (count, item) =>
    Array.from({ length: count }, (_, n) => `a${n + 1}: &a${n + 1} [${item(`*a${n}`)}]\n`).join("");

  test("200 levels are allowed", () => expect(read(nested(196)).problems).toEqual([]));

  test.each([
    ["depth", nested(197), /200 levels/],
    ["absurd depth", nested(100_000), /200 levels/],
    ["depth through aliases", `a0: &a0 1\n${chain(300, (alias) => alias)}tests:\n${GOOD}`, /200 levels/],
    [
      "values after aliases",
      `a0: &a0 x\n${chain(12, (alias) => Array(9).fill(alias).join(","))}tests:\n${GOOD}`,
      /10 million/,
    ],
    ["copies of a long text", `a: &a ${"x".repeat(1e6)}\ntests:\n- t: {v: [${"*a,".repeat(1000)}]}\n`, /10 million/],
    [
      "many large matrices",
      `m: &m {$matrix: {${[..."abcde"].map((key) => `${key}: [0,1,2,3,4,5,6,7,8,9]`)}}}\ntests:\n${"- t: *m\n".repeat(20)}`,
      /10 million/,
    ],
    ["size", new Uint8Array(64 * 1024 * 1024 + 1), /64 MB/],
  ])("%s is refused by name", (_name, content, message) => {
    expect(read(content)).toMatchObject({
      cases: [],
      problems: [{ severity: "error", message: expect.stringMatching(message) }],
    });
  });
});
