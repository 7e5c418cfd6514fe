import { expect, test } from "vitest";
import { parse, skim, splitCommand } from "../src/base/arguments.ts";

test.each([
  [["--on", "007", "--on=1e3", "--on", ""], [], { "--only-run-name": ["007", "1e3", ""] }],
  [
    ["--skip-all", "tests/", "--last-failed", "007"],
    ["tests/", "007"],
    { "--skip-all": ["true"], "--last-failed": ["true"] },
  ],
  [["-n2", "-rfE", "-k", "-slow"], [], { "--workers": ["2"], "-r": ["fE"], "-k": ["-slow"] }],
  [
    ["-xvv", "-qk", "a=b", "--json", "-"],
    [],
    { "--exitfirst": ["true"], "--verbose": ["true", "true"], "--quiet": ["true"], "-k": ["a=b"], "--json": ["-"] },
  ],
  [["--junit-xml=a", "--", "-x", "--"], ["-x", "--"], { "--junitxml": ["a"] }],
])("%j", (args, paths, values) => {
  expect(parse(args)).toEqual({ paths, values });
});

test.each([
  [["--last-faild"], "Unknown option --last-faild.", "Did you mean --last-failed?"],
  [["-lf"], "Unknown option -lf.", "Did you mean --lf?"],
  [["--collect"], "Unknown option --collect.", "Did you mean --collect-only?"],
  [["-Z"], "Unknown option -Z.", "yamlsuite --help lists the options."],
  [["--json", "-x"], "--json needs a value.", expect.stringContaining("--json FILE")],
])("%j is refused", (args, message, hint) => {
  expect(() => parse(args)).toThrow(expect.objectContaining({ message, details: { hint } }));
});

test("a word after an unknown option may be its value", () => {
  expect(skim(["a", "--data", "x", "b", "--other=y", "c"])).toMatchObject({ paths: ["a", "b", "c"], doubtful: ["x"] });
});

test("the command is the first word that is no option's value", () => {
  const names = ["run", "check", "init"];
  expect(splitCommand(["--on", "check", "run", "init"], names)).toEqual({
    command: "run",
    args: ["--on", "check", "init"],
  });
  expect(splitCommand(["tests", "run"], names).command).toBeUndefined();
});
