import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { LOG, isAlive, numbered, project, rows, start, suite, until } from "../support/project.ts";
import { PASSWORD, freePort, startRedis, startSshd } from "../support/servers.mjs";

const redis = () => startRedis(onTestFinished);
const sshd = () => startSshd(onTestFinished);

/** A queue worker in a checkout of its own. */
async function worker(p, url, { changes = {}, env = {} } = {}) {
  const checkout = project();
  cpSync(p.root, checkout.root, { recursive: true });
  const started = checkout.write(changes).start(["worker", "--queue", url], { env: { LOG: p.path("log"), ...env } });
  await until(() => expect(started.output.stdout).toContain("waiting for runs"));
  return started;
}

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

const SHARED = {
  "package.json": "{}",
  "conftest.ts": `${LOG}export const addOptions = (parser) => parser.addOption("--api", { parse: (text) => new URL(text) });
    export const sessionStart = () => { process.env.FROM_HOOK = "set"; };
    export const collectFile = (path) => path.endsWith(".list") && [{ name: "custom", run() {} }];
    export const fixtures = {
      once: [async ({}, use) => { log("set up"); await use({ big: 2n ** 64n }); }, { scope: "run" }],
      size: [({ param }, use) => use(param), { params: [1, 2] }],
    };`,
  "yamlsuite.managers.ts":
    'export const script = ({ config, once, size, testInfo }) => [config.getOption("--api").host, process.env.FROM_HOOK, once.big, testInfo.n * size > 0];',
  "test_a.yml": "tests:\n- t: {$matrix: {n: [1, 2]}, $expect: [h, set, 18446744073709551616, true]}\n",
  "test_b.ts": "export function testCode({ once }) { return once.big > 0; }",
  "a.list": "",
};

async function expectSharedToWork(p, args) {
  const { report } = await p.run(["--api", "http://h/", ...args]);
  expect([report.errors, report.summary.passed, report.exitCode, p.log()]).toEqual([[], 6, 0, ["set up"]]);
}

describe("ssh", () => {
  test("options, hooks' variables, run fixtures and every kind of test reach the hosts", async () => {
    await expectSharedToWork(suite({}, SHARED), (await sshd()).args("2*ssh=one", "ssh=two"));
  });

  test("copies into a folder of its own, deletes only there, and quotes every value", async () => {
    const { args, chdir, path } = await sshd();
    const p = suite(
      {
        t: "console.log(process.cwd(), process.env.V, std.fs.readdirSync('.').filter((name) => /txt/.test(name)).join())",
      },
      { "old.txt": "", "big.txt": "", "new.txt": "" },
    );
    p.write({ "yamlsuite.config.yml": `${p.read("yamlsuite.config.yml")}rsyncignore: [big.*]\n` });
    writeFileSync(`${chdir}/mine`, "");
    await p.run(args("ssh=one"));
    rmSync(p.path("old.txt"));
    const { byTitle } = await p.run(args("ssh=one//env:V=$(touch pwned) 'a'"));
    expect(byTitle.t.stdout.replace(/yamlsuite-[\w-]{12}\/project/, "OURS")).toBe(
      `${chdir}/OURS $(touch pwned) 'a' new.txt\n`,
    );
    expect([readdirSync(chdir).length, existsSync(`${chdir}/mine`), existsSync(path("pwned")), p.has("pwned")]).toEqual(
      [2, true, false, false],
    );
  });

  test("--rsyncdir copies a folder beside the root, and --dist each labels the hosts", async () => {
    const p = project({
      "suite/yamlsuite.config.yml": "test_types:\n- T: {method: ../lib/h.ts#h}\n",
      "suite/test_a.yml": rows({ t: {} }),
      "lib/h.ts": "export const h = () => process.env.OK === '1';",
    });
    const { report } = await p.run([
      ...(await sshd()).args("ssh=one//env:OK=1", "ssh=two"),
      "--rsyncdir",
      "lib",
      "--dist",
      "each",
    ]);
    expect(report.tests).toMatchObject([
      { target: "ssh=one", outcome: "passed" },
      { target: "ssh=two", outcome: "failed" },
    ]);
  });

  test.each([
    ["down", /Connection refused/],
    ["stranger", /Host key verification failed/],
    ["one//node=absent", /absent/],
  ])("ssh=%s is a clear error", async (host, reason) => {
    const { code, stderr } = await suite({ t: "" }).run((await sshd()).args(`ssh=${host}`));
    expect([code, stderr]).toEqual([4, expect.stringMatching(reason)]);
  });

  test("when a host drops, its unstarted cases go to the other", async () => {
    const p = suite(
      numbered(
        40,
        () =>
          "log(testInfo.title); await sleep(100); if (process.env.DROPS) { process.kill(process.ppid, 'SIGKILL'); await sleep(60_000) }",
      ),
    );
    const env = `//env:LOG=${p.path("log")}`;
    const { code, report } = await p.run((await sshd()).args(`ssh=one${env}//env:DROPS=1`, `ssh=two${env}`));
    expect([code, report.summary.passed, report.summary.errors, p.log().length]).toEqual([1, 39, 1, 40]);
    expect(report.warnings).toMatchObject([{ message: expect.stringContaining("Lost the worker on ssh=one") }]);
  });
});

describe("the queue", () => {
  test("options, hooks' variables, run fixtures and every kind of test reach a worker that joins late", async () => {
    const [p, { url }] = [suite({}, SHARED), await redis()];
    await Promise.all([
      expectSharedToWork(p, ["--queue", url]),
      until(() => expect(p.log()).toHaveLength(1)).then(() => worker(p, url)),
    ]);
  });

  test("runs that share a Redis do not mix, and no data, !env value or password travels or shows", async () => {
    const server = await redis();
    const make = (answer) =>
      suite(
        {},
        {
          "test_a.yml": `tests:\n- t: {js: return testInfo.v.length + ${answer}, v: !env TOKEN, $tags: !env TOKEN, $expect: }\n`,
        },
      );
    const [projects, env, traffic] = [
      [make(100), make(200)],
      { TOKEN: "top-secret" },
      start("redis-cli", [...server.cliArgs, "monitor"], { cwd: "/" }).output,
    ];
    const workers = await Promise.all(projects.map((p) => worker(p, server.url, { env })));
    const runs = await Promise.all(
      projects.map((p) => p.run(["--queue", server.url, "--update", "--event-log", "events"], { env })),
    );
    expect([
      runs.map(({ code }) => code),
      projects.map((p) => /\$expect: (\d+)/.exec(p.read("test_a.yml"))[1]),
    ]).toEqual([
      [0, 0],
      ["110", "210"],
    ]);
    expect(traffic.stdout).toContain("test_a.yml");
    expect(traffic.stdout).not.toMatch(new RegExp(`top-secret|testInfo|${PASSWORD}`));
    expect(
      [...runs.map(({ all }) => all), ...workers.map(({ output }) => output.stdout), projects[0].read("events")].join(),
    ).not.toContain(PASSWORD);
    await until(() => expect(server.keys()).toBe(""));
  });

  test("an option from !env is filled in by the worker, which refuses a run if it lacks such a variable", async () => {
    const p = suite(
      { t: "log(config.getOption('--token'))" },
      { "conftest.ts": 'export const addOptions = (parser) => parser.addOption("--token");' },
    );
    p.write({ "yamlsuite.config.yml": `${p.read("yamlsuite.config.yml")}addargs: [--token, !env [TOKEN, none]]\n` });
    const { url } = await redis();
    const run = () => p.run(["--queue", url, "--queue-wait", "2"], { env: { TOKEN: "the controller's" } });
    await worker(p, url);
    expect(await run()).toMatchObject({ code: 4, stderr: expect.stringContaining("TOKEN is not set there") });
    await worker(p, url, { env: { TOKEN: "the worker's" } });
    expect([(await run()).code, p.log()]).toEqual([0, ["the worker's"]]);
  });

  test("a Redis that forgets the run is an error, not a wait", async () => {
    const [p, { url, cliArgs }] = [suite(numbered(5, () => "log(1); await sleep(600_000)")), await redis()];
    await worker(p, url);
    const run = p.run(["--queue", url]);
    await until(() => expect(p.log()).toHaveLength(1));
    await start("redis-cli", [...cliArgs, "flushall"], { cwd: "/" }).done;
    expect(await run).toMatchObject({ code: 4, stderr: expect.stringContaining("no longer knows this run") });
  });

  test("a worker whose files differ refuses the work", async () => {
    const [p, { url }] = [suite({ t: "log(1)" }), await redis()];
    await worker(p, url, { changes: { "test_a.yml": rows({ t: "log(2)" }) } });
    expect(await p.run(["--queue", url, "--queue-wait", "2"])).toMatchObject({
      code: 4,
      stderr: expect.stringMatching(/files differ.*test_a.yml[^]*refused the run/),
    });
    expect(p.log()).toEqual([]);
  });

  test("a case that keeps killing workers fails, and one that crashes its process is handled there", async () => {
    const [p, { url }] = [
      suite({
        killer: "process.kill(process.ppid, 'SIGKILL'); await sleep(60_000)",
        crashes: "process.exit(1)",
        fine: "",
      }),
      await redis(),
    ];
    await Promise.all([1, 2, 3].map(() => worker(p, url)));
    const { outcomes, byTitle } = await p.run(["--queue", url]);
    expect([outcomes, byTitle.killer.message]).toEqual([
      { killer: "failed", crashes: "failed", fine: "passed" },
      expect.stringContaining("workers in a row died"),
    ]);
  });

  test("a worker that is asked to leave finishes its batch, and a fault in its last teardown fails the run", async () => {
    const conftest =
      'export const fixtures = { f: [async ({}, use) => { await use(1); throw new Error("late"); }, { auto: true, scope: "worker" }] };';
    const [p, { url }] = [
      suite(
        numbered(30, () => "log(process.ppid); await sleep(100)"),
        { "conftest.ts": conftest },
      ),
      await redis(),
    ];
    const [leaver] = await Promise.all([worker(p, url), worker(p, url)]);
    const run = p.run(["--queue", url]);
    await until(() => expect(p.log()).toContain(String(leaver.child.pid)));
    leaver.child.kill("SIGTERM");
    const { code, report } = await run;
    expect([(await leaver.done).code, code, report.summary.passed, report.errors.length, p.log().length]).toEqual([
      0, 1, 30, 1, 30,
    ]);
  });

  test("no Redis, a wrong password, no worker and a Redis that dies are clear errors", async () => {
    const [p, server] = [suite({ t: "log(1); await sleep(600_000)" }), await redis()];
    const attempts = [
      [
        `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`,
        /Cannot reach Redis at redis:\/\/127.0.0.1:\d+: ECONNREFUSED/,
      ],
      [server.url.replace(PASSWORD, `${PASSWORD}x`), /Cannot reach Redis.*WRONGPASS/],
      [server.url.replace(PASSWORD, `${PASSWORD}/#`), /not a Redis URL/],
      [server.url, /No worker has taken the run/],
    ];
    for (const [url, message] of attempts) {
      const { code, all, stderr } = await p.run(["--queue", url, "--queue-wait", "1"]);
      expect([code, stderr, all.includes(PASSWORD), server.keys()]).toEqual([
        4,
        expect.stringMatching(message),
        false,
        "",
      ]);
    }
    await worker(p, server.url);
    const run = p.run(["--queue", server.url]);
    await until(() => expect(p.log()).toHaveLength(1));
    server.child.kill("SIGKILL");
    expect(await run).toMatchObject({ code: 4, stderr: expect.stringContaining("Lost Redis") });
  });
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
