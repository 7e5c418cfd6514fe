// What an editor makes of actions, steps and their settings.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { REPO, project } from "../support/project.ts";

/** As in an editor, a tag is dropped and what follows it is kept. */
const asEditorSees = (text) => parse(text, { merge: true, logLevel: "error" });
const read = (...parts) => readFileSync(join(REPO, ...parts), "utf8");

async function editor(files = {}) {
  const p = project(files);
  const schemaFor = async (subject) => JSON.parse((await p.cli(["schema", "--for", subject])).stdout);
  const schemas = { tests: await schemaFor("tests"), config: await schemaFor("config") };
  const fits = (schema) => {
    const validate = new Ajv({ strictTypes: false }).compile(schema);
    return (text) => validate(asEditorSees(text));
  };
  const [file, config] = [fits(schemas.tests), fits(schemas.config)];
  return { p, schemas, file, config, row: (text) => file(`tests:\n- a: {${text}}`) };
}

function expectVerdicts(fits, { good, bad }) {
  expect({ flagged: good.filter((text) => !fits(text)), missed: bad.filter(fits) }).toEqual({
    flagged: [],
    missed: [],
  });
}

test("the examples, the templates and the guides fit", async () => {
  const { p, file, config } = await editor();
  const files = [];
  const addFolder = (folder) =>
    files.push(
      ...readdirSync(folder)
        .filter((name) => /^(test_|yamlsuite).*yml$/.test(name))
        .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
    );
  for (const name of ["books-api", "cli-tool", "shipping", "http-api"]) addFolder(join(REPO, "examples", name));
  for (const template of ["http", "cli", "function"]) await p.cli(["init", "--template", template]);
  addFolder(p.root);
  for (const page of ["guide-api.md", "guide-cli.md", "steps.md"])
    for (const [, text, name] of read("docs", page).matchAll(/^```yaml\n(# (\S+)[^]*?)^```/gm))
      files.push([name, text]);
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter(([name, text]) => !(name.startsWith("test_") ? file : config)(text))).toEqual([]);
});

test("with no config, tagged values fit and typos do not", async () => {
  const { row, file, config } = await editor();
  expectVerdicts(row, {
    good: [
      "title: Flatland, $http: {url: !fill '/{title}', follow: !ref f, timeout: !env [T, 5], headers: !ref h}",
      "$http: !ref [url, /], $expect: !ref expected, $until: !ref [seconds, 3], $timeout: !env LIMIT",
      "$http: {url: /, auth: {basic: !ref pair}, tls: !include {file: a.yml, at: /tls}, openapi: false}",
      "$http: /, $expect: !at {$.body.id: 1}",
      "$http: /, $expect: !schema {type: object, required: [body]}",
      "$http: /, $expect: !anyOf [{status: 200}, {status: 404}]",
      "$run: [wc, -l], $expect: , $until: {timeout: 5, every: 0.1}",
      "$run: {args: !fill 'wc {file}', env: !ref variables, stdin: !include input.txt}",
      "$each: !include {file: '*.yml', at: /tests}, $name: !ref name, $call: [a#b, !ref x], $expect: {any: 1}",
      "$each: [{title: x}], $call: a#b",
      "$steps: [!include login.yml, [{$run: ls}], {$name: seed, rows: 3}], $finally: !include bye.yml",
    ],
    bad: [
      "$htp: /",
      "$http: {ulr: /}",
      "$http: {url: /, auth: {baerer: t}}",
      "$http: {url: /, tls: {insecure: 1}}",
      "$http: {url: /, body: {a: 1}}",
      "$http: /, $expcet: {}",
      "$http: /, $expect: {staus: 200}",
      "$http: /, $until: {timout: 1}",
      "$http: /, $timeout: 30s",
      "$run: {arg: ls}",
      "$run: ls, $expect: {status: 0}",
      "$call: {file: a, name: b}",
      "$steps: {$http: /}",
      "$steps: [[{$http: {url: /, metod: POST}}]]",
      "$steps: [{$http: /, $skip: true}]",
      "$run: ls, $finally: [{$rnu: ls}]",
      "title: for a handler",
    ],
  });
  expectVerdicts(file, {
    good: ["{$defaults: {$call: a#b}, tests: [{a: {title: x}}]}", "{$setup: !include a.yml, tests: !include b.yml}"],
    bad: ["$setup: [{$http: {ulr: /}}]", "$teardown: {$http: /}"],
  });
  expectVerdicts(config, {
    good: [
      "{vars: !include vars.yml, dotenv: [.env, !env [MORE, .env.local]], timeout: !env [LIMIT, 5]}",
      "http: {base_url: !env [URL, 'http://a'], openapi: api.yml, auth: {bearer: !secret TOKEN}}",
      "services: {a: {run: {shell: a, cwd: b}, ready: {output: up, timeout: !ref wait}}, b: {run: [b, !ref b.port]}}",
      "profiles: {far: {services: {a: null}, http: null, vars: {a: 1}}, near: }",
    ],
    bad: [
      "http: {baseurl: a}",
      "http: {method: GET}",
      "services: {a: {command: a}}",
      "services: {a: {run: a, ready: {htp: /}}}",
      "profiles: {far: {htp: {}}}",
      "profiles: {far: {http: {baseurl: a}}}",
      "profiles: {far: {test_types: []}}",
      "vars: [a]",
    ],
  });
});

test("the keys and settings that a project has made its own are not judged as ours", async () => {
  const { row, config } = await editor({
    "yamlsuite.config.yml": "test_types: [{Own: {required_keys: $run, method: own}}]",
    "conftest.js": 'exports.addOptions = (parser) => parser.addSetting("services", { type: "list" });',
  });
  expectVerdicts(row, {
    good: ["$run: {miles: 3}, $expect: {tired: true}, $until: {noon: true}, $ref: a"],
    bad: ["$run: {miles: 3}, title: x", "$http: {ulr: /}"],
  });
  expect(config("services: [a, b, c]")).toBe(true);
});

test("the schemas and the docs have every key and tag that yamlsuite names", async () => {
  const { p, schemas } = await editor({
    "test_a.yml": `tests:
- a: {$http: {zzzzzzzz: 1}}
- b: {$run: {zzzzzzzz: 1}}
- c: {x: !zzzzzzzz 1}
`,
  });
  const [request, command, tags] = (await p.run()).report.errors.map(({ hint }) =>
    /^(?:It takes|The tags are) (.*?)\./.exec(hint)[1].split(", ").toSorted(),
  );
  const { $http, $run } = schemas.tests.definitions.step.properties;
  const mappings = { request: $http.anyOf[0], command: $run.anyOf[0].anyOf[0] };
  const keysOf = (name) => Object.keys(mappings[name].properties).toSorted();
  const customTags = JSON.parse(/"yaml.customTags": (\[[^]*?\])/.exec(read("docs/projects.md"))[1]);
  const documented = [...new Set(customTags.map((entry) => entry.split(" ")[0]))].toSorted();
  expect([keysOf("request"), keysOf("command"), documented]).toEqual([request, command, tags]);
});
