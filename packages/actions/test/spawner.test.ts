// What only the spawner does. run.test.ts has what it shares with Node's own way to start a command.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Spawner } from "../src/process/spawner.ts";
import { encodeChanges, readReplies } from "../src/process/spawner-messages.ts";
import { expectFault, isRunning, project, resultOf, written } from "./support.ts";

const parentOf = async (run) => Number((await resultOf(run("echo $PPID"))).stdout);

function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/status`, "utf8");
  } catch {
    return "";
  }
}

describe.runIf(process.platform === "linux" && existsSync("/usr/bin/perl"))("on Linux", () => {
  test("one spawner starts every command, and keeps no descriptor of those that have ended", async () => {
    const { run } = project();
    const spawner = await parentOf(run);
    expect(readFileSync(`/proc/${spawner}/cmdline`, "utf8")).toMatch(/^yamlsuite spawner/);
    for (let round = 0; round < 20; round++) {
      await Promise.all([run(["true"]), run("sleep 600 >/dev/null 2>&1 &", { stdin: "unread" }), run(["out/missing"])]);
      await run(["true"]);
    }
    expect(await parentOf(run)).toBe(spawner);
    expect(readdirSync(`/proc/${spawner}/fd`).length).toBeLessThan(30);
  });

  test("input can be opened by name", async () => {
    expect((await resultOf(project().run(["cat", "/dev/stdin"], { stdin: "x" }))).stdout).toBe("x");
  });

  test("a real-time signal is not taken for a clean exit", async () => {
    expect(await resultOf(project().run("kill -40 $$"))).toMatchObject({ exitCode: null, signal: "SIG40" });
  });

  test("if it is killed, its commands fail and end, and the next gets a new one", async () => {
    const { run, tmp } = project();
    const first = await parentOf(run);
    const neighbour = run("echo $$ > neighbour; exec sleep 600");
    await written(join(tmp, "neighbour"));
    await expectFault(run("echo $$ > killer; kill -9 $PPID; exec sleep 600"), "how the command ended is not", false);
    await expectFault(neighbour, "how the command ended is not known", false);
    const pids = await Promise.all(["neighbour", "killer"].map((name) => written(join(tmp, name))));
    await expect.poll(() => pids.filter(isRunning)).toEqual([]);
    expect([first, process.pid]).not.toContain(await parentOf(run));
  });

  test("a spare that is killed as it waits is replaced", async () => {
    const { run } = project();
    const spawner = await parentOf(run);
    const isChild = (pid) => statusOf(pid).includes(`\nPPid:\t${spawner}\n`);
    const [spare] = readdirSync("/proc").map(Number).filter(isChild);
    expect(isRunning(spare)).toBe(true);
    process.kill(spare, "SIGKILL");
    await expect.poll(() => existsSync(`/proc/${spare}`)).toBe(false);
    expect(await parentOf(run)).toBe(spawner);
  });

  test("it is not ready where there is no Perl", async () => {
    expect(await new Spawner("/no/such/perl").isReady).toBe(false);
  });
});

test("only changed variables are sent", () => {
  const before = { SAME: "1", CHANGED: "1", GONE: "1", UNSET: "1", NEVER: undefined };
  const after = { SAME: "1", CHANGED: "", UNSET: undefined, NEW: "a=b" };
  expect(encodeChanges(before, after)).toBe("GONE\0UNSET\0CHANGED=\0NEW=a=b\0");
});

test("replies are the same wherever their bytes are cut", () => {
  const bytes = Buffer.from([0, 0, 1, 0, 2, 0, 0, 0, 2, 104, 105, 0, 0, 0, 7, 4, 0, 0, 0, 0]);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const replies = [];
    const note = (id, kind, content) => replies.push([id, kind, content.toString()]);
    const left = readReplies(bytes.subarray(0, cut), note);
    expect(readReplies(Buffer.concat([left, bytes.subarray(cut)]), note)).toHaveLength(0);
    expect(replies).toEqual([
      [256, 2, "hi"],
      [7, 4, ""],
    ]);
  }
});
