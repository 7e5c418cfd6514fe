import { expect, test, vi } from "vitest";
import { DEFAULT_COMMAND, declareCommands, runCommand } from "../src/dispatch/commands.ts";

// Each command answers with what it was given.
vi.mock("../src/commands/run.ts", () => ({ run: async ({ args, check }) => [check ? "check" : "run", args] }));
vi.mock("../src/commands/init.ts", () => ({ init: (folder) => ["init", folder] }));
vi.mock("../src/commands/merge-reports.ts", () => ({ merge: (names) => ["merge", names] }));
vi.mock("../src/commands/schema.ts", () => ({ printSchema: (args) => ["schema", args] }));
vi.mock("../src/watching/app.ts", () => ({ openApp: (args) => ["app", args] }));

const perform = (name, args) => runCommand(declareCommands("/project", new AbortController().signal), name, args);

test.each([
  ["run", ["--on", "007", "--own", "--", "-x"], ["run", ["--on", "007", "--own", "--", "-x"]]],
  ["check", ["a"], ["check", ["a"]]],
  [DEFAULT_COMMAND, ["run", "-n2"], ["app", ["run", "-n2"]]],
  ["schema", ["project", "--own"], ["schema", ["project", "--own"]]],
  ["init", [], ["init", "."]],
  ["init", ["--openapi", "api.yml", "007"], ["init", "007"]],
  ["merge-reports", ["--strict", "1", "-", "--", "-x"], ["merge", ["1", "-", "-x"]]],
])("%j gets %j as typed", async (name, args, expected) => {
  expect(await perform(name, args)).toEqual(expected);
});

test.each([
  ["genscript", [], "genscript needs an argument.", "Write yamlsuite genscript <file>"],
  ["genscript", ["a", "b", "c"], 'genscript does not take "b".', "Write yamlsuite genscript <file>"],
  ["merge-reports", ["--json", "a"], "merge-reports needs an argument.", "Write yamlsuite merge-reports <...reports>"],
  ["cache-clear", ["--", "-x"], 'cache-clear does not take "-x".', "Write yamlsuite cache-clear"],
  ["cache-show", ["a", "b", "-Z"], "Unknown option -Z.", "yamlsuite --help lists the options."],
])("%s refuses %j", (name, args, message, hint) => {
  expect(() => perform(name, args)).toThrow(expect.objectContaining({ message, details: { hint } }));
});
