// Runs the built CLI on the Windows build of Node: under Wine, or as it is on Windows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { CLI, ENV, REPO, project } from "../support/project.ts";
import { openTerminal } from "../support/terminal.mjs";

const wine = inject("wine");
export const IS_WINE = wine !== undefined;

/** Wine shows the machine's files as the drive Z. */
export const windowsPath = (path) => (IS_WINE ? `Z:${path.replaceAll("/", "\\")}` : path);

export const WINDOWS_CLI = windowsPath(CLI);
/** Wine is slow to start a program, and more so on a busy machine. */
export const PATIENT = "--timeout=120";
const beside = (name) => join(REPO, "e2e/windows", name);

/** Programs that every project has. `args.cmd` passes its arguments on as npm's commands do. */
const PROGRAMS = {
  "stay.cjs": readFileSync(beside("stay.cjs")),
  "args.cjs": "console.log(JSON.stringify(process.argv.slice(2)));",
  "args.cmd": '@node "%~dp0args.cjs" %*\r\n',
};

export function windowsProject(files) {
  const p = project({ "package.json": "{}", ...PROGRAMS, ...files });
  // Not in the project, where a watcher would see them change.
  const scratch = project({ "ended-trees": "" });

  function launch(nodeArgs, more = {}) {
    const env = { ...ENV, LOG: windowsPath(p.path("log")) };
    if (!IS_WINE) return { file: process.execPath, args: nodeArgs, env: { ...env, ...more } };
    const gaps = {
      NODE_OPTIONS: `--require ${JSON.stringify(windowsPath(beside("wine-gaps.cjs")))}`,
      ENDED_TREES: windowsPath(scratch.path("ended-trees")),
    };
    const [file, ...args] = [...wine.command, ...nodeArgs];
    return { file, args, env: { ...env, ...wine.env, ...gaps, ...more } };
  }

  /** Output goes to a file, since Node under Wine cannot write to a pipe of Linux. */
  async function node(nodeArgs, more?) {
    const { file, args, env } = launch(nodeArgs, more);
    const output = openSync(scratch.path("output"), "w");
    const child = spawn(file, args, { cwd: p.root, env, stdio: ["ignore", output, output] });
    closeSync(output);
    onTestFinished(() => void child.kill("SIGKILL"));
    const [code] = await once(child, "exit");
    return { code, output: scratch.read("output") };
  }

  return {
    ...p,
    node,
    /** `yamlsuite run`. `faults` has the message of each error, and of each test that did not pass. */
    async run(args = [], env?) {
      const json = ["--json", windowsPath(scratch.path("r.json"))];
      const result = await node([WINDOWS_CLI, "run", ...json, PATIENT, ...args], env);
      if (!scratch.has("r.json")) throw new Error(`Exit code ${result.code}, and no report:\n${result.output}`);
      const report = JSON.parse(scratch.read("r.json"));
      const notPassed = report.tests.filter(({ outcome }) => outcome !== "passed");
      const faults = [...report.errors, ...notPassed].map(({ title = "error", message }) => `${title}: ${message}`);
      return { ...result, report, faults };
    },
    inConsole(cliArgs, more?) {
      const { file, args, env } = launch([WINDOWS_CLI, ...cliArgs], more);
      const session = openTerminal(file, args, { cwd: p.root, env });
      onTestFinished(() => session.child.kill(IS_WINE ? "SIGKILL" : undefined));
      return session;
    },
  };
}

/** Counts the copies of stay.cjs that are started with `env`, and ends those that are left after the test. */
export async function watchPrograms() {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket);
    socket.on("error", () => {}).resume();
    socket.write("seen");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return {
    env: { WATCHER_PORT: String(server.address().port) },
    counts: () => ({ started: sockets.length, running: sockets.filter((socket) => !socket.destroyed).length }),
  };
}
