import { expect, test } from "vitest";
import { numbered, rows, start, suite, until } from "../support/project.ts";
import { PASSWORD, freePort } from "../support/servers.mjs";
import { SHARED, expectSharedToWork, redis, worker } from "./support.ts";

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
  expect([runs.map(({ code }) => code), projects.map((p) => /\$expect: (\d+)/.exec(p.read("test_a.yml"))[1])]).toEqual([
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
