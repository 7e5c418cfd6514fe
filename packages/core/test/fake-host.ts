import { BUILT_IN_DEFINITIONS } from "../src/entries/definitions.ts";
import { expect } from "vitest";
import { Masker } from "../src/secrets/masker.ts";
import { ScenarioRun } from "../src/execution/scenario-run.ts";
import { Planner } from "../src/steps/planner.ts";
import { resolveSettings } from "../src/settings/resolve-settings.ts";
import { parseTestFile } from "../src/read/parse-test-file.ts";
import { readConfig } from "../src/read/parse-config.ts";

export const TYPES = `
test_types:
- seeding: {method: seed, required_keys: [seed]}
- echoing: {method: echo, required_keys: [echo]}
`;

/** A test file with one row, whose first key is on line 3. */
export const row = (body) => `tests:\n- t:\n${body.replace(/^\n/, "").replace(/^/gm, "    ")}\n`;

export const response = (members = {}) => ({
  kind: "result",
  value: { status: 200, headers: {}, body: "", text: "", cookies: {}, url: "", duration: 0, ...members },
});

export const output = (members = {}) => ({
  kind: "result",
  value: { exitCode: 0, signal: null, stdout: "", stderr: "", files: {}, duration: 0, ...members },
});

export const returned = (value) => ({ kind: "result", value });

const usual = (action) => ({ http: response(), run: output(), call: returned(action.args?.[0]) })[action.kind];

export function read(text, { config = TYPES, env = {}, files = {} }: any = {}) {
  const readFile = (path) => files[path];
  const { testTypes, settings, secrets = [], problems } = readConfig(config, "config.yml", { env, readFile });
  const resolved = resolveSettings(settings, { root: "/root" });
  expect([...problems, ...resolved.problems]).toEqual([]);
  const options = { env, readFile, testTypes };
  const parsed = parseTestFile(text, "api/test_a.yml", options);
  const masker = new Masker([...secrets, ...(parsed.secrets ?? [])]);
  return {
    ...parsed,
    definitions: BUILT_IN_DEFINITIONS,
    options,
    testTypes,
    vars: resolved.vars,
    http: resolved.http,
    masker,
  };
}

export async function plan(text, options: any = {}) {
  const { cases, problems, ...project } = read(text, options);
  expect(problems).toEqual([]);
  const planner = new Planner({ ...project, fixtures: options.fixtures });
  await planner.prepare(cases);
  return planner.plan(cases[0]);
}

/** A run of the first case that has not started. Time passes only in `sleep`. */
export function start(text, { perform = usual, fixtures = {}, handlers = {}, saved, host, ...options }: any = {}) {
  const { cases, problems, ...project } = read(text, options);
  expect(problems).toEqual([]);
  const actions = [];
  let clock = 0;
  const fake = {
    ...project,
    perform: async (action, signal) => (actions.push(action), (await perform(action, signal)) ?? usual(action)),
    callHandler: (type, testInfo) => (handlers[type.method] ?? (() => testInfo[type.method]))(testInfo),
    lookUp: (name) => (name in fixtures ? { value: fixtures[name] } : undefined),
    now: () => clock,
    sleep: async (seconds) => void (clock += seconds),
    ...host,
  };
  return { run: new ScenarioRun(cases[0], fake, saved), actions, cases, host: fake, options: project.options };
}

export const open = () => new AbortController().signal;

export async function attempt(text, options = {}) {
  const started = start(text, options);
  const verdict = await started.run.run(open());
  const faults = await started.run.cleanUp(open());
  return { ...started, ...verdict, faults, steps: started.run.steps };
}
