// npm run bench [section …] [--peers=a,b] prints Markdown tables. The sections are the keys of SECTIONS, and `machines`.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startRedis, startSshd } from "../e2e/support/servers.mjs";
import { commandsFiles, requestsFiles, startServer } from "./actions.mjs";
import { measure } from "./measure.mjs";
import { CLI, PEERS, caseFiles, rowsFile, writeFiles, writeSharedProject, yamlsuiteFiles } from "./peers.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { peers: { type: "string" } } });
const peers = values.peers?.split(",") ?? Object.keys(PEERS);
const scratch = mkdtempSync(join(tmpdir(), "yamlsuite-bench-"));
const cleanUps = [() => rmSync(scratch, { recursive: true, force: true })];
const defer = (cleanUp) => cleanUps.push(cleanUp);
const targets = [];
const warmSeconds = {};

const target = (work, ratio, bound) => targets.push(`| ${work} | ${ratio.toFixed(ratio < 100 ? 2 : 0)} | ${bound} |`);

function yamlsuite(name, cwd, count, { flags = [], cold = false } = {}) {
  const before = cold ? () => rmSync(join(cwd, ".yamlsuite_cache"), { recursive: true, force: true }) : undefined;
  return { name, cwd, args: [CLI, "run", ...flags], expected: `${count} passed`, before };
}

function project(name, files) {
  writeFiles(join(scratch, name), files);
  return join(scratch, name);
}

function show(title, results, baseline) {
  console.log(`\n### ${title}\n\n| Runner | Seconds | Ratio to ${baseline} | Peak MB |\n|---|--:|--:|--:|`);
  for (const [name, { seconds, megabytes }] of Object.entries(results)) {
    console.log(
      `| ${name} | ${seconds.toFixed(3)} | ${(seconds / results[baseline].seconds).toFixed(2)} | ${megabytes?.toFixed(0) ?? ""} |`,
    );
  }
  return (a, b = baseline) => results[a].seconds / results[b].seconds;
}

function againstPeers(count, rounds) {
  const cwd = join(scratch, `cases-${count}`);
  writeSharedProject(cwd, count);
  const others = [...new Set(["bare loop", ...peers])].map((name) => ({
    name,
    cwd,
    args: PEERS[name].args,
    expected: PEERS[name].passed(count),
  }));
  const results = measure(
    [yamlsuite("yamlsuite, cold", cwd, count, { cold: true }), yamlsuite("yamlsuite, warm", cwd, count), ...others],
    { rounds, memoryRounds: 3 },
  );
  warmSeconds[count] = results["yamlsuite, warm"].seconds;
  return { results, ratio: show(`${count.toLocaleString("en")} cases`, results, "bare loop") };
}

function againstLoop(title, cwd, count) {
  const loop = { name: "bare loop", cwd, args: ["loop.mjs"], expected: `${count} passed` };
  const results = measure([yamlsuite("yamlsuite, warm", cwd, count), loop], { rounds: 7 });
  return show(title, results, "bare loop")("yamlsuite, warm");
}

const SECTIONS = {
  small() {
    const { ratio } = againstPeers(4, 15);
    if (peers.includes("mocha")) target("4 cases, warm, to mocha", ratio("yamlsuite, warm", "mocha"), "at most 1");
  },
  medium() {
    const { ratio } = againstPeers(10_000, 9);
    target("10,000 cases, warm, to the bare loop", ratio("yamlsuite, warm"), "at most 0.6");
    target("10,000 cases, cold, to the bare loop", ratio("yamlsuite, cold"), "at most 1");
  },
  large() {
    const { ratio, results } = againstPeers(100_000, 3);
    target("100,000 cases, warm, to the bare loop", ratio("yamlsuite, warm"), "at most 0.4");
    if (warmSeconds[10_000])
      target("100,000 cases to 10,000, warm", warmSeconds[100_000] / warmSeconds[10_000], "at most 10");
    target("100,000 cases, warm, MB in the largest process", results["yamlsuite, warm"].megabytes, "at most 250");
  },
  concurrency() {
    const cwd = project("waiting", {
      ...yamlsuiteFiles("await new Promise((done) => setTimeout(done, 50))"),
      ...caseFiles(600),
    });
    const results = measure(
      [
        yamlsuite("one at a time", cwd, 600),
        yamlsuite("--concurrency 50", cwd, 600, { flags: ["--concurrency", "50"] }),
      ],
      { rounds: 3 },
    );
    target(
      "Speed-up of --concurrency 50",
      show("600 cases that each wait 50 ms", results, "--concurrency 50")("one at a time"),
      "at least 25",
    );
  },
  parallel() {
    const work =
      "let sum = row.x_add; for (let n = 0; n < 1e7; n++) sum = (sum * 31 + n) % 1000003; assert.notEqual(sum, -1)";
    const cwd = project("computing", { ...yamlsuiteFiles(work), ...caseFiles(100) });
    const results = measure([yamlsuite("-n 1", cwd, 100), yamlsuite("-n 2", cwd, 100, { flags: ["-n", "2"] })], {
      rounds: 3,
    });
    target("Speed-up of -n 2", show("100 CPU-bound cases in one file", results, "-n 2")("-n 1"), "at least 1.7");
  },
  merges() {
    const contenders = [2000, 20_000].map((count) => {
      const rows = rowsFile(0, count, (n) => `    <<: *base\n    x_add: ${n}\n    answer: ${n + 1}\n`);
      const cwd = project(`merges-${count}`, {
        ...yamlsuiteFiles(),
        "test_merges.yml": `base: &base {y_add: 1}\n${rows}`,
      });
      return yamlsuite(`${count.toLocaleString("en")} rows`, cwd, count, { cold: true });
    });
    const ratio = show("One file of rows with `<<: *base`, cold", measure(contenders, { rounds: 5 }), "2,000 rows");
    target("20,000 rows with merges to 2,000, cold", ratio("20,000 rows"), "at most 12");
  },
  async requests() {
    const cwd = project("requests", requestsFiles(1000, await startServer(defer)));
    target("1,000 requests, to the bare loop", againstLoop("1,000 requests", cwd, 1000), "at most 2");
  },
  commands() {
    const cwd = project("commands", commandsFiles(300));
    target("300 commands, to the bare loop", againstLoop("300 commands", cwd, 300), "at most 1.4");
  },
  data() {
    const call = (a, b) => `$call: [./add.mjs#add, ${a}, ${b}]`;
    const rows = (count, row) => Array.from({ length: count }, (_, n) => row(n)).join("");
    const module = { "add.mjs": "export const add = (a, b) => a + b;\n" };
    const included = (count) =>
      project(`included-${count}`, {
        ...module,
        "rows.yml": rows(count, (n) => `- name: case ${n}\n  a: ${n}\n  b: 1\n  sum: ${n + 1}\n`),
        "test_add.yml": `tests:\n- add:\n    $each: !include rows.yml\n    $name: !ref name\n    ${call("!ref a", "!ref b")}\n    $expect: !ref sum\n`,
      });
    const written = (name, files, row) =>
      project(name, {
        ...files,
        "test_add.yml": `tests:\n${rows(20_000, (n) => `- case ${n}:\n    ${row(n)}\n    $expect: ${n + 1}\n`)}`,
      });
    const handler = {
      "yamlsuite.config.yml": "test_types:\n- Addition: {method: ./add.mjs#add}\n",
      "add.mjs": "export const add = ({ testInfo }) => testInfo.a + testInfo.b;\n",
    };
    const projects = [
      ["rows for a handler", written("handler-rows", handler, (n) => `a: ${n}\n    b: 1`), 20_000],
      ["rows with $call", written("call-rows", module, (n) => call(n, 1)), 20_000],
      ["included", included(20_000), 20_000],
      ["a tenth, included", included(2000), 2000],
    ];
    for (const state of ["cold", "warm"]) {
      const contenders = projects.map(([name, cwd, count]) => yamlsuite(name, cwd, count, { cold: state === "cold" }));
      const results = measure(contenders, { rounds: 5, memoryRounds: 1 });
      const ratio = show(`20,000 rows in one file, ${state}`, results, "rows for a handler");
      target(`20,000 included rows to rows for a handler, ${state}`, ratio("included"), "at most 1.5");
      target(`20,000 included rows to rows with $call, ${state}`, ratio("included", "rows with $call"), "at most 1.5");
      target(`20,000 included rows to 2,000, ${state}`, ratio("included", "a tenth, included"), "at most 10");
    }
  },
};

/** Not in the default run, since it needs redis-server, sshd and rsync. The slope between two sizes is the cost of a case. */
async function machines() {
  const [few, many] = [100, 20_100];
  const [redis, sshd] = [await startRedis(defer), await startSshd(defer)];
  const modes = { local: [], ssh: sshd.args("ssh=one"), queue: [] };
  const contenders = [few, many].flatMap((count) => {
    const cwd = project(`machines-${count}`, { ...yamlsuiteFiles(), ...caseFiles(count) });
    const database = count === few ? "/1" : "/2";
    const worker = spawn(process.execPath, [CLI, "worker", "--queue", redis.url + database], { cwd, stdio: "ignore" });
    defer(() => worker.kill("SIGKILL"));
    return Object.entries({ ...modes, queue: ["--queue", redis.url + database] }).map(([mode, flags]) =>
      yamlsuite(`${mode} ${count}`, cwd, count, { flags }),
    );
  });
  const results = measure(contenders, { rounds: 5 });
  console.log(
    `\n### One worker, on loopback\n\n| Mode | Seconds for ${few} cases | Microseconds for each further case | Ratio to local |\n|---|--:|--:|--:|`,
  );
  const slope = (mode) =>
    ((results[`${mode} ${many}`].seconds - results[`${mode} ${few}`].seconds) / (many - few)) * 1e6;
  for (const mode of Object.keys(modes))
    console.log(
      `| ${mode} | ${results[`${mode} ${few}`].seconds.toFixed(2)} | ${slope(mode).toFixed(0)} | ${(slope(mode) / slope("local")).toFixed(1)} |`,
    );
}

try {
  console.log(
    `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0].model}`,
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS))
    await { ...SECTIONS, machines }[name]();
  if (targets.length > 0)
    console.log(`\n### Targets\n\n| Measure | Result | Target |\n|---|--:|---|\n${targets.join("\n")}`);
} finally {
  for (const cleanUp of cleanUps.toReversed()) cleanUp();
}
