// What must be the same however a run is spread over machines.
import { expect, test } from "vitest";
import { LOG, isAlive, numbered, rows, suite, until } from "../support/project.ts";
import { redis, sshd, worker } from "./support.ts";

const outline = ({ exitCode, summary, tests }) => ({
  exitCode,
  summary,
  tests: tests.map(({ id, outcome, message }) => [id, outcome, message]),
});

test("1,000 cases come out the same locally, in shards, over ssh, and through a queue that loses a worker", async () => {
  const row = (n) =>
    n % 97 === 0
      ? { js: `return ${n}`, $expect: 0 }
      : n % 101 === 0
        ? { $skip: "later" }
        : "if (process.env.PACE) { log(process.ppid); await sleep(5) }";
  const p = suite(numbered(500, row), { "sub/test_b.yml": rows(numbered(500, row)) });
  const local = outline((await p.run()).report);
  expect(local.summary).toMatchObject({ passed: 982, failed: 10, skipped: 8 });

  for (const shard of [1, 2, 3]) await p.cli(["run", "--shard", `${shard}/3`, "--json", `${shard}.json`]);
  expect(
    outline(JSON.parse((await p.cli(["merge-reports", "1.json", "2.json", "3.json", "--json", "-"])).stdout)),
  ).toEqual(local);

  expect(outline((await p.run((await sshd()).args("ssh=one", "ssh=two"))).report)).toEqual(local);

  const server = await redis();
  const [doomed] = await Promise.all([1, 2, 3].map(() => worker(p, server.url, { env: { PACE: "1" } })));
  const queued = p.run(["--queue", server.url]);
  await until(() => expect(p.log()).toContain(String(doomed.child.pid)));
  doomed.child.kill("SIGKILL");
  expect(outline((await queued).report)).toEqual(local);
  await until(() => expect(server.keys()).toBe(""));
});

test.each([["ssh"], ["queue"]])("Ctrl-C over %s tears down, exits with 2 and leaves no test process", async (mode) => {
  const p = suite(
    { t: "log(process.pid); await sleep(600_000)" },
    {
      "conftest.ts": `${LOG}export const fixtures = { f: [async ({}, use) => { await use(1); log("down"); }, { auto: true }] };`,
    },
  );
  const server = mode === "queue" ? await redis() : undefined;
  if (server) await worker(p, server.url);
  const { child, done } = p.start([
    "run",
    ...(server ? ["--queue", server.url] : (await sshd()).args(`ssh=one//env:LOG=${p.path("log")}`)),
  ]);
  await until(() => expect(p.log()).toHaveLength(1));
  child.kill("SIGINT");
  expect([(await done).code, p.log()[1]]).toEqual([2, "down"]);
  await until(() => expect([isAlive(p.log()[0]), server?.keys() ?? ""]).toEqual([false, ""]));
});
