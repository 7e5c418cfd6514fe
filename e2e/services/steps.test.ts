// Steps, secrets, profiles, dotenv files and services, over real ssh and through the real queue.
import { expect, test } from "vitest";
import { NOTES_SERVICE, NOTES_SOURCE, notesServer } from "../support/notes.ts";
import { project, start, until } from "../support/project.ts";
import { redis, sshd, worker } from "./support.ts";

const SECRET = 'Zq9x p@ss/"Wv7k&Jm3t';

/** Its letters and digits survive every escaping. In base64 it has three spellings, by the number of bytes before it. */
const SPELLINGS = [
  ...SECRET.match(/\w{4}/g),
  ...[0, 1, 2].map((skipped) => btoa(SECRET.slice(skipped)).slice(0, 16)),
  Buffer.from(SECRET).toString("hex"),
];
const leaksIn = (text) => SPELLINGS.filter((spelling) => text.includes(spelling));

const TESTS = `$setup:
- $http: {method: POST, url: /login, json: {password: open sesame}}
  $expect: {body: {token: !save token}}
tests:
- passes:
    $steps:
    - $http: {method: POST, url: /notes, auth: {bearer: !ref token}, json: {text: !ref key, place: !ref place}}
      $expect: {body: {id: !save id, text: !secret KEY, place: far}}
    - $run: [./length.js, !ref key]
      $expect: {stdout: "${SECRET.length} from the file\\n"}
    $finally:
    - $http: {method: DELETE, url: !fill "/notes/{id}", auth: {bearer: !ref token}}
- request:
    $http: {method: POST, url: !fill "/echo/{key}", auth: {basic: [me, !ref key]}, json: {k: !ref key}}
    $expect: {body: {}}
- command: {$run: [node, -p, "process.argv[1]", !ref key], $expect: {stdout: no}}
- printed: {$call: [node:console#log, !ref key], $expect: 1}
- update: {$call: [node:util#format, !ref key], $expect: }
- in the id: {$each: [{k: !secret KEY}], $call: [node:util#format, !ref k]}
`;

function withSecret(url) {
  return project({
    "package.json": "{}",
    "yamlsuite.config.yml": `${NOTES_SERVICE}vars: {key: !secret [KEY, unset], place: near}
rsyncignore: [.env.far]
profiles:
  far: {dotenv: .env.far, services: {api: null}, http: {base_url: "${url}"}, vars: {place: far}}
`,
    ".env.far": `KEY='${SECRET}'\nNOTE=from the file\n`,
    "server.cjs": NOTES_SOURCE,
    "length.js": "console.log(process.argv[2].length, process.env.NOTE);",
    "test_a.yml": TESTS,
  });
}

async function expectStepsToWork(p, heard, args) {
  const { outcomes, report, all } = await p.run(["--profile", "far", "--show-secrets", "--update", "-vv", ...args]);
  expect([report.errors, report.warnings]).toEqual([[], []]);
  expect(Object.values(outcomes)).toEqual(["passed", "failed", "failed", "failed", "failed", "passed"]);
  expect(heard).toEqual(expect.arrayContaining(["DELETE /notes/1", `POST /echo/${encodeURIComponent(SECRET)}`]));
  expect(all).toContain("/echo/***");
  expect(leaksIn(all + JSON.stringify(report) + p.read("test_a.yml"))).toEqual([]);
}

test("over ssh, the host gets the profile and the variables of a dotenv file that is not copied", async () => {
  const { url, heard } = await notesServer();
  await expectStepsToWork(withSecret(url), heard, (await sshd()).args("ssh=one"));
});

test("through the queue, a worker reads its own dotenv file, and no spelling of a secret passes through Redis", async () => {
  const [{ url, heard }, server] = [await notesServer(), await redis()];
  const p = withSecret(url);
  const traffic = start("redis-cli", [...server.cliArgs, "monitor"], { cwd: p.root }).output;
  await until(() => expect(traffic.stdout).toContain("OK"));
  const { output } = await worker(p, server.url);
  await expectStepsToWork(p, heard, ["--queue", server.url, "--var", `typed=${SECRET}`]);
  server.command("echo", "the run is over");
  await until(() => expect(traffic.stdout).toContain("the run is over"));

  // Some values travel packed, as base64, which may hold text of two bytes a character.
  const unpacked = traffic.stdout.match(/[\w+/]{16,}/g).map((text) => Buffer.from(text, "base64").toString("latin1"));
  const everything = [traffic.stdout, ...unpacked, output.stdout, output.stderr].join("\n").replaceAll("\0", "");
  expect(everything).toContain("/echo/***");
  expect([leaksIn(everything), everything.includes("from the file")]).toEqual([[], false]);
});

test("a queue worker that lacks the dotenv file refuses the run, and does not fall back on a default", async () => {
  const [{ url, heard }, server] = [await notesServer(), await redis()];
  const p = withSecret(url).write({ "test_a.yml": 'tests: [{a: {$http: !fill "/echo/{key}"}}]' });
  await worker(p, server.url, { changes: { ".env.far": "" } });
  const { code, stderr } = await p.run(["--profile", "far", "--queue", server.url, "--queue-wait", "2"]);
  expect([code, stderr, heard]).toEqual([4, expect.stringContaining("KEY is not set there"), []]);
});

test.each([["ssh"], ["queue"]])("a service is warned of over %s", async (mode) => {
  const p = withSecret("http://127.0.0.1:1").write({ "test_a.yml": "tests: [{a: {$http: /health}}]" });
  const server = mode === "queue" ? await redis() : undefined;
  if (server) await worker(p, server.url);
  const { report } = await p.run(server ? ["--queue", server.url] : (await sshd()).args("ssh=one"));
  // These workers are on this machine after all, and so do reach it.
  expect(report).toMatchObject({
    summary: { passed: 1 },
    warnings: [{ line: 2, message: expect.stringMatching(/"api" runs on this machine.*cannot reach it/) }],
  });
});
