import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { expectFault, folderWith, isRunning, project, resultOf, runAction, written, NOT_POSIX } from "./support.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.skipIf(NOT_POSIX)("words reach the program as they are, with no shell", async () => {
  const { stdout } = await resultOf(project().run(["printf", "<%s>", "$HOME", "a b", "*", "", "é;", ""]));
  expect(stdout).toBe("<$HOME><a b><*><><é;><>");
});

test.skipIf(NOT_POSIX)("the result and the exchange tell how it ended", async () => {
  const { run, tmp } = project();
  const line = "cat; echo $A >&2; exit 3";
  const { value, exchange } = await run(line, { stdin: "a\r\nb\r", env: { A: "1" } });
  const ending = { exitCode: 3, signal: null, stdout: "a\nb\r", stderr: "1\n" };
  expect(value).toEqual({ ...ending, files: {}, duration: expect.any(Number) });
  expect(exchange()).toEqual({
    kind: "run",
    command: line,
    folder: tmp,
    env: { A: "1" },
    stdin: "a\r\nb\r",
    ...ending,
  });
  expect(await resultOf(run("kill -TERM $$"))).toMatchObject({ exitCode: null, signal: "SIGTERM" });
});

test.skipIf(NOT_POSIX)("input is closed by default, and need not be read", async () => {
  const { run } = project();
  expect((await resultOf(run(["cat"]))).stdout).toBe("");
  expect((await resultOf(run(["test", "-c", "/dev/stdin"]))).exitCode).toBe(0);
  expect((await resultOf(run(["true"], { stdin: new Uint8Array(5 << 20) }))).exitCode).toBe(0);
});

test.skipIf(NOT_POSIX)("output can be opened by name, and large input and output flow together", async () => {
  const { run } = project();
  const named = await resultOf(run("echo a; echo b > /dev/stdout; echo c > /dev/stderr"));
  expect(named).toMatchObject({ exitCode: 0, stdout: "a\nb\n", stderr: "c\n" });
  const stdin = Array.from({ length: 300_000 }, (_, n) => `é${n}\0`).join("");
  const { stdout, stderr } = await resultOf(run(["tee", "/dev/stderr"], { stdin }));
  expect([stdout === stdin, stderr === stdin]).toEqual([true, true]);
  expect((await resultOf(run(["cat"], { stdin: "" }))).stdout).toBe("");
});

test.skipIf(NOT_POSIX)("an exit code is never taken for a signal, nor for a missing program", async () => {
  const { run } = project();
  for (const exitCode of [1, 126, 127, 143, 255])
    expect(await resultOf(run(`exit ${exitCode}`))).toMatchObject({ exitCode, signal: null });
  for (const name of ["INT", "PIPE", "ABRT", "KILL"])
    expect(await resultOf(run(`ulimit -c 0; kill -${name} $$`))).toMatchObject({
      exitCode: null,
      signal: `SIG${name}`,
    });
});

test.skipIf(NOT_POSIX)("a command has the environment of its moment, and nothing of the command before", async () => {
  const { run } = project();
  const variablesOf = async (env) => {
    const { stdout } = await resultOf(run([process.execPath, "-p", "JSON.stringify(process.env)"], { env }));
    const { YAMLSUITE_COMMAND_ID: _mark, ...variables } = JSON.parse(stdout);
    return variables;
  };
  const plain = await variablesOf({});
  const odd = { "a.b-c": "=x=\né", EMPTY: "", toString: "1", PERL5OPT: "-Mno::such", HOME: "/other" };
  expect(await variablesOf(odd)).toEqual({ ...plain, ...odd });
  const { PATH: _path, ...withoutPath } = plain;
  expect(await variablesOf({ PATH: null })).toEqual(withoutPath);
  vi.stubEnv("LATER", "1");
  expect(await variablesOf({})).toEqual({ ...plain, LATER: "1" });
});

test.skipIf(NOT_POSIX)("a command has the umask of its moment", async () => {
  const { run } = project();
  const before = process.umask(0o027);
  onTestFinished(() => void process.umask(before));
  expect((await resultOf(run("umask"))).stdout).toBe("0027\n");
  process.umask(0o002);
  expect((await resultOf(run("umask"))).stdout).toBe("0002\n");
  expect(process.umask(before)).toBe(0o002);
});

test.runIf(process.platform === "linux")("a command gets no descriptor of ours, and ignores no signal", async () => {
  const { run } = project();
  const neighbour = run(["sleep", "0.2"], { stdin: new Uint8Array(1 << 20) });
  const line = "ls /proc/$$/fd; true";
  expect((await resultOf(run(line))).stdout).toBe(execSync(line, { encoding: "utf8" }));
  const { stdout } = await resultOf(run(["grep", "-E", "^Sig(Ign|Blk)", "/proc/self/status"]));
  expect(stdout).toMatch(/^SigBlk:\s0+\nSigIgn:\s0+\n$/);
  await resultOf(neighbour);
});

test.skipIf(NOT_POSIX)("commands that run together each get their own input, output and exit code", async () => {
  const { run } = project();
  const numbers = Array.from({ length: 40 }, (_, n) => n);
  const textOf = (n) => `${n} `.repeat(n * 1000);
  const results = await Promise.all(numbers.map((n) => resultOf(run(`cat; exit ${n}`, { stdin: textOf(n) }))));
  expect(results.map(({ exitCode, stdout }) => [exitCode, stdout === textOf(exitCode)])).toEqual(
    numbers.map((n) => [n, true]),
  );
});

test.skipIf(NOT_POSIX)("a command that is aborted as it starts is ended", async () => {
  const controller = new AbortController();
  const { run } = project();
  await run(["true"]);
  const pending = run(["sleep", "600"], {}, controller.signal);
  await new Promise((resolve) => process.nextTick(resolve));
  controller.abort();
  const { exchange } = await expectFault(pending, "stopped before it ended", false);
  expect(exchange().signal).toBe("SIGTERM");
});

test.skipIf(NOT_POSIX)("colour is off unless the row asks, and null removes a variable", async () => {
  vi.stubEnv("FORCE_COLOR", "1");
  vi.stubEnv("MINE", "here");
  const line = 'echo "${NO_COLOR-no} ${FORCE_COLOR-no} ${MINE-no}"';
  const { run } = project();
  expect((await resultOf(run(line))).stdout).toBe("1 no here\n");
  expect((await resultOf(run(line, { env: { FORCE_COLOR: "2", MINE: null } }))).stdout).toBe("no 2 no\n");
});

test.skipIf(NOT_POSIX)("node_modules/.bin leads the PATH, the nearest first", async () => {
  const says = (word) => `#!/bin/sh\necho ${word}`;
  const top = folderWith({
    "node_modules/.bin/ls": says("far"),
    "node_modules/.bin/tool": says("far"),
    "app/node_modules/.bin/tool": says("near"),
  });
  const { run, actions } = project({}, join(top, "app"));
  expect((await resultOf(run(["ls"]))).stdout).toBe("far\n");
  expect((await resultOf(run("tool"))).stdout).toBe("near\n");
  expect(await actions.checkAhead(runAction(["tool"]))).toBeUndefined();
});

test.skipIf(NOT_POSIX)("./x is beside the test file, and a script runs with this Node and the loader", async () => {
  const { run, host, root } = project({
    "cli.js": "console.log(process.execPath, ...process.execArgv, process.env.LOADER, process.argv[2], process.cwd())",
    "tests/tool": "#!/bin/sh\necho tool$LOADER",
  });
  const { stdout } = await resultOf(run(["../cli.js", "--help"], { programFolder: "tests" }));
  expect(stdout).toBe(`${process.execPath} --no-deprecation on --help [tmp]\n`);
  expect((await resultOf(run(["./tool"], { programFolder: "tests" }))).stdout).toBe("tool\n");
  expect(host.filesSeen).toEqual([join(root, "cli.js"), join(root, "tests/tool")]);
});

test.skipIf(NOT_POSIX).each([
  [["no-such-program"], {}, 'Cannot find the program "no-such-program" in node_modules/.bin or on the PATH.', true],
  [["./gone.ts"], {}, 'Cannot find the program "./gone.ts": there is no file', true],
  [["true"], { files: [["a/../../b", ""]] }, '"a/../../b" leaves the case\'s folder', true],
  [["true"], { wantedFiles: ["../b"] }, "leaves the case's folder", true],
  [["true"], { cwd: ".." }, "leaves the case's folder", true],
  [["true"], { cwd: "gone" }, "there is no such folder", false],
  [["LEVEL=3", "true"], {}, "cannot start by setting LEVEL. Set it under env", true],
  [["out/built"], {}, 'Cannot find the program "out/built"', false],
  [["./plain.sh"], {}, "is not executable", false],
  [["./odd.sh"], {}, "the interpreter that its #! line names is missing", false],
  [["echo", "a\0b"], {}, "cannot hold a zero byte", false],
  [["true"], { cwd: "/a\0b" }, "cannot hold a zero byte", false],
  [["echo", "x".repeat(3 << 20)], {}, "too long for the system", false],
  [[""], { env: { PATH: "" } }, "The command is empty", false],
])("a mistake is named: %#", async (words, more, message, isKnownAhead) => {
  const { run, actions } = project({ "plain.sh": "true", "odd.sh": "#!/no/such/shell\n" });
  const outcome = await expectFault(run(words, more), message, true);
  expect(await actions.checkAhead(runAction(words, more))).toBe(isKnownAhead ? outcome.message : undefined);
});

test.skipIf(NOT_POSIX)("steps share a folder, whose files are read as output is", async () => {
  const { run } = project();
  await run(["true"], {
    files: [
      ["a/..b/in.txt", "x\r\n"],
      ["raw", new Uint8Array([255])],
    ],
  });
  const wantedFiles = ["a/..b/in.txt", "a/where", "raw", "gone", "raw/below"];
  const { files } = await resultOf(run("pwd > where", { cwd: "a", wantedFiles }));
  expect(files).toStrictEqual({ "a/..b/in.txt": "x\n", "a/where": "[tmp]/a\n", raw: new Uint8Array([255]) });
  await expectFault(run(["true"], { wantedFiles: ["a"] }), '"a" is a folder', false);
  await expectFault(run(["mkfifo", "pipe"], { wantedFiles: ["pipe"] }), '"pipe" is not a file', false);
  await expectFault(run(["true"], { files: [["pipe", ""]] }), 'Cannot write "pipe"', true);
});

test.skipIf(NOT_POSIX)("no link or absolute path leads out of the folder", async () => {
  const { run, tmp } = project();
  const outside = folderWith({ kept: "" });
  symlinkSync(outside, join(tmp, "out"));
  symlinkSync(join(outside, "new"), join(tmp, "dangling"));
  symlinkSync("target", join(tmp, "inner"));
  for (const name of ["out/a/b", "dangling", join(outside, "c")]) {
    await expectFault(run(["true"], { files: [[name, ""]] }), "leaves the case's folder", true);
  }
  await expectFault(run(["true"], { cwd: "out" }), "through a symbolic link", true);
  await expectFault(run(["true"], { wantedFiles: ["out/kept"] }), "through a symbolic link", true);
  await expectFault(run("ln -s loop loop", { wantedFiles: ["loop"] }), "leads back to itself", false);
  expect(readdirSync(outside)).toEqual(["kept"]);
  expect((await resultOf(run(["cat", "target"], { files: [["inner", "ok"]] }))).stdout).toBe("ok");
});

test.skipIf(NOT_POSIX)("a folder that is reached by a link is [tmp] in both spellings, and is made once", async () => {
  const { actions, tmp } = project();
  mkdirSync(join(tmp, "real"));
  symlinkSync("real", join(tmp, "link"));
  const tmpPath = vi.fn(() => join(tmp, "link"));
  const perform = actions.forAttempt(tmpPath);
  for (let step = 0; step < 2; step++) {
    const { stdout } = await resultOf(perform(runAction("pwd -L; pwd -P; echo ${PWD}2"), new AbortController().signal));
    expect(stdout).toBe(`[tmp]\n[tmp]\n${tmp}/link2\n`);
  }
  expect(tmpPath).toHaveBeenCalledOnce();
});

test.skipIf(NOT_POSIX)("endless output ends the command", async () => {
  await expectFault(project().run(["yes"]), "printed more than the limit of 64 MB", false);
});

test.skipIf(NOT_POSIX).each(["sleep 600 &", "sleep 600 >/dev/null 2>&1 &", "trap '' TERM; sleep 600 &"])(
  "what `%s` leaves behind ends with the step, also under a fake clock",
  async (line) => {
    const { run } = project();
    vi.useFakeTimers();
    const { stdout, exitCode } = await resultOf(run(`${line} echo $!`));
    expect([exitCode, isRunning(stdout)]).toEqual([0, false]);
  },
);

test.runIf(process.platform === "linux")("a daemon ends with its own step and no other", async () => {
  const { run, tmp } = project({
    "daemon.cjs": `const child = require("child_process").spawn("sleep", ["600"], { detached: true, stdio: "ignore" });
      child.unref(); console.log(String(child.pid));`,
  });
  const earlier = run("echo > started; until [ -e go ]; do sleep 0.02; done; sleep 600 &");
  await written(join(tmp, "started"));
  const controller = new AbortController();
  const later = run("echo $$ > later; exec sleep 600", {}, controller.signal);
  const laterPid = await written(join(tmp, "later"));
  const { stdout } = await resultOf(run(["./daemon.cjs"], { files: [["go", ""]] }));
  await resultOf(earlier);
  expect([isRunning(stdout), isRunning(laterPid)]).toEqual([false, true]);
  controller.abort();
  await later;
});

test.skipIf(NOT_POSIX).each([
  ["trap 'echo tidied; exit 1' TERM", { exitCode: 1, stdout: "tidied\n" }],
  ["trap '' TERM", { signal: "SIGKILL" }],
])("an abort asks first, and then kills: %s", async (trap, ending) => {
  const { run, tmp } = project();
  const controller = new AbortController();
  const pending = run(`${trap}; sleep 600 & echo $! > pid; wait`, {}, controller.signal);
  const pid = await written(join(tmp, "pid"));
  controller.abort();
  const { exchange } = await expectFault(pending, "stopped before it ended", false);
  expect(exchange()).toMatchObject(ending);
  expect(isRunning(pid)).toBe(false);
  await expectFault(run(["true"], {}, controller.signal), "stopped before it started", false);
});
