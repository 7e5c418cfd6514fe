// vars, profiles, dotenv files and secrets.
import { once } from "node:events";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { notesServer } from "../support/notes.ts";
import { project } from "../support/project.ts";

const SHOW = "tests: [{a: {$call: [node:util#format, '%s %s', !ref who, !env PLACE], $expect: ''}}]";
const shown = ({ report }) => /is '(.*?)'/.exec(report.tests[0]?.message)?.[1] ?? report.errors[0].message;

test("--var outranks a profile, which outranks the config, and the environment outranks dotenv files", async () => {
  const p = project({
    "yamlsuite.config.yml": `dotenv: [.env, .env.absent]
vars: {who: !env WHO}
profiles:
  stage: {dotenv: .env.stage, vars: {who: stage}}
  other: {vars: {who: !secret NOT_SET}}
`,
    ".env": "\ufeffWHO=ann\r\nexport PLACE='at home' # comment\r\n",
    ".env.stage": "PLACE=staging",
    "more.env": "PLACE=more",
    "test_a.yml": SHOW,
  });
  const plain = await p.run();
  expect([shown(plain), plain.report.warnings]).toEqual(["ann at home", []]);
  expect(shown(await p.run([], { env: { WHO: "real" } }))).toBe("real at home");
  expect(shown(await p.run(["--profile", "stage"]))).toBe("stage staging");
  expect(shown(await p.run(["--profile", "stage", "--var", "who=a=b", "--dotenv", "more.env"]))).toBe("a=b more");
  expect(shown(await p.run(["--profile", "stgae"]))).toMatch(/Unknown profile "stgae"/);
  expect(shown(await p.run(["--dotenv", "absent.env"]))).toMatch(/Cannot read the variables in .*absent.env/);
});

test("a --var that is one slip from a name in vars gets a warning", async () => {
  const p = project({ "yamlsuite.config.yml": "vars: {who: ann}", "test_a.yml": SHOW });
  const warningsFor = async (...vars) => {
    const flags = vars.flatMap((each) => ["--var", each]);
    return (await p.run(flags, { env: { PLACE: "here" } })).report.warnings.map(({ message }) => message);
  };
  expect(await warningsFor("woh=bob")).toEqual(['--var sets "woh", which is not in vars, and "who" keeps its value.']);
  expect(await warningsFor("who=bob", "why=fun", "other=1")).toEqual([]);
});

test("a project keeps the options and settings that it has declared itself", async () => {
  const { code, report } = await project({
    "yamlsuite.config.yml": "services: [a, b]\nvars: plain\ndotenv: .env\n",
    ".env": "LOADED=yes",
    "conftest.js": `exports.addOptions = (parser) => {
      parser.addOption("--profile", { type: "boolean" });
      parser.addOption("--var");
      parser.addSetting("services", { type: "list" });
      for (const name of ["vars", "dotenv"]) parser.addSetting(name);
    };`,
    "sub/test_a.js": `exports.testOwn = ({ config }) => require("yamlsuite").skip(JSON.stringify([
      config.getOption("--profile"), config.getOption("--var"), config.getSetting("services"), config.getSetting("vars"), process.env.LOADED]));`,
  }).run(["--var", "x", "--profile", "sub"]);
  expect([code, report.warnings, report.tests[0].message]).toEqual([0, [], '[true,"x",["a","b"],"plain",null]']);
});

function everythingIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.flatMap((path) => (statSync(path).isFile() ? readFileSync(path, "latin1") : [])).join("\n");
}

test.each([[[]], [["-s"]], [["-n", "0"]]])("a secret is in no output and no file: %j", async (args) => {
  const secret = 'p@ss w/"0rd&Zq9x';
  const { config } = await notesServer();
  const p = project({
    "yamlsuite.config.yml": `${config}vars: {key: !secret KEY}\n`,
    "talk.js": `exports.talk = (key) => {
      for (const letter of key) process.stdout.write(letter);
      console.error("x".repeat(199_992) + key);
      throw new Error("y".repeat(7_492) + key + "y".repeat(20_000));
    };`,
    "test_a.yml": `tests:
- request:
    $http: {method: POST, url: !fill "/echo/{key}", query: {k: !ref key}, auth: {basic: [me, !ref key]}, json: {k: !ref key}}
    $expect: {body: {}}
- command: {$run: [node, -p, "process.argv[1]", !ref key], $expect: {stdout: no}}
- function: {$call: [./talk.js#talk, !ref key]}
- update: {$call: [node:util#format, !secret KEY], $expect: }
`,
  });
  const reports = ["--junitxml", "out.xml", "--event-log", "events.jsonl", "--update", "--show-secrets", "-vv"];
  const { all, report } = await p.run([...reports, ...args], { env: { KEY: secret } });
  expect([report.summary.failed, all]).toEqual([4, expect.stringContaining("***")]);
  const everything = all + everythingIn(p.root);
  const spellings = ["Zq9x", "p@ss w", "p%40ss", btoa(`me:${secret}`).slice(6, 20)];
  expect(spellings.filter((spelling) => everything.includes(spelling))).toEqual([]);
});

test("a header that holds a secret follows a redirect only within its origin", async () => {
  const seen = [];
  async function server(next) {
    const listening = createServer(({ url, headers }, response) => {
      seen.push([headers["x-api-key"], headers["x-plain"]]);
      const location = url === "/" ? "/near" : next;
      response.writeHead(location ? 302 : 200, location && { location }).end();
    }).listen(0, "127.0.0.1");
    await once(listening, "listening");
    onTestFinished(() => void listening.close());
    return `http://127.0.0.1:${listening.address().port}`;
  }
  const url = await server(`${await server()}/far`);
  const { code } = await project({
    "test_a.yml": `tests: [{a: {$http: {url: "${url}", follow: true, headers: {x-api-key: !secret KEY, x-plain: p}}}}]`,
  }).run([], { env: { KEY: "Zq9x-key" } });
  expect(code).toBe(0);
  expect(seen).toEqual([
    ["Zq9x-key", "p"],
    ["Zq9x-key", "p"],
    [undefined, "p"],
  ]);
});
