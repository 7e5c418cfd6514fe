import { expect, test } from "vitest";
import { API_REPORT, apiProject } from "../support/api.ts";
import { project } from "../support/project.ts";
import { redis, sshd, worker } from "./support.ts";

test("OpenAPI coverage comes back over ssh", async () => {
  const [p, server] = [await apiProject(), await sshd()];
  expect((await p.run(server.args("ssh=one"))).report).toMatchObject(API_REPORT);
});

test("OpenAPI coverage comes back through the queue, and a worker with another document refuses", async () => {
  const [p, { url }] = [await apiProject(), await redis()];
  const [, other] = await Promise.all([worker(p, url), worker(p, url, { changes: { "api/book.yml": "{}" } })]);
  expect((await p.run(["--queue", url])).report).toMatchObject(API_REPORT);
  await expect.poll(() => other.output.stdout).toContain("differ from the controller's: api/book.yml");
});

test("a queue worker with one more file under a glob refuses", async () => {
  const p = project({
    "test_a.yml": "tests:\n- t:\n    $each: !include spec/*.json\n    $call: [node:path#basename, !ref path]\n",
    "spec/a.json": '[{"path": "a"}]',
  });
  const { url } = await redis();
  await worker(p, url, { changes: { "spec/b.json": '[{"path": "b"}]' } });
  expect(await p.run(["--queue", url, "--queue-wait", "3"])).toMatchObject({
    code: 4,
    all: expect.stringContaining("differ from the controller's: spec/b.json"),
  });
});
