// What is copied to a host, and what is removed from it.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, rows, suite } from "../support/project.ts";
import { sshd } from "./support.ts";

const config = (method) => `test_types:\n- T: {method: ${method}}\n`;

test("the host runs an edit that kept the file's size and time", async () => {
  const { args } = await sshd();
  const p = project({ "yamlsuite.config.yml": config("h.ts#h"), "test_a.yml": rows({ t: { $expect: 1 } }) });
  const outcomes = [];
  for (const answer of [1, 2]) {
    p.write({ "h.ts": `export const h = () => ${answer};` });
    utimesSync(p.path("h.ts"), 1e9, 1e9);
    outcomes.push((await p.run(args("ssh=one"))).outcomes.t);
  }
  expect(outcomes).toEqual(["passed", "failed"]);
});

test("files that become ignored are removed from the host, and its cache stays", async () => {
  const { args, chdir } = await sshd();
  const p = suite({ t: "" }, { ".env": "", "keys/a": "", "sub/.env": "", "sub/kept": "" });
  await p.run(args("ssh=one"));
  const there = (name) => join(chdir, readdirSync(chdir)[0], "project", name);
  mkdirSync(there(".yamlsuite_cache/own"), { recursive: true });
  const present = () =>
    [".env", "keys", "sub/.env", "sub/kept", ".yamlsuite_cache/own"].filter((name) => existsSync(there(name)));
  expect(present()).toHaveLength(5);
  p.write({ "yamlsuite.config.yml": `${p.read("yamlsuite.config.yml")}rsyncignore: [.env, keys/]\n` });
  await p.run(args("ssh=one"));
  expect(present()).toEqual(["sub/kept", ".yamlsuite_cache/own"]);
});

test("a folder that --rsyncdir no longer names cannot be imported from an earlier copy", async () => {
  const { args } = await sshd();
  const p = project({
    "suite/yamlsuite.config.yml": config("h.ts#h"),
    "suite/test_a.yml": rows({ t: {} }),
    "suite/h.ts": 'export { h } from "../lib/h.ts";',
    "lib/h.ts": "export const h = () => {};",
    "data/a": "",
  });
  expect((await p.run([...args("ssh=one"), "--rsyncdir", "data", "--rsyncdir", "lib"])).code).toBe(0);
  expect((await p.run([...args("ssh=one"), "--rsyncdir", "data"])).code).toBe(4);
});

test.each([
  ["hoisted", "node_modules/dep", 'import dep from "dep"; export const h = () => dep;', 4],
  ["linked", "libs/dep", 'export const h = async () => (await import("dep")).default;', 1],
])("a %s dependency that the host lacks points to --rsyncdir, which mends it", async (kind, folder, handler, code) => {
  const { args } = await sshd();
  const p = project({
    "app/package.json": "{}",
    "app/yamlsuite.config.yml": config("h.ts#h"),
    "app/test_a.yml": rows({ t: { $expect: 7 } }),
    "app/h.ts": handler,
    [`${folder}/index.js`]: "module.exports = 7;",
  });
  if (kind === "linked") {
    mkdirSync(p.path("app/node_modules"));
    symlinkSync("../../libs/dep", p.path("app/node_modules/dep"));
  }
  expect(await p.run(args("ssh=one"), { cwd: "app" })).toMatchObject({
    code,
    all: expect.stringContaining("Give --rsyncdir"),
  });
  expect((await p.run([...args("ssh=one"), "--rsyncdir", ".."], { cwd: "app" })).code).toBe(0);
});

test.each([
  ["all but the three newest idle ones", [0, 0, 0, 0, 2, 3, 4], [5, 6]],
  ["those unused for a week", [6 * 24], [8 * 24]],
])("of other copies on the host, %s are removed", async (_name, keptHours, removedHours) => {
  const { args, chdir } = await sshd();
  function folder(name, hours, inside = ["project", "runtime"]) {
    for (const entry of inside) mkdirSync(join(chdir, name, entry), { recursive: true });
    const time = new Date(Date.now() - hours * 3_600_000);
    utimesSync(join(chdir, name), time, time);
    return name;
  }
  const copies = [...keptHours, ...removedHours].map((hours, n) => folder(`yamlsuite-Ab_-0000000${n}`, hours));
  const notOurs = [folder("yamlsuite-experimental", 999, ["project"]), folder("yamlsuite-mine", 999)];
  expect((await suite({ t: "" }).run(args("ssh=one"))).code).toBe(0);
  const made = [...copies, ...notOurs];
  const [own] = readdirSync(chdir).filter((name) => !made.includes(name));
  expect([made.filter((name) => existsSync(join(chdir, name))), readdirSync(join(chdir, own))]).toEqual([
    [...copies.slice(0, keptHours.length), ...notOurs],
    ["project", "runtime"],
  ]);
});

/** The environment of a run whose `rsync` is this shell script. In it, `$RSYNC` is the real one. */
function withRsync(script) {
  const bin = project({ rsync: `#!/bin/sh\n${script}\n` });
  chmodSync(bin.path("rsync"), 0o755);
  const RSYNC = execFileSync("sh", ["-c", "command -v rsync"], { encoding: "utf8" }).trim();
  return { env: { RSYNC, PATH: `${bin.root}:${process.env.PATH}` } };
}

test.each([
  ["reports files that vanished", '"$RSYNC" "$@" && exit 24'],
  [
    "takes quotes in -e as ordinary characters",
    `for word; do [ "$last" = -e ] && case $word in *[\\'\\"]*) exit 14;; esac; last=$word; done; exec "$RSYNC" "$@"`,
  ],
])("an rsync that %s serves", async (_name, script) => {
  expect((await suite({ t: "" }).run((await sshd()).args("ssh=one"), withRsync(script))).code).toBe(0);
});

test("a failed copy blames a missing rsync only when it is missing", async () => {
  const p = suite({ t: "" });
  const login = "case $SSH_ORIGINAL_COMMAND in *--server*) PATH=/nowhere;; esac";
  const missing = await p.run((await sshd({ login })).args("ssh=one"));
  const unreadable = await p.run((await sshd()).args("ssh=one"), withRsync("echo 'a: denied' >&2; exit 23"));
  expect([missing, unreadable]).toMatchObject([
    { code: 4, stderr: expect.stringContaining("Install rsync on one") },
    { code: 4, stderr: expect.stringMatching(/a: denied[^]*rsyncignore/) },
  ]);
});
