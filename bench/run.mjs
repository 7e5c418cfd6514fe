// npm run bench [section …] [--peers=a,b] prints Markdown tables. The sections are the keys of SECTIONS, and `machines`.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { startRedis, startSshd } from "../e2e/support/servers.mjs";
import { commandPeers, requestPeers } from "./action-peers.mjs";
import { commandsFiles, ordersFiles, requestsFiles, startServer } from "./actions.mjs";
import { callRowsFiles, handlerRowsFiles, includedRowsFiles } from "./data-sets.mjs";
import { measure } from "./measure.mjs";
import { modulesFiles, modulesPeers } from "./modules.mjs";
import {
  CLI,
  PEERS,
  caseFiles,
  linkPeers,
  rowsFile,
  writeFiles,
  writeSharedProject,
  yamlsuiteFiles,
} from "./peers.mjs";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { peers: { type: "string" } } });
const peers = values.peers?.split(",");
const scratch = mkdtempSync(join(tmpdir(), "yamlsuite-bench-"));
const cleanUps = [() => rmSync(scratch, { recursive: true, force: true })];
const defer = (cleanUp) => cleanUps.push(cleanUp);
const targets = [];

const target = (work, ratio, bound) => targets.push(`| ${work} | ${ratio.toFixed(ratio < 100 ? 2 : 0)} | ${bound} |`);

function yamlsuite(name, cwd, count, { flags = [], cold = false } = {}) {
  const before = cold ? () => rmSync(join(cwd, ".yamlsuite_cache"), { recursive: true, force: true }) : undefined;
  return { name, cwd, args: [CLI, "run", ...flags], expected: `${count} passed`, before };
}

function project(name, files) {
  writeFiles(join(scratch, name), files);
  return join(scratch, name);
}

const cell = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : "");

/** Prints a table, and gives a function for the ratio of two rows' times. */
function show(title, results, baseline) {
  console.log(`\n### ${title}\n\n| Runner | Seconds | To ${baseline} | CPU seconds | Peak MB |\n|---|--:|--:|--:|--:|`);
  const ratio = (a, b = baseline) => results[a].seconds / results[b].seconds;
  for (const [name, { seconds, cpuSeconds, megabytes }] of Object.entries(results))
    console.log(
      `| ${name} | ${cell(seconds, 3)} | ${cell(ratio(name), 2)} | ${cell(cpuSeconds, 2)} | ${cell(megabytes, 0)} |`,
    );
  return ratio;
}

const coldAndWarm = (cwd, count) => [
  yamlsuite("yamlsuite, cold", cwd, count, { cold: true }),
  yamlsuite("yamlsuite, warm", cwd, count),
];

/** `bounds` are the targets, as ratios to uvu, which is the fastest of the peers. */
function againstPeers(count, rounds, bounds) {
  const cwd = join(scratch, `cases-${count}`);
  writeSharedProject(cwd, count);
  const others = [...new Set(["uvu", ...(peers ?? Object.keys(PEERS))])].map((name) => ({
    name,
    cwd,
    args: PEERS[name].args,
    expected: PEERS[name].passed(count),
  }));
  const results = measure([...coldAndWarm(cwd, count), ...others], { rounds, memoryRounds: 1 });
  const title = `${count.toLocaleString("en")} cases`;
  const ratio = show(title, results, "uvu");
  for (const [state, bound] of Object.entries(bounds))
    target(`${title}, ${state}, to uvu`, ratio(`yamlsuite, ${state}`), `at most ${bound}`);
  return results;
}

function againstLoop(title, files, count, tools, { bound, hasCpuTime = true }) {
  const cwd = project(title.replace(/\W/g, ""), Object.assign(files, ...tools.map((tool) => tool.files)));
  const loop = { name: "bare loop", cwd, args: ["loop.mjs"], expected: `${count} passed` };
  const chosen = tools.filter(({ name }) => peers?.includes(name) ?? true).map((tool) => ({ ...tool, cwd }));
  const results = measure([yamlsuite("yamlsuite, warm", cwd, count), loop, ...chosen], { rounds: 11 });
  if (!hasCpuTime) for (const result of Object.values(results)) result.cpuSeconds = NaN;
  target(`${title}, to the bare loop`, show(title, results, "bare loop")("yamlsuite, warm"), `at most ${bound}`);
}

const SECTIONS = {
  small: () => againstPeers(4, 15, { warm: 1.7 }),
  medium: () => againstPeers(10_000, 7, { warm: 1.2, cold: 2.2 }),
  large() {
    const results = againstPeers(100_000, 5, { warm: 0.85, cold: 1.4 });
    const megabytes = Math.max(results["yamlsuite, warm"].megabytes, results["yamlsuite, cold"].megabytes);
    target("100,000 cases, MB in the largest process", megabytes, "at most 250");
  },
  modules() {
    const cwd = project("modules", modulesFiles(500));
    linkPeers(cwd);
    show("500 TypeScript modules", measure([...coldAndWarm(cwd, 1), ...modulesPeers(cwd)], { rounds: 3 }), "tsx, warm");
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
      { rounds: 1 },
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
    const url = await startServer(defer);
    againstLoop("1,000 requests", requestsFiles(1000, url), 1000, requestPeers(1000, url), { bound: 2 });
  },
  async audit() {
    const cwd = project("audit", ordersFiles(1000, await startServer(defer)));
    const contenders = [yamlsuite("without", cwd, 1000), yamlsuite("--audit", cwd, 1000, { flags: ["--audit"] })];
    const ratio = show("1,000 requests with 2 kB bodies", measure(contenders, { rounds: 11 }), "without");
    target("1,000 requests, --audit to without", ratio("--audit"), "at most 1.25");
  },
  // Nothing waits for yamlsuite's spawner, so its CPU time and that of the commands would be left out.
  commands: () =>
    againstLoop("300 commands", commandsFiles(300), 300, commandPeers(300), { bound: 1.4, hasCpuTime: false }),
  data() {
    const projects = [
      ["rows for a handler", project("handler-rows", handlerRowsFiles(20_000)), 20_000],
      ["rows with $call", project("call-rows", callRowsFiles(20_000)), 20_000],
      ["included", project("included", includedRowsFiles(20_000)), 20_000],
      ["a tenth, included", project("a-tenth", includedRowsFiles(2000)), 2000],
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
