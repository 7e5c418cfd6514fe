import { expect, test } from "vitest";
import { describeError } from "@yamlsuite/core/judging";
import { combineReporters, createView, defuseCommands, failureLines, githubReporter, safeLine } from "../src/index.ts";

test("escape sequences and controls cannot reach the screen", () => {
  expect(safeLine("a\x1b[2Jb\x1b]0;title\x07c\x1bc\r\n\u202e")).toBe("abc\\x1bc\\r\\n\\u202e");
});

test("a title cannot become a workflow command", () => {
  let written = "";
  const report = githubReporter((text) => (written += text), "/repo");
  const test1 = { index: 0, id: "", file: "test_a.yml", line: 3, title: "a,b::c\n::error::x" };
  report({ type: "run-start", root: "/repo/suite" } as any);
  report({
    type: "test-end",
    test: test1,
    result: { outcome: "failed", duration: 0, attempts: 1, message: "100%\nnext" },
  });
  report({ type: "run-end" } as any);
  expect(written).toBe(
    "::error file=suite/test_a.yml,line=3,title=a%2Cb%3A%3Ac%0A\u200b%3A%3Aerror%3A%3Ax::100%25%0Anext\n",
  );
  expect(defuseCommands("  ::add-mask::x\na ##[error]b")).not.toMatch(/^\s*::|##\[/m);
});

test("a diff of huge strings shows where they differ, briefly", () => {
  const [expected, actual] = ["EXPECTED", "ACTUAL"].map(
    (word) => `${"a".repeat(300_000)}${word}${"z".repeat(300_000)}`,
  );
  const text = failureLines(
    describeError(Object.assign(new Error("differ"), { expected, actual, stack: "" })),
    createView({}),
  ).join("\n");
  expect(text).toMatch(/- .*aEXPECTEDz.*\n\+ .*aACTUALz/);
  expect(text.length).toBeLessThan(1000);
});

test("a difference that cannot be seen is spelled out", () => {
  const error = Object.assign(new Error("differ"), { expected: "a b", actual: "a\u00a0b", stack: "" });
  expect(failureLines(describeError(error), createView({}))).toContain("+ 'a\\u{a0}b'");
});

test("one reporter's failure does not silence the others", () => {
  const seen = [];
  const broken = () => {
    throw new Error("disk full");
  };
  const report = combineReporters({ broken, good: () => seen.push("event") }, (name) => seen.push(name));
  for (const _ of [1, 2]) report({ type: "run-end" } as any);
  expect(seen).toEqual(["broken", "event", "event"]);
});
