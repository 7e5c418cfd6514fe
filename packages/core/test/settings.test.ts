import { expect, test } from "vitest";
import { resolveSettings, serviceNames } from "../src/settings/resolve-settings.ts";
import { readConfig } from "../src/read/parse-config.ts";

const CONFIG = `
dotenv: .env
timeout: 5
vars:
  docs: !fill "{api.url}/{page}"
  page: home
  data: !fill "{$root}/data"
http:
  base_url: !ref api.url
  headers: {a: 1}
  auth: {basic: [a, b]}
services:
  api:
    run: !fill ./server.ts --data {data}
    env: {PORT: !ref api.port}
    ready: {http: /health}
profiles:
  staging:
    dotenv: [.env.staging]
    timeout: 1.10
    vars: {docs: none}
    http: {base_url: "https://staging", headers: {b: 2}, auth: {bearer: !secret TOKEN}}
    services: {api: null}
`;

const read = (text, options = {}) => readConfig(text, "config.yml", options);
const setting = ({ settings }, name) => settings.find((each) => each.name === name);

test("vars and services are filled in from each other, --var and the root", () => {
  const { settings, problems, dotenv } = read(CONFIG);
  expect([problems, dotenv, serviceNames(settings)]).toEqual([[], [".env"], ["api"]]);
  const resolved = resolveSettings(settings, { root: "/my root", vars: { page: "help" }, ports: { api: 81 } });
  const url = "http://127.0.0.1:81";
  expect(resolved.problems).toEqual([]);
  expect(resolved.vars).toEqual({ api: { port: 81, url }, docs: `${url}/help`, page: "help", data: "/my root/data" });
  expect(resolved.services).toMatchObject([
    {
      name: "api",
      run: { command: { args: ["./server.ts", "--data", "/my root/data"] }, env: { PORT: "81" } },
      ready: { http: `${url}/health`, timeout: 30 },
      at: { line: 13 },
    },
  ]);
});

test("a profile is merged deeply over the other settings", () => {
  const config = read(CONFIG, { profile: "staging", env: { TOKEN: "abc" } });
  expect([config.problems, config.secrets, serviceNames(config.settings)]).toEqual([[], ["abc"], []]);
  expect(setting(config, "http").value).toEqual({
    base_url: "https://staging",
    headers: { a: 1, b: 2 },
    auth: { bearer: "abc" },
  });
  expect(setting(config, "timeout")).toMatchObject({ text: "1.10", at: { line: 20 } });
  expect(resolveSettings(config.settings, { root: "/" }).problems).toEqual([]);
});

test("an unset variable is an error only in the chosen profile, whose dotenv is known all the same", () => {
  const { problems, dotenv } = read(CONFIG, { profile: "staging" });
  expect(problems).toMatchObject([{ line: 22, message: "The environment variable TOKEN is not set." }]);
  expect(dotenv).toEqual([".env.staging"]);
});

test("an unknown profile names the others", () => {
  expect(read(CONFIG, { profile: "prod" }).problems[0].message).toBe(
    'Unknown profile "prod". The profiles are "staging".',
  );
  expect(read("", { profile: "prod" }).problems[0].message).toContain("The config has no profiles.");
});

test.each([
  ["http:\n  base_url: localhost:3000", 2, "must be a valid URL that starts with http://"],
  ["http:\n  timeout: 1\n  baseurl: a", 3, 'Did you mean "base_url"?'],
  ["http:\n  tls:\n    insecure: maybe", 3, "must be true or false"],
  ["vars: [a]", 1, "vars must be a mapping"],
  ["vars:\n  a.b: 1", 2, 'No reference could name "a.b"'],
  ["vars:\n  a: !ref b\n  b: !ref a", 2, "a -> b -> a"],
  ["vars:\n  port: 1\n  a: !ref prt", 3, 'Did you mean "port"?'],
  ["services:\n  api:\n    run: a\n    redy: {}", 4, 'Did you mean "ready"?'],
  ["services:\n  api: {}", 2, "has no run"],
  ["services:\n  api:\n    env: {}\n    run: a > b", 4, "unquoted >"],
  ["services:\n  api:\n    run: [a, !ref api.prot]", 3, 'Did you mean "port"?'],
  ["dotenv: {a: 1}", 1, "must be a file or a list of files"],
])("%j reads as it is written, and is an error at line %i if the setting is ours", (text, line, words) => {
  const { settings, problems } = read(text);
  expect(problems).toEqual([]);
  const [problem] = resolveSettings(settings, { root: "/" }).problems;
  expect([problem.line, `${problem.message} ${problem.hint}`]).toEqual([line, expect.stringContaining(words)]);
});

test("a project that declares one of these names gets its value unchanged, or the reason why it cannot", () => {
  const config = read("services: [a, b]\nprofiles: {a: !env UNSET}\nvars: {a: !ref b}");
  expect(setting(config, "services").value).toEqual(["a", "b"]);
  expect(config.settings.map(({ problemsIfDeclared }) => problemsIfDeclared?.[0].line)).toEqual([undefined, 2, 3]);
  expect(read("timeout: !ref a").problems[0].message).toContain("!ref does not work here");
});
