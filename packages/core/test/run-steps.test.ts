import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runCase, skip, xfail } from "../src/index.ts";
import { failureInStep } from "../src/steps/place-failure.ts";
import { faulted } from "../src/execution/verdict.ts";
import { plainFailure } from "../src/model/result.ts";
import { ScenarioRun } from "../src/execution/scenario-run.ts";
import { setupCase } from "../src/steps/planner.ts";
import { Locator } from "../src/read/locate.ts";
import { updateExpectations } from "../src/update/update-file.ts";
import { TYPES, attempt, open, output, read, response, returned, row, start } from "./fake-host.ts";

const config = `${TYPES}http: {base_url: "http://host/v1/"}`;
const outcomes = (steps) => steps.map(({ outcome }) => outcome);
const actionOf = async (body, options = {}) => (await attempt(row(body), { config, ...options })).actions[0];

describe("actions", () => {
  test("a request gets the defaults that it does not replace or remove", async () => {
    const defaults = `
http:
  base_url: http://host/v1?k=1
  query: {a: 1, b: 2}
  headers: {X-One: 1, X-Two: !ref never, X-Three: 3}
  auth: {bearer: t}
  follow: true
  tls: {ca: ca.pem}
  openapi: api.yml`;
    const body = `
$http:
  method: post
  url: /books?c=3
  query: {a: null, d: [4, 5]}
  headers: {x-two: [a, b], X-THREE: null}
  tls: {cert: c.pem}
  multipart: {note: "{{hi}}", cover: {file: ../c.png}}`;
    expect(await actionOf(body, { config: defaults })).toEqual({
      kind: "http",
      method: "POST",
      url: "http://host/v1/books?k=1&c=3",
      query: [
        ["b", "2"],
        ["d", "4"],
        ["d", "5"],
      ],
      headers: [
        ["x-one", "1"],
        ["x-two", "a"],
        ["x-two", "b"],
      ],
      withoutHeaders: ["x-three"],
      auth: { bearer: "t" },
      follow: true,
      tls: { ca: { file: "ca.pem" }, cert: { file: "api/c.pem" } },
      body: {
        kind: "multipart",
        parts: [
          { field: "note", value: "{{hi}}" },
          { field: "cover", file: "c.png" },
        ],
      },
      openapi: "api.yml",
      baseUrl: "http://host/v1?k=1",
    });
    const bare = await actionOf("$http: {url: /a, headers: {x-two: 2, Authorization: a}, openapi: false}", {
      config: defaults,
    });
    expect([bare.auth, bare.openapi]).toEqual([undefined, false]);
  });

  test("a line is split as a shell would split it, and names the files that are wanted", async () => {
    const body = `$run:\n  args: ./a 'b | c' "d \\" e" f\\ g '' $HOME\n  env: {A: 1, B: null}\n$expect: {files: {o.txt: !absent }}`;
    expect(await actionOf(body)).toMatchObject({
      command: { args: ["./a", "b | c", 'd " e', "f g", "", "$HOME"] },
      programFolder: "api",
      env: { A: "1", B: null },
      wantedFiles: ["o.txt"],
    });
  });

  test("any text through !fill arrives as one URL segment or one argument, unchanged", async () => {
    const pieces = fc.constantFrom(..."./ '\"\\|&;?#%{}\n", "..", "{v}", "é", "😀", "a", "%2F");
    const text = row(`
link: !fill /a/{v}/b?q={v}
$steps:
- $http: !ref link
- $run: !fill "echo {v} '{v}' x{v}"`);
    const property = fc.asyncProperty(fc.oneof(fc.string(), fc.string({ unit: pieces })), async (v) => {
      const [request, command] = (await attempt(text, { config, fixtures: { v } })).actions;
      const [, segment, query] = /^http:\/\/host\/v1\/a\/([^/?#]*)\/b\?q=([^&#]*)$/.exec(request.url);
      expect([segment, query].map(decodeURIComponent)).toEqual([v, v]);
      expect(segment).not.toMatch(/^\.+$/);
      expect(command.command.args).toEqual(["echo", v, v, `x${v}`]);
    });
    await fc.assert(property, { seed: 15, numRuns: 150 });
  });

  test.each([
    ['$http: {url: /a, headers: {a: !fill "x{v}"}}', "a\r\nb: c", "A header cannot hold a line break"],
    ["$http: !ref v", { url: "/a", jsn: 1 }, 'Did you mean "json"?'],
    ["$run: !ref v", { shell: "a" }, "shell takes no !fill or !ref"],
    ["$run: {args: a, files: !ref v}", { "../a": "" }, "leaves the case's folder"],
    ["$http: /a\n$expect: !ref v", { stat: 1 }, 'has no "stat"'],
    ['$http: !fill "/a/{v}"', null, '!fill cannot make text of "v"'],
  ])("%j is checked again once it is filled in, and nothing is sent", async (body, v, words) => {
    const { outcome, message, actions } = await attempt(row(body), { config, fixtures: { v } });
    expect([outcome, actions]).toEqual(["error", []]);
    expect(message).toContain(words);
  });
});

test.each([
  ["$http: /a", response({ status: 399 }), undefined],
  ["$http: /a", response({ status: 400 }), "The status is 400."],
  ['$http: /a\n$expect: {body: ""}', response({ status: 500 }), "The status is 500."],
  ["$http: /a\n$expect: {status: 404}", response({ status: 404 }), undefined],
  ['$http: /a\n$expect: !at {"$.status": 404}', response({ status: 404 }), undefined],
  ['$http: /a\n$expect: !anyOf [{status: 404}, {body: ""}]', response({ status: 500 }), "The status is 500."],
  ["$http: /a\n$expect: !ref e\ne: {status: 404}", response({ status: 404 }), undefined],
  ["$http: /a\n$expect: {body: {a: 1}}", response({ body: { a: 1, b: 2 } }), "body.b is 2; expected no such key"],
  ["$http: /a\n$expect: {headers: {ETag: a, Link: !absent }}", response({ headers: { etag: "a", b: "" } }), undefined],
  ["$http: /a\n$expect: {headers: {ETag: !absent }}", response({ headers: { etag: "a" } }), "headers.ETag is 'a'"],
  ["$http: /a\n$expect: {cookies: {ID: a}}", response({ cookies: { id: "a" } }), "cookies.ID is missing"],
  ["$http: /a", { kind: "fault", message: "Refused.", isMistake: false }, "Refused."],
  ["$run: a", output({ exitCode: 2 }), "The exit code is 2."],
  ["$run: a\n$expect: {exitCode: 2}", output({ exitCode: 2 }), undefined],
  ["$run: a", output({ exitCode: null, signal: "SIGKILL" }), "ended by SIGKILL"],
  ["$run: a\n$expect: {signal: SIGKILL}", output({ exitCode: null, signal: "SIGKILL" }), undefined],
  ["$call: a#b", returned(false), "returned false"],
  ["$call: a#b\n$throws: true", returned(1), "the function did not throw"],
  ["$call: a#b", { kind: "thrown", error: new RangeError("no") }, "RangeError: no"],
])("%j is judged by what it names", async (body, outcome, words) => {
  const verdict = await attempt(row(body), { config, perform: () => outcome });
  expect([verdict.outcome, verdict.message]).toEqual(
    words ? ["failed", expect.stringContaining(words)] : ["passed", undefined],
  );
});

describe("a scenario", () => {
  const text = row(`
$steps:
- $http: {method: POST, url: /books}
  $expect: {body: {id: !save id}}
- seed: {book: !ref id}
- $name: !fill read {id}
  $http: {url: !fill "/books/{id}", json: !ref id}
  $expect:
    status: 200
    body: {id: 1}
- $run: never
$finally:
- $run: fails
- $http: {method: DELETE, url: !fill "/books/{id}"}`);
  const id = 2n ** 63n - 1n;
  const exchange = () => ({ kind: "http", trips: [], curl: ["curl"] });
  const perform = ({ kind }) =>
    kind === "http" ? { ...response({ body: { id } }), exchange } : output({ exitCode: 1 });

  test("passes values on, stops at a failure, names its step and line, and cleans up", async () => {
    const seeded = [];
    const handlers = { seed: (info) => void seeded.push(info) };
    const { message, failure, steps, faults, actions, cases } = await attempt(text, { config, perform, handlers });
    expect(seeded).toEqual([{ seed: { book: id }, title: "t" }]);
    expect(actions[1].body.value).toBe(id);
    expect(actions.at(-1).url).toBe(`http://host/v1/books/${id}`);
    expect(message).toBe(`In step 3, "read ${id}" (api/test_a.yml:7): $expect: body.id is ${id}n; expected 1`);
    expect(failure.diff.actual).not.toContain("cookies");
    expect([new Locator(text).lineOf(cases[0], failure.path), new Locator(text).lineInStep(failure.step)]).toEqual([
      11, 11,
    ]);
    expect(steps.map(({ label, line, outcome, phase, exchange }) => [label, line, outcome, phase, !!exchange])).toEqual(
      [
        ["POST /books", 4, "passed", undefined, false],
        ["seeding", 6, "passed", undefined, false],
        [`read ${id}`, 7, "failed", undefined, true],
        ["never", 12, "not-run", undefined, false],
        ["fails", 14, "error", "finally", false],
        ["DELETE /books/{id}", 15, "passed", "finally", false],
      ],
    );
    expect(faults).toMatchObject([{ outcome: "error", message: expect.stringContaining("In $finally step 1") }]);
  });

  test("passes over clean-up that needs a value which was never saved", async () => {
    const { steps, faults } = await attempt(text, { config });
    expect([steps.at(-1).outcome, steps.at(-1).message, faults]).toEqual(["skipped", '"id" was never saved.', []]);
  });

  test("names the step that a timeout interrupts, and ignores what that brings later", async () => {
    const announced = [];
    let finish;
    const handlers = { seed: () => new Promise((resolve) => (finish = resolve)) };
    const { run, actions, cases } = start(text, {
      config,
      perform,
      handlers,
      host: { onStep: (at) => announced.push(at) },
    });
    const controller = new AbortController();
    const running = run.run(controller.signal);
    await expect.poll(() => finish).toBeDefined();
    controller.abort();
    expect(run.interrupt(faulted("failed", plainFailure("Too slow."))).message).toMatch(
      /^In step 2, "seeding".*Too slow/,
    );
    expect(failureInStep(plainFailure("Died."), cases[0].scenario, announced.at(-1)).step.line).toBe(6);
    await run.cleanUp(open());
    finish();
    expect((await running).outcome).toBe("not-run");
    expect(outcomes(run.steps)).toEqual(["passed", "failed", "not-run", "not-run", "error", "passed"]);
    expect(actions).toHaveLength(3);
  });

  test("goes on with the clean-up after one of its steps had to be interrupted", async () => {
    const { run } = start(row("echo: 1\n$finally: [{seed: 1}, {echo: 2}]"), {
      handlers: { seed: () => new Promise(() => {}) },
    });
    await run.run(open());
    const controller = new AbortController();
    void run.cleanUp(controller.signal);
    controller.abort();
    run.interrupt(faulted("failed", plainFailure("Too slow.")));
    expect(outcomes(await run.cleanUp(open()))).toEqual(["error"]);
    expect(outcomes(run.steps)).toEqual(["passed", "error", "passed"]);
  });

  test.each([
    [skip, "skipped"],
    [xfail, "xfailed"],
  ])("ends as its handler says", async (signal, outcome) => {
    const { steps, ...verdict } = await attempt(text, { config, perform, handlers: { seed: () => signal("why") } });
    expect([verdict.outcome, verdict.message, steps[2].outcome, steps[5].outcome]).toEqual([
      outcome,
      "why",
      "not-run",
      "passed",
    ]);
  });
});

test("a name is looked for in saved values, the row, vars and fixtures, and is never read as a template", async () => {
  const text = row(`
a: row
b: "{a}"
$steps:
- {echo: saved, $expect: !save a}
- $call: [x#y, !ref a, !fill "{b}", !ref c, !ref d, !ref $uid, !ref $uid]`);
  const options = { config: `${TYPES}vars: {b: var, c: var}`, fixtures: { c: "fixture", d: "fixture" } };
  const { args } = (await attempt(text, options)).actions[0];
  expect(args).toEqual(["saved", "{a}", "var", "fixture", expect.stringMatching(/^[a-z][a-z\d]{9}$/), args[4]]);
  expect((await attempt(text, options)).actions[0].args[4]).not.toBe(args[4]);
});

test("a function cannot change what other cases will get", async () => {
  const saved = new Map([["c", []]]);
  const text = row("a: []\n$call: [x#y, [], !ref a, !ref b, !ref c]");
  const { cases, host } = start(text, {
    config: "vars: {b: []}",
    perform: ({ args }) => returned(args.map((list) => list.push(1))),
  });
  for (const _ of [1, 2]) await new ScenarioRun(cases[0], host, saved).run(open());
  expect([cases[0].scenario.steps[0].action.items[1].value, cases[0].data.a, host.vars.b, saved.get("c")]).toEqual([
    [],
    [],
    [],
    [],
  ]);
});

describe("$until", () => {
  const counting = () => {
    let count = 0;
    return { perform: () => returned(++count) };
  };
  test("repeats a step until it holds", async () => {
    const { steps } = await attempt(
      row("$steps:\n- {$call: a#b, $expect: 3, $until: {timeout: 5, every: 2}}"),
      counting(),
    );
    expect(steps).toMatchObject([{ outcome: "passed", tries: 3, duration: 4 }]);
  });
  test("gives up with the last failure", async () => {
    const { message } = await attempt(row("$call: a#b\n$expect: 0\n$until: {timeout: 1, every: 0.5}"), counting());
    expect(message).toBe("$expect: the result is 3; expected 0\n$until gave up after 1 s and 3 runs.");
  });
  test("repeats all the steps of a row", async () => {
    const { outcome, actions } = await attempt(
      row("$steps: [{$call: a#b}, {$call: a#b, $expect: 4}]\n$until: 5"),
      counting(),
    );
    expect([outcome, actions.length]).toEqual(["passed", 4]);
  });
  test("does not repeat a mistake", async () => {
    const perform = () => ({ kind: "fault", message: "No such export.", isMistake: true });
    const { outcome, actions } = await attempt(row("$call: a#b\n$until: 5"), { perform });
    expect([outcome, actions.length]).toEqual(["error", 1]);
  });
});

test("a failure in $setup is an error, and $teardown still runs with what was saved", async () => {
  const text =
    "$setup:\n- {echo: 1, $expect: !save a}\n- {echo: 1, $expect: 2}\n$teardown:\n- $call: [x#y, !ref a]\ntests: [{t: {}}]";
  const { cases, host, actions } = start(text);
  const run = new ScenarioRun(setupCase(cases[0].file, cases[0].setup), host);
  const { outcome, message, failure } = await run.run(open());
  expect([outcome, message, new Locator(text).lineOf(cases[0], failure.path)]).toEqual([
    "error",
    expect.stringContaining("In $setup step 2"),
    3,
  ]);
  expect([await run.cleanUp(open()), actions[0].args]).toEqual([[], [1]]);
});

describe("--update", () => {
  async function updated(text, options = {}) {
    const perform = ({ kind }) =>
      kind === "http"
        ? response({ status: 201, body: { id: 7, n: 2 }, headers: { a: "b" } })
        : output({ stdout: "hi" });
    const {
      run,
      cases,
      options: reading,
      outcome,
    } = await attempt(text, { config, perform, host: { mayUpdate: true }, ...options });
    const updates = run.updates.map((update) => ({ ...update, testCase: cases[0] }));
    const { content, refusals } = updateExpectations(new TextEncoder().encode(text), cases[0].file, updates, reading);
    return {
      text: new TextDecoder().decode(content),
      refusals: [...refusals.values()],
      passes: run.passesOnceUpdated,
      outcome,
    };
  }

  test("rewrites each step's $expect, and goes on to the next with what it saved", async () => {
    const steps = (first, second, third, last) =>
      row(`
$steps:
- $http: /a
  $expect: {headers: {A: ${first[0]}}, body: {id: !save id, n: ${first[1]}}} # why
- - $http: !fill /a/{id}
    $expect:${second}
- $run: a
  $expect:${third}
$finally:
- {echo: !ref id, $expect: ${last}}`);
    expect(await updated(steps(["x", 1], "", "", 0))).toEqual({
      text: steps(["b", 2], " {status: 201, body: {id: 7, n: 2}}", " {exitCode: 0, stdout: hi}", 7),
      refusals: [],
      passes: true,
      outcome: "failed",
    });
  });

  test("does not turn a later fault, or a status that $expect does not name, into a pass", async () => {
    const text = row("$steps:\n- {echo: 1, $expect: 2}\n- {$http: /a, $expect: {body: 1}}");
    const result = await updated(text, { perform: () => response({ status: 500 }) });
    expect(result).toMatchObject({ text: text.replace("2", "1"), passes: false });
  });

  test.each([
    [`a: &a [{echo: 1, $expect: 2}]\n${row("$steps: [*a]")}`, "it is shared through the alias *a"],
    [row("$steps: [!include s.yml]"), "it comes from !include"],
    [row("$each: [{n: 1}, {n: 2}]\n$steps: [{echo: 1, $expect: 2}]"), "it is shared by the cases of an $each"],
  ])("leaves shared steps alone", async (text, reason) => {
    expect(await updated(text, { files: { "api/s.yml": "[{echo: 1, $expect: 2}]" } })).toMatchObject({
      text,
      refusals: [reason],
    });
  });

  test("rewrites a handler's row that has a reference, and a step of $setup once", async () => {
    expect((await updated(row("echo: [2, 1]\nn: 2\n$expect: [!ref n, 0]"))).text).toBe(
      row("echo: [2, 1]\nn: 2\n$expect: [!ref n, 1]"),
    );
    const text = "$setup: [{echo: 1, $expect: 2}]\ntests: [{a: {}}, {b: {}}]";
    const { cases, options } = read(text);
    const updates = cases.map((testCase) => ({ testCase, step: ["$setup", 0], revised: { kind: "value", value: 1 } }));
    const { content } = updateExpectations(new TextEncoder().encode(text), cases[0].file, updates, options);
    expect(new TextDecoder().decode(content)).toBe(text.replace("2", "1"));
  });
});

describe("runCase", () => {
  test("runs steps that go to handlers, inside their set-up", async () => {
    const text = `$setup: [{echo: 1, $expect: !save a}]\n$teardown: [{echo: down}]\n${row(`
$steps:
- {echo: [!ref a, !ref db], $until: {timeout: 5, every: 0.001}, $expect: [1, 2]}
$finally: [{echo: last}]`)}`;
    const { cases, testTypes } = read(text);
    const seen = [];
    const echo = ({ testInfo }) => (seen.push(testInfo.echo) === 2 ? "not yet" : testInfo.echo);
    expect(await runCase(cases[0], testTypes, { echo }, { context: { db: 2 } })).toEqual({ outcome: "passed" });
    expect(seen).toEqual([1, [1, 2], [1, 2], "last", "down"]);
  });

  test("says that it cannot run an action, before it runs anything", async () => {
    const { cases, testTypes } = read(row("$steps:\n- echo: 1\n- $run: a"));
    const { outcome, message } = await runCase(cases[0], testTypes, { echo: () => expect.unreachable() });
    expect([outcome, message]).toEqual([
      "error",
      expect.stringContaining("runCase cannot run the $run at api/test_a.yml:5"),
    ]);
  });
});
