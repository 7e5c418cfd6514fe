// End-to-end tests write a small project to a temporary folder, run the built CLI on it, and read the outcome.
import { spawn } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, resolve as resolvePath } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const REPO = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(REPO, "apps/cli/dist/bin.cjs");
/** CI sets this to run the same tests on other versions of Node. */
export const NODE = process.env.YAMLSUITE_TEST_NODE ?? process.execPath;

export const IS_WINDOWS = process.platform === "win32";
/** Skips a test that sends signals or needs a POSIX shell, neither of which Windows has. */
export const NOT_POSIX = process.platform === "win32";

const UNSET =
  /^(CI|CONTINUOUS_INTEGRATION|GITHUB_.*|NO_COLOR|FORCE_COLOR|COLUMNS|VISUAL|EDITOR|NODE_PATH|NODE_OPTIONS)$/;
export const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNSET.test(name)));

export const until = (check, timeout = 30_000) => vi.waitFor(check, { timeout, interval: 20 });

export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    // An orphan stays a zombie where nothing reaps it, as in many containers.
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export function start(file, args, { cwd, env = {} }) {
  // Windows has another name for this variable.
  const temp = IS_WINDOWS && env["TMPDIR"] ? { TEMP: env["TMPDIR"] } : {};
  const child = spawn(file, args, { cwd, env: { ...ENV, ...env, ...temp }, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  onTestFinished(() => void child.kill("SIGKILL"));
  const done = new Promise<any>((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...output, all: output.stdout + output.stderr })),
  );
  return { child, output, done };
}

/** With this set, each path on a command line is given through a symbolic link to the project. */
const THROUGH_LINK = process.env.YAMLSUITE_TEST_LINK === "1";
const TAKES_PATH = ["-c", "--config", "--ignore", "--deselect", "--confcutdir"];

function throughLink(args, root, cwd) {
  const link = `${root}-link`;
  if (!existsSync(link)) symlinkSync(root, link, "junction");
  onTestFinished(() => rmSync(link, { force: true }));
  return args.map((arg, at) => {
    const [before = "", file] = [args[at - 1], arg.split("::")[0]];
    const isPath = at > 0 && (TAKES_PATH.includes(before) || !before.startsWith("-"));
    const isRelative = file !== "" && !isAbsolute(file) && existsSync(join(root, cwd, file));
    return isPath && isRelative ? join(link, cwd, file) + arg.slice(file.length) : arg;
  });
}

export function project(files = {}) {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), "yamlsuite-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const path = (name = "") => join(root, name);
  const self = {
    root,
    path,
    write(more) {
      for (const [name, content] of Object.entries<any>(more)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), content);
      }
      return self;
    },
    link(name, target) {
      mkdirSync(dirname(path(name)), { recursive: true });
      // A junction, which Windows lets anyone make, has an absolute target.
      symlinkSync(IS_WINDOWS ? resolvePath(dirname(path(name)), target) : target, path(name), "junction");
      return self;
    },
    read: (name) => readFileSync(path(name), "utf8"),
    has: (name) => existsSync(path(name)),
    /** The lines that the project's code has passed to `log`. */
    log: () => (self.has("log") ? self.read("log").split("\n").slice(0, -1) : []),
    start: (args, { cwd = "", env = {} } = {}) =>
      start(NODE, [CLI, ...(THROUGH_LINK ? throughLink(args, root, cwd) : args)], {
        cwd: path(cwd),
        env: { LOG: path("log"), ...env },
      }),
    cli: (args, options?) => self.start(args, options).done,
    /** `yamlsuite run`, with the JSON report and each test's outcome by title. */
    async run(args = [], options?) {
      const file = path(`.reports/${Math.random()}.json`);
      const result = await self.cli(["run", "--json", file, ...args], options);
      const report = JSON.parse(readFileSync(file, "utf8"));
      const byTitle = Object.fromEntries(report.tests.map((test) => [test.title, test]));
      const outcomes = Object.fromEntries(report.tests.map((test) => [test.title, test.outcome]));
      return {
        ...result,
        report,
        byTitle,
        outcomes,
        titles: report.tests.map((test) => test.title),
        ids: report.tests.map((test) => test.id),
      };
    },
  };
  return self.write(files);
}

/** Source that defines `log`, which appends a line to a file that all processes share. */
export const LOG = `import { appendFileSync } from "node:fs";
const log = (...words) => appendFileSync(process.env.LOG, words.join(" ") + "\\n");
`;

export const CONFIG = "test_types:\n- Script:\n    method: script\n";

/** A handler that runs each row's `js` as the body of a function, an async one if it awaits. */
export const MANAGERS = `${LOG}import assert from "node:assert/strict";
import * as yamlsuite from "yamlsuite";
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
export function script(context) {
  const { js = "" } = context.testInfo;
  const scope = { ...context, ...yamlsuite, assert, log, sleep, require };
  const make = js.includes("await") ? (async () => {}).constructor : Function;
  return make(...Object.keys(scope), js)(...Object.values(scope));
}
`;

/** A test file. A row is the handler's code, or a whole mapping. */
export function rows(table) {
  return `tests:\n${Object.entries(table)
    .map(
      ([title, row]) => `- ${JSON.stringify(title)}: ${JSON.stringify(typeof row === "string" ? { js: row } : row)}\n`,
    )
    .join("")}`;
}

export function suite(table, more = {}) {
  return project({
    "yamlsuite.config.yml": CONFIG,
    "yamlsuite.managers.ts": MANAGERS,
    "test_a.yml": rows(table),
    ...more,
  });
}

export const numbered = (count, row) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`case ${n}`, row(n)]));
