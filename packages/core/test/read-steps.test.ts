import { deserialize, serialize } from "node:v8";
import { describe, expect, test } from "vitest";
import { Planner, setupCase } from "../src/steps/planner.ts";
import { TYPES, plan, read, row } from "./fake-host.ts";

test.each([
  ["$http:\n  url: /a\n  heders: {}", 5, 'Unknown key "heders" in $http. Did you mean "headers"?'],
  ["$http:\n  url: /a\n  json: 1\n  form: {}", 6, "$http has both json and form."],
  ["$http: {method: POST}", 3, "This request has no url."],
  ["$http: {url: /a, body: {a: 1}}", 3, "Write json or form in its place."],
  ["$http: POST /a", 3, "The URL starts with the method POST."],
  ["$http: localhost:3000/a", 3, "must be a valid URL that starts with http://"],
  ["$http: 127.0.0.1:80", 3, "must be a valid URL that starts with http://"],
  ["$http: ftp://a", 3, "must be a valid URL"],
  ['$http:\n  url: /a\n  headers:\n    a: "x\\ny"', 6, "A header cannot hold a line break"],
  ["$http:\n  url: /a\n  auth: {basic: a}", 5, "$http.auth.basic must be [user, password]"],
  ["$http: /a\n$expect:\n  body: 1\n  stauts: 200", 6, 'The result of $http has no "stauts". Did you mean "status"?'],
  ['$http: /a\n$expect: !at {"$.json.a": 1}', 4, 'has no "json". Did you mean "body"?'],
  ["$http: /a\n$expect: 200", 4, "$expect must be a mapping of the result's members"],
  ["$http: /a\n$expect: {cookies: {}}", 4, "cookies is compared on the names that it is given"],
  ["$http: /a\n$throws: true", 4, "$http never throws"],
  ["$http: /a\n$run: a", 4, "A row cannot have both $http and $run."],
  ["$http: /a\n$expct: {}", 4, 'Did you mean "$expect"?'],
  ["$http: /a\n$until: soon", 4, "$until must be a number of seconds"],
  ["$run: a | b", 3, "unquoted |, but it runs with no shell. Write the line under shell"],
  ['$run: !fill "a {b} && c"', 3, "unquoted &&"],
  ["$run: a 'b", 3, "never closes it"],
  ['$run:\n  shell: !fill "echo {a}"', 4, "shell takes no !fill or !ref."],
  ["$run:\n  args: a\n  files:\n    a/../../b: x", 6, '"a/../../b" leaves the case\'s folder.'],
  ["$run: a\n$expect: {files: {/etc/a: x}}", 4, "leaves the case's folder"],
  ["$run: a\n$expect: {files: !length 0}", 4, "files is compared on the names"],
  ["$run: []", 3, "names no program"],
  ["$call: [a.ts, 1]", 3, "$call must start with FILE#name"],
  ["$steps: []", 3, "$steps is empty"],
  ["$steps:\n  $http: /a", 3, "$steps must be a list of steps"],
  ["$steps:\n- $run: a\n$expect: {}", 5, "$expect beside $steps would check nothing."],
  ["$steps:\n- $run: a\n- - $run: b\n    $skip: true", 6, "$skip cannot stand in a step."],
  ["$steps:\n- $htp: /a", 4, 'Did you mean "$http"?'],
  ["$steps:\n- log in:\n    $http: /a", 4, "a step has no title"],
  ["$run: a\n$finally:\n- $run:\n    arg: b", 6, 'Did you mean "args"?'],
  ['echo: !fill "{\\"a\\": 1}"', 3, "is not a name in braces"],
  ["echo: 1\n$skip: !ref a", 4, "$skip is needed before anything runs, so it sees only the row's own keys."],
  ["$run: a\n$each: [{disabled: true}]\n$skip: !ref disabeld", 5, 'Did you mean "disabled"?'],
  ["$run: a\nlater: !ref b\n$skip: !ref later", 4, "!ref does not work here"],
  ["$run: a\nlist: [1]\n$xfail: !ref list", 5, "$xfail must be true or a reason, but it is a list"],
  ["$run: a\n$each: rows.csv", 4, "put !include before its name"],
  ["$run: {args: a, timeout: 1}", 3, "Write $timeout in the row."],
  ["$run: |\n  echo one\n  false", 3, "This command has several lines"],
  ['$run: !fill "echo\\n{a}"', 3, "This command has several lines"],
  ["$http: /a\nexpect: {status: 500}", 4, 'Did you mean "$expect"?'],
  ["$steps:\n- $call: a#b\n  throws: true", 5, 'Did you mean "$throws"?'],
  ["$call: a#b\n$each:\n- {expect: 1}", 5, 'Did you mean "$expect"?'],
  ["$http: /a\nsecond row:\n  $http: /b", 4, 'under "second row" is only data, and would never run'],
  ["$http: /a\nfinally:\n- $http: /b", 4, 'Did you mean "$finally"?'],
  ["$run: [a, !save b]", 3, "!save works only inside $expect"],
  ["$run: a\n$each: [{name: a}]\n$name: !ref nme", 5, 'Did you mean "name"?'],
])("%j is an error at line %i", (body, line, words) => {
  const { cases, problems } = read(row(body));
  expect([cases, problems.map((problem) => [problem.severity, problem.line])]).toEqual([[], [["error", line]]]);
  expect(`${problems[0].message} ${problems[0].hint}`).toContain(words);
});

test("a key beside an action that looks misplaced gets a warning, unless something refers to it", () => {
  const { problems } = read(row("$http: !ref url\nurl: /a\nskip: true\nnote: b"));
  expect(problems).toMatchObject([{ severity: "warning", line: 5, hint: 'Did you mean "$skip"?' }]);
  expect(read(row("$http: /a\nresponse: {status: 500}")).problems).toMatchObject([{ severity: "warning", line: 4 }]);
  expect(read(row("$call: a#b\nexpect: 1\n$expect: !ref [b, !ref expect]")).problems).toEqual([]);
  expect(read(row("$call: a#b\nskip: true\n$skip: !ref skip")).problems).toEqual([]);
  expect(read(row("$http: /a\nstatus: 500")).problems).toMatchObject([
    { severity: "warning", line: 4, hint: "To check it, put it under $expect." },
  ]);
});

test("a data set's expect column is a warning, and only if the row checks nothing", () => {
  const files = { "api/a.csv": "n,expect\n1,2\n" };
  const text = "$each: !include a.csv\n$call: a#b";
  expect(read(row(text), { files }).problems).toMatchObject([
    { severity: "warning", hint: "To check it, add $expect: !ref expect to the row." },
  ]);
  expect(read(row(`${text}\n$expect: 1`), { files }).problems).toEqual([]);
});

test("a top-level setup or defaults that lacks its $ is a warning, unless it is there for aliases", () => {
  const hints = (top) => read(`${top}\n${row("$run: a")}`).problems.map(({ hint }) => hint);
  expect(hints("setup: [{$run: a}]\ndefaults: {$timeout: 1}")).toEqual([
    'Did you mean "$setup"?',
    'Did you mean "$defaults"?',
  ]);
  expect(hints("setup: [&first {$run: a}]\ndefaults: {zone: home}")).toEqual([]);
});

test.each(["|\n\n  a b\n", "|\n  a \\\n  b", ">\n  a\n  b", "|\n  a 'b\n  c'"])("%j is one command", (text) => {
  expect(read(row(`$run: ${text}`)).problems).toEqual([]);
});

test.each(["$run: a", "echo: 1"])("beside %s, $skip and its like take their values from a column", (action) => {
  const marks = [undefined, true, false, "not yet", "no", "", null, 1, 0];
  const files = { "api/a.jsonl": marks.map((off, n) => JSON.stringify({ n, off })).join("\n") };
  const keys = '$skip: !ref off\n$xfail: !ref [off, true]\n$retries: !ref n\n$tags: [a, !fill "n{n}"]';
  const { cases, problems } = read(row(`${action}\n$each: !include a.jsonl\n${keys}`), { files });
  expect(problems).toEqual([]);
  const skips = cases.map(({ controls }) => controls.skip ?? false);
  expect(skips).toEqual([false, true, false, "not yet", false, false, false, true, false]);
  expect(cases[0].controls).toEqual({ xfail: true, retries: 0, tags: ["a", "n0"] });
});

test("nested lists are flattened, and each step knows where it is written", () => {
  const text = `login: &login\n- $run: a\n${row("title: mine\n$steps:\n- *login\n- !include more.yml\n- seed: 1")}`;
  const [{ scenario, data }] = read(text, { files: { "api/more.yml": "# two\n- $run: b\n- [{$run: c}]" } }).cases;
  expect([scenario.type, data]).toEqual(["steps", { title: "mine" }]);
  expect(scenario.steps.map(({ at, path }) => `${at.file}:${at.line} ${path}`)).toEqual([
    "api/test_a.yml:2 $steps,0,0",
    "api/more.yml:2 $steps,1,0",
    "api/more.yml:3 $steps,1,1,0",
    "api/test_a.yml:9 $steps,2",
  ]);
});

test("the cases of an $each share a scenario and big values, and are plain data", () => {
  const { cases } = read(
    row(`
$each: [{name: one, n: 1}, {name: !secret S, n: 2}, {name: null, n: 3}]
$name: !ref name
big: {a: [!ref n]}
$call: [a#b, !ref big]
$expect: !ref n`),
    { env: { S: "hidden" } },
  );
  expect(cases.map(({ name }) => name)).toEqual(["t[one]", "t[$S]", "t[name=null,n=3]"]);
  expect(cases[1].scenario).toBe(cases[0].scenario);
  expect(cases[1].references[0][1]).toBe(cases[0].references[0][1]);
  expect(JSON.parse(JSON.stringify(cases))).toEqual(cases);
  expect(deserialize(serialize(cases))).toEqual(cases);
});

test("a row's own action replaces that of $defaults", () => {
  const { cases } = read("$defaults: {$run: a, $until: 2}\ntests:\n- a: {}\n- b: {$call: a#b}");
  expect(cases.map(({ scenario }) => [scenario.type, scenario.steps[0].until.value])).toEqual([
    ["run", 2],
    ["call", 2],
  ]);
});

describe("names that were free before", () => {
  test.each([
    ["$name: a\n$until: 5\n$finally: soon", { $name: "a", $until: 5, $finally: "soon" }],
    ["$until: {a: 1}\n$expect: 1", { $until: { a: 1 } }],
  ])("%j is a handler's data", (body, data) => {
    const { cases, problems } = read(row(body));
    expect([problems, cases[0].data, cases[0].scenario]).toEqual([[], data, undefined]);
  });

  test("a key that a type requires is that type's data, and an action elsewhere", () => {
    const config = `${TYPES}- own: {method: own, required_keys: [$run, host]}`;
    const { cases, problems } = read("tests:\n- a: {$run: a | b, host: c, $expect: 1}\n- b: {$run: a}", { config });
    expect(problems).toEqual([]);
    expect(cases[0]).toMatchObject({ data: { $run: "a | b" }, controls: { expect: { value: 1 } } });
    expect(cases.map(({ scenario }) => scenario?.type)).toEqual([undefined, "run"]);
  });

  test.each(["{user: &a {n: 1}}", "[&a {n: 1}]", "&a {n: 1}", "[{user: &a {n: 1}}]"])("$setup: %s is data", (yaml) => {
    const { cases, problems } = read(`$setup: ${yaml}\ntests:\n- t: *a`);
    expect([problems, cases[0].data, cases[0].setup]).toEqual([[], { n: 1 }, undefined]);
  });
});

test("$setup and $teardown belong to their document, whose rows do not run if they are broken", () => {
  const text = "$setup: [{seed: 1}]\n$teardown: [{$run: a}]\ntests: [{a: {}}, {b: {}}]\n---\ntests: [{c: {}}]";
  const { cases, problems } = read(`${text}\n---\n$setup: {$run: a}\ntests: [{d: {}}]`);
  expect(cases.map(({ setup }) => setup?.document)).toEqual([0, 0, undefined]);
  expect(cases[0].setup).toBe(cases[1].setup);
  expect(problems).toMatchObject([{ line: 7, message: expect.stringContaining("must be a list of steps") }]);
});

describe("planning", () => {
  const config = `${TYPES}vars: {user: {name: ann}}`;
  test.each([
    ["$run: [a, !ref usr]", 3, 'Nothing gives the name "usr". Did you mean "user"?'],
    ["$run: [a, !ref user.nme]", 3, '"user" has no "nme". Did you mean "name"?'],
    ["$steps:\n- $run: [a, !ref id]\n- $run: b\n  $expect: {stdout: !save id}", 4, 'Nothing gives the name "id"'],
    ["echo: !ref a\na: !ref b\nb: !ref a", 5, "a -> b -> a"],
    ["echo: !ref [a, !ref b]", 3, 'Nothing gives the name "b"'],
    ["$steps:\n- $run: a\n- sed: 1", 5, 'Is "sed" meant to be "seed"?'],
    ['$steps:\n- $run: a\n- $http: !fill "/a/{$uid}"', 5, 'The URL "/a/{$uid}" is relative, and there is no base_url.'],
  ])("%j is an error at line %i", async (body, line, words) => {
    const { problems, failure } = await plan(row(body), { config });
    expect(problems).toMatchObject([{ file: "api/test_a.yml", line }]);
    expect(failure.message).toContain(words);
  });

  test("it says which fixtures and test types a case uses", async () => {
    const text = row(`
db: 1
token: !ref token
$steps:
- echo: [!ref db, !ref token, !ref user, !ref $tmp, !ref [maybe, 1]]
  $expect: !save id
- $http: !fill /{id}
$finally:
- seed: !ref id`);
    const fixtures = ["db", "token", "user", "server", "id", "other"];
    const planned = await plan(text, { config: `${config}\nhttp: {base_url: !ref server.url}`, fixtures });
    expect(planned).toEqual({ fixtures: ["token", "server"], types: [1, 0], problems: [] });
  });

  test("a login needs no token if it removes the default that does, and what it saves is known to the rows", () => {
    const text =
      "$setup:\n- $http: {url: /login, auth: null}\n  $expect: {body: !save token}\ntests: [{a: {$http: /a}}]";
    const { cases, ...project } = read(text, { config: "http: {base_url: 'http://a', auth: {bearer: !ref token}}" });
    const planner = new Planner(project);
    expect(planner.plan(setupCase(cases[0].file, cases[0].setup)).problems).toEqual([]);
    expect(planner.plan(cases[0]).problems).toEqual([]);
  });
});
