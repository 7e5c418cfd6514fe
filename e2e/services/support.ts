// What the tests of ssh and of the queue share.
import { cpSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { LOG, project, until } from "../support/project.ts";
import { startRedis, startSshd } from "../support/servers.mjs";

export const redis = (options?) => startRedis(onTestFinished, options);
export const sshd = (options?) => startSshd(onTestFinished, options);

/** A queue worker in a checkout of its own. */
export async function worker(p, url, { changes = {}, env = {} } = {}) {
  const checkout = project();
  cpSync(p.root, checkout.root, { recursive: true });
  const started = checkout.write(changes).start(["worker", "--queue", url], { env: { LOG: p.path("log"), ...env } });
  await until(() => expect(started.output.stdout).toContain("waiting for runs"));
  return started;
}

export const SHARED = {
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

export async function expectSharedToWork(p, args) {
  const { report } = await p.run(["--api", "http://h/", ...args]);
  expect([report.errors, report.summary.passed, report.exitCode, p.log()]).toEqual([[], 6, 0, ["set up"]]);
}
