// A Redis that is small, full or slow.
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { numbered, suite, until } from "../support/project.ts";
import { redis, worker } from "./support.ts";

test("results that together exceed Redis's memory pass through it", async () => {
  const server = await redis(["--maxmemory", "8mb"]);
  const p = suite(numbered(100, () => "console.log('x'.repeat(150_000)); throw new Error('y'.repeat(150_000))"));
  await worker(p, server.url);
  const { code, report } = await p.run(["--queue", server.url]);
  expect([code, report.errors, report.summary.failed]).toEqual([1, [], 100]);
  await until(() => expect(server.keys()).toBe(""));
});

test("a Redis that fills up during a run, or is full before it, is named, and left without our keys", async () => {
  const server = await redis();
  const p = suite(numbered(5, () => "log(1); await sleep(600_000)"));
  await worker(p, server.url);
  const during = p.run(["--queue", server.url]);
  await until(() => expect(p.log()).toHaveLength(1));
  server.command("config", "set", "maxmemory", "1");
  const full = { code: 4, stderr: expect.stringMatching(/OOM[^]*maxmemory/) };
  expect(await during).toMatchObject(full);
  expect(await p.run(["--queue", server.url])).toMatchObject(full);
  await until(() => expect(server.keys()).toBe(""));
});

test("every key of a run expires, in case its controller and workers are all killed", async () => {
  const server = await redis();
  const p = suite(numbered(5, () => "log(1); await sleep(600_000)"));
  await worker(p, server.url);
  p.start(["run", "--queue", server.url]);
  await until(() => expect(p.log()).toHaveLength(1));
  const lasting =
    "local n = 0; for _, key in ipairs(redis.call('keys', '*')) do if redis.call('ttl', key) == -1 then n = n + 1 end end; return n";
  await until(() => expect(server.command("eval", lasting, "0")).toBe("0"));
  expect(server.keys()).toMatch(/:events$/m);
});

test("a case runs once although Redis pauses for 4 s", async () => {
  const server = await redis();
  const p = suite({ t: "log(1); await sleep(8000)" });
  await Promise.all([worker(p, server.url), worker(p, server.url)]);
  const run = p.run(["--queue", server.url]);
  await until(() => expect(p.log()).toHaveLength(1));
  // Late enough for a lock that is seldom renewed to be near its end.
  await sleep(1100);
  server.child.kill("SIGSTOP");
  await sleep(4000);
  server.child.kill("SIGCONT");
  expect([(await run).code, p.log()]).toEqual([0, ["1"]]);
});
