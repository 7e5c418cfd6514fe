import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { numbered, project, rows, suite } from "../support/project.ts";
import { SHARED, expectSharedToWork, sshd } from "./support.ts";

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
  expect([readdirSync(chdir).length, existsSync(`${chdir}/mine`), existsSync(path("pwned")), p.has("pwned")]).toEqual([
    2,
    true,
    false,
    false,
  ]);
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
