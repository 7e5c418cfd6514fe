import { availableParallelism } from "node:os";
import type { CORE_SETTINGS, STEP_SETTINGS } from "@yamlsuite/core/model";
import type { OptionSpec } from "../api/public-types.ts";
import type { DeclaredOption, DeclaredSetting } from "./declarations.ts";

/** `"--name, -n VALUE"`, the help text, and the rest of the spec. */
type Row = [usage: string, help: string, spec?: OptionSpec & Pick<DeclaredOption, "yields">];

function section(group: string, rows: Row[]): DeclaredOption[] {
  return rows.map(([usage, help, spec]) => {
    const words = usage.split(/,? /);
    const valueName = words.at(-1)!.startsWith("-") ? undefined : words.pop();
    return { flags: words as [string], type: valueName ? "string" : "boolean", valueName, help, group, ...spec };
  });
}

function wholeFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new Error(`it must be a whole number, ${least} or more`);
  };
}

function seconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new Error("it must be a number of seconds");
}

function workers(text: string): number {
  if (text === "auto") return availableParallelism();
  if (/^\d{1,3}$/.test(text)) return Number(text);
  throw new Error("it must be auto, or a number from 0 to 999");
}

function shard(text: string): { index: number; total: number } {
  const [index = 0, total = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= total) return { index, total };
  throw new Error("it must be I/N with I from 1 to N, such as 2/3");
}

function reportChars(text: string): string {
  if (/^[fEsxXpPnaAN]*$/.test(text)) return text;
  throw new Error("it takes the letters f, E, s, x, X, p, P, n, a, A and N");
}

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error("it must be a port number, or 0 for any free one");
}

function variable(text: string): [name: string, value: string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new Error("it must be NAME=VALUE");
  return [name, value!];
}

const multiple = { multiple: true };

export const BUILT_IN_OPTIONS: readonly DeclaredOption[] = [
  ...section("Skipping YAML cases", [
    ["--only-run-name, --on TEXT", "Skip cases whose title lacks TEXT", multiple],
    ["--dont-run-name, --dn TEXT", "Skip cases whose title holds TEXT", multiple],
    ["--only-run-file, --of TEXT", "Skip cases whose file name lacks TEXT", multiple],
    ["--dont-run-file, --df TEXT", "Skip cases whose file name holds TEXT", multiple],
    ["--only-run-type, --ot TEXT", "Skip cases whose test type lacks TEXT", multiple],
    ["--dont-run-type, --dt TEXT", "Skip cases whose test type holds TEXT", multiple],
    ["--skip-all", "Skip every YAML case"],
  ]),
  ...section("Selecting tests", [
    ["-k EXPR", "Keep tests whose title, path, type or tags match"],
    ["-m EXPR", "Keep tests whose tags match"],
    ["--ignore PATH", "Do not look in this file or folder", multiple],
    ["--deselect ID", "Leave out this test, file or folder", multiple],
    ["--shard I/N", "Run part I of N", { parse: shard }],
    ["--last-failed, --lf", "Run only what failed before"],
    ["--failed-first, --ff", "Run what failed before, then the rest"],
    ["--new-first, --nf", "Run new tests first, then by newest file"],
    ["--stepwise, --sw", "Stop at a failure, and start there next time"],
    [
      "--lfnf, --last-failed-no-failures WHICH",
      "What --lf runs when nothing failed",
      { choices: ["all", "none"], default: "all" },
    ],
  ]),
  ...section("Running", [
    ["--workers, -n N", "Worker processes, or auto; 0 runs in this process", { parse: workers, default: 1 }],
    ["--concurrency N", "Async tests in flight in each worker", { parse: wholeFrom(1), default: 1 }],
    ["--dist MODE", "How workers share the tests", { choices: ["load", "loadfile", "each"], default: "load" }],
    ["--exitfirst, -x", "Stop at the first failure"],
    ["--maxfail N", "Stop after N failures", { parse: wholeFrom(0) }],
    ["--timeout S", "Seconds that a test may take; 0 for no limit (default: 300)", { parse: seconds }],
    ["--retries N", "Extra attempts for a test that fails", { parse: wholeFrom(0) }],
    ["--strict-xfail", "Fail a test that was expected to fail and passed"],
    ["--strict", "Fail the run if there is any warning", { yields: true }],
    ["--nocapture, -s", "Let the tests' output through"],
    ["--update", "Write actual values into mismatched $expect keys"],
    ["--looponfail, -f", "Run again whenever a file changes"],
    ["--inspect", "Open Node's debugger on the worker; --inspect=PORT chooses the port", { parse: port, yields: true }],
    ["--inspect-brk", "The same, and wait for a debugger before anything runs", { parse: port, yields: true }],
    ["--basetemp DIR", "Where tmpPath folders go"],
  ]),
  ...section("Values", [
    ["--var NAME=VALUE", "A value for !ref and !fill, as text", { multiple: true, parse: variable, yields: true }],
    ["--profile NAME", "Merge this profile of the config over its other settings", { yields: true }],
    ["--dotenv FILE", "Read variables from this file; the environment wins", { multiple: true, yields: true }],
    ["--show-secrets", "Show authorization and cookie headers in reports", { yields: true }],
  ]),
  ...section("Output", [
    ["--quiet, -q", "Say less"],
    ["--verbose, -v", "A line for each test; -vv also shows whole diffs"],
    ["--tb STYLE", "How failures are shown", { choices: ["long", "short", "line", "no"], default: "long" }],
    ["--full-trace", "Keep the stack frames of Node, packages and yamlsuite"],
    ["-r CHARS", "Outcomes to list in the short summary", { parse: reportChars, default: "fE" }],
    ["--durations N", "List the N slowest tests; 0 for all", { parse: wholeFrom(0) }],
    ["--color WHEN", "Use colour", { choices: ["auto", "yes", "no"], default: "auto" }],
    ["--collect-only, --co", "List the tests without running them"],
    ["--junitxml, --junit-xml FILE", "Write a JUnit XML report"],
    ["--json FILE", "Write a JSON report; - for standard output"],
    ["--html FILE", "Write a report to open in a browser", { yields: true }],
    ["--tap FILE", "Write a TAP report; - for standard output", { yields: true }],
    ["--event-log FILE", "Write each event as a line of JSON"],
    ["--coverage", "Show which lines of the source ran, and write reports to coverage/", { yields: true }],
    ["--audit", "Show which parts of the results no test checks", { yields: true }],
  ]),
  ...section("Other machines", [
    ["--tx SPEC", "Add a target: popen or ssh=HOST, with //key=value parts", multiple],
    ["--rsyncdir DIR", "A folder to copy to ssh targets", multiple],
    ["--ssh-config FILE", "The OpenSSH config to use"],
    ["--queue URL", "Hand the tests to workers through Redis"],
    ["--queue-wait S", "Seconds to wait while the queue has no worker", { parse: seconds, default: 20 }],
  ]),
  ...section("Set-up", [
    ["--config, -c FILE", "The config to use"],
    ["--plugin, -p NAME", "Load a plugin; no:NAME keeps one out", multiple],
    ["--confcutdir DIR", "Load no conftest from above this folder"],
    ["--trace-config", "Show the plugins and conftests in use"],
    ["--fixtures", "List the fixtures"],
    ["--cache-show", "Show the cache, like the cache-show command"],
    ["--cache-clear", "Clear the cache, then run"],
    ["--for WHAT", "What the schema command describes", { choices: ["tests", "config", "tags"], default: "tests" }],
    [
      "--template KIND",
      "What the init command writes",
      { choices: ["handler", "http", "cli", "function"], default: "handler", yields: true },
    ],
    ["--version", "Show the version"],
    ["--help, -h", "Show this help"],
  ]),
];

const SETTINGS: (Omit<DeclaredSetting, "group"> & { name: (typeof CORE_SETTINGS | typeof STEP_SETTINGS)[number] })[] = [
  { name: "minversion", type: "string", help: "The oldest yamlsuite that can run this project" },
  { name: "addargs", type: "list", help: "Arguments to put before those of the command line" },
  { name: "addopts", type: "list", help: "Another name for addargs" },
  { name: "testpaths", type: "paths", help: "Where to look when no path is given" },
  { name: "norecursedirs", type: "list", help: "Globs of folders to skip (default: .* dist build)" },
  { name: "plugins", type: "list", help: "Plugins to load" },
  { name: "timeout", type: "number", help: "Seconds that a test may take; 0 for no limit", default: 300 },
  { name: "yaml_dialect", type: "string", help: 'How plain scalars are read: "1.2" or "pyyaml"' },
  { name: "rsyncdirs", type: "paths", help: "Folders to copy to ssh targets" },
  { name: "rsyncignore", type: "list", help: "Patterns not to copy to ssh targets" },
  { name: "vars", type: "mapping", help: "Values for !ref and !fill", yields: true },
  { name: "http", type: "mapping", help: "The base_url and defaults of $http", yields: true },
  { name: "services", type: "mapping", help: "Servers to start for the run", yields: true },
  { name: "profiles", type: "mapping", help: "Settings by name, for --profile", yields: true },
  { name: "dotenv", type: "list", help: "Files of variables to read before any !env", yields: true },
  {
    name: "coverage",
    type: "mapping",
    help: "include, exclude, reporters and fail_under, for --coverage",
    yields: true,
  },
  { name: "audit", type: "mapping", help: "ignore and fail_under, for --audit", yields: true },
];

export const BUILT_IN_SETTINGS: readonly DeclaredSetting[] = SETTINGS.map((setting) => ({
  ...setting,
  group: "Settings",
}));
