import { cpSync, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { NODE, REPO, project, start } from "./support/project.ts";

function example(name) {
  const [p, source] = [project(), join(REPO, "examples", name)];
  cpSync(source, p.root, {
    recursive: true,
    filter: (path) => ![".yamlsuite_cache", "node_modules"].includes(basename(path)),
  });
  return existsSync(join(source, "node_modules")) ? p.link("node_modules", join(source, "node_modules")) : p;
}

test.each([
  ["arithmetic", [], { passed: 5 }],
  ["http-api", [], { passed: 3, skipped: 1 }],
  ["http-api", [".", "--api", "devel"], { passed: 4 }],
  ["books-api", [], { passed: 9 }],
  ["books-api", ["-n", "2", "--concurrency", "4"], { passed: 9 }],
  ["cli-tool", [], { passed: 8 }],
  ["shipping", [], { passed: 12 }],
  ["data-set", [], { passed: 11 }],
  ["markdown", [], { passed: 2 }],
  ["nestjs", [], { passed: 3 }],
  ["sql", [], { passed: 5 }],
  ["sql", ["-n", "2", "--concurrency", "4"], { passed: 5 }],
  ["signed-requests", [], { passed: 4 }],
  ["acceptance", [], { skipped: 2 }],
  ["acceptance", ["-A"], { passed: 2 }],
])("%s %j", async (name, args, summary) => {
  expect((await example(name).run(args)).report).toMatchObject({ exitCode: 0, summary, warnings: [] });
});

test("books-api shows the operation and the lines of its server that no test reaches", async () => {
  const { report, stdout } = await example("books-api").run(["--coverage"]);
  expect(report.openapi.missing).toEqual(["PUT /books/{id}"]);
  expect(stdout).toMatch(/src\/books\.ts .* 34\n[^]*src\/users\.ts .* 11\n/);
});

/** Makes the server change one place in the responses of one subject, as `FAULT` says. */
const FAULTY_ANSWER = `
const [subject, place, kind] = JSON.parse(process.env.FAULT ?? "[]");
function changed(value, [key, ...rest]) {
  if (key === "[*]") return Array.isArray(value) ? value.map((item) => changed(item, rest)) : value;
  if (key !== undefined) return value?.[key] === undefined ? value : { ...value, [key]: changed(value[key], rest) };
  if (kind === "missing") return undefined;
  if (typeof value === "string") return value.slice(0, -1) + (value.endsWith("0") ? "1" : "0");
  return typeof value === "number" ? value + 1 : !value;
}
export function faulty(request, [status, body]) {
  const path = request.url.replace(/\\?.*/, "").replace(/\\d+$/, "{id}");
  const answer = \`\${request.method} \${path}\` === subject ? changed({ status, body }, place.match(/\\w+|\\[\\*]/g)) : { status, body };
  return [answer.status, answer.body];
}`;

test("books-api fails for a change in its server exactly where --audit says", { timeout: 600_000 }, async () => {
  const p = example("books-api");
  const server = p
    .read("src/server.ts")
    .replace("as const,\n  );", "as const,\n  ).then((answer) => faulty(request, answer));");
  p.write({ "src/fault.mjs": FAULTY_ANSWER, "src/server.ts": `import { faulty } from "./fault.mjs";\n${server}` });
  const { audit } = (await p.run(["--audit"])).report;
  // The audit judges each step alone, and later steps use these.
  const usedLater = ["POST /books body.id", "POST /login body.token"];
  const faults = audit.flatMap(({ subject, exact, shape, unchecked }) => [
    ...exact.map((place) => [subject, place, "slip", true]),
    ...shape.map((place) => [subject, place, "slip", usedLater.includes(`${subject} ${place}`)]),
    ...shape.map((place) => [subject, place, "missing", true]),
    ...unchecked.flatMap((place) => ["slip", "missing"].map((kind) => [subject, place, kind, false])),
  ]);
  const found = [];
  for (const [subject, place, kind] of faults) {
    const { code } = await p.cli(["run", "-x"], { env: { FAULT: JSON.stringify([subject, place, kind]) } });
    found.push([subject, place, kind, code === 0 ? false : code === 1 || code]);
  }
  expect(found).toEqual(faults);
  expect([faults.length, faults.filter((fault) => !fault[3]).length]).toEqual([38, 9]);
});

test("last-failed: the story of fifty cases", async () => {
  const p = example("last-failed");
  const failures = ["number[n=17]", "number[n=25]"];
  expect((await p.run()).stdout).toMatch(/run number 1[^]*2 failed, 48 passed/);
  expect(await p.run(["--lf"])).toMatchObject({
    titles: failures,
    stdout: expect.stringMatching(/run number 2[^]*rerunning 2 previous failures[^]*2 failed, 48 deselected/),
  });
  const { titles } = await p.run(["--ff"]);
  expect([titles.slice(0, 3), titles.length]).toEqual([[...failures, "number[n=1]"], 50]);
  const fixed = { env: { FIXED: "1" } };
  expect([(await p.run(["--lf"], fixed)).titles.length, (await p.run(["--lf"], fixed)).titles.length]).toEqual([2, 50]);
});

test("custom-yaml fails in its own words", async () => {
  expect((await example("custom-yaml").run()).report.tests).toMatchObject([
    { outcome: "passed" },
    { line: 5, message: 'The use case hello failed: "some" is "other".' },
  ]);
});

test("markdown points at the line of a broken block", async () => {
  const p = example("markdown");
  expect((await p.write({ "guide.md": p.read("guide.md").replace("at(-1)", "at(0)") }).run()).stdout).toContain(
    "at guide.md:16",
  );
});

test("plugin adds an option and a reporter", async () => {
  const p = example("plugin");
  await p.run(["--tap", "out.tap"]);
  expect(p.read("out.tap")).toBe(
    "TAP version 14\n1..2\nok 1 - test_strings.ts::testUpperCase\nok 2 - test_strings.ts::testTurkishUpperCase # SKIP\n",
  );
});

test.each([
  ["balance - NEW.amount", "balance - 2 * NEW.amount", "a payment lowers the balance"],
  ["CHECK (balance >= 0)", "CHECK (balance >= -1)", "an overdraft is refused, and leaves no payment"],
  [" REFERENCES accounts (id)", "", "a payment needs an account"],
])("sql fails a row when the schema loses %s", async (right, wrong, title) => {
  const p = example("sql");
  const { code, outcomes } = await p.write({ "schema.sql": p.read("schema.sql").replace(right, wrong) }).run();
  expect([code, Object.entries(outcomes).filter(([, outcome]) => outcome !== "passed")]).toEqual([
    1,
    [[title, "failed"]],
  ]);
});

test("signed-requests fails with a wrong key, and no report holds a key or a signature", async () => {
  const p = example("signed-requests");
  const files = { "--junitxml": "out.xml", "--html": "out.html", "--tap": "out.tap", "--event-log": "out.jsonl" };
  const [bodyHash] = /[\da-f]{64}/.exec(p.read("test_signatures.yml"));
  async function expectMaskedFailures(env, status) {
    const { code, outcomes, all, report } = await p.run(["-vv", ...Object.entries(files).flat()], { env });
    expect([code, Object.values(outcomes)]).toEqual([1, ["failed", "failed", "failed", "passed"]]);
    expect(all).toContain(status);
    for (const text of [all, JSON.stringify(report), ...Object.values(files).map(p.read)]) {
      expect(text).toMatch(/authorization\W+\*\*\*/);
      expect(text.replaceAll(bodyHash, "")).not.toMatch(/wJalrXUtnFEMI|Wr0ngK3y|Signature=|[\da-f]{64}/);
    }
  }
  await expectMaskedFailures({ EXAMPLE_SECRET_KEY: "Wr0ngK3y/Wr0ngK3y" }, "403 Forbidden");
  // Only a failure shows its request, so the right key needs rows that fail for another reason.
  p.write({ "test_signatures.yml": p.read("test_signatures.yml").replaceAll("{ published:", "{ other:") });
  await expectMaskedFailures({}, "200 OK");
});

test("node-test runs YAML cases with core alone", async () => {
  const { code, stdout } = await start(NODE, ["--test", "--test-reporter=tap", "cases.test.mjs"], {
    cwd: example("node-test").root,
  }).done;
  expect([code, stdout]).toEqual([0, expect.stringContaining("# pass 2")]);
});
