// What the controller puts on the queue: names and options, but no case data and no value of an `!env`.
import { resolve } from "node:path";
import { fileDigest } from "@yamlsuite/cache/internal";
import { relativeTo } from "@yamlsuite/project/files";
import { loadTimeout } from "@yamlsuite/project/options";
import { mostInFlight, pack, runDefaults, type Job, type WorkerSetup } from "@yamlsuite/project/protocol";
import type { Project } from "@yamlsuite/runner";
import type { QueuedJob, RunDescription } from "./run-store.ts";

const LARGEST_BATCH = 100;
/** Aim for this many batches, so that workers who join late still find some. */
const BATCHES = 50;

/** Options that concern only the controller. The queue's own URL may hold a password. */
const PRIVATE_OPTIONS = ["--queue", "--tx", "--ssh-config", "--nocapture"];

export function describeRun(
  project: Project,
  setup: WorkerSetup,
  jobs: Job[],
  hookEnv: Record<string, string>,
): RunDescription {
  const { root, reader, runtime, config } = project;
  const { root: _root, settings: _settings, testTypes, failuresLeft: _failuresLeft, ...shared } = setup;
  const methodFiles = testTypes.flatMap(({ method }) =>
    method.includes("#") ? (project.loader.find(method.replace(/#[^#]*$/, ""), resolve(root, "index.ts")) ?? []) : [],
  );
  const defining = [
    setup.configFile,
    setup.managers,
    ...setup.plugins.map(({ file }) => file),
    ...methodFiles.map((path) => relativeTo(root, path)),
    ...jobs.map(({ file }) => file),
  ];
  const files = [...new Set(defining.filter((file) => file !== undefined))].flatMap((file) => [
    file,
    ...(reader.includes.get(file) ?? []),
  ]);
  const withheld = new Set(Object.keys(hookEnv).filter((name) => reader.envNames.has(name)));
  // `addargs` may have put the value of an `!env` into an option.
  function masked(text: string): string {
    const name = project.configData.envNames.find(
      (candidate) => process.env[candidate] && text.includes(process.env[candidate]),
    );
    if (name === undefined) return text;
    withheld.add(name);
    return text.split(process.env[name]!).map(masked).join(`\0${name}\0`);
  }
  const sent = Object.entries(setup.values).filter(([flag]) => !PRIVATE_OPTIONS.includes(flag));
  const values = Object.fromEntries(
    sent.map(([flag, texts]) => [
      flag,
      texts.map((text) => (project.typed.values[flag]?.includes(text) ? text : masked(text))),
    ]),
  );
  return {
    build: runtime.build,
    setup: { ...shared, values, cwd: relativeTo(root, setup.cwd) },
    hasCases: testTypes.length > 0,
    caseFiles: Object.fromEntries(
      jobs.flatMap(({ kind, file }) => (kind === "yaml" ? [[file, reader.errorLines.get(file) ?? []]] : [])),
    ),
    defaults: runDefaults(config),
    loadTimeout: loadTimeout(config),
    env: Object.fromEntries(Object.entries(hookEnv).filter(([name]) => !reader.envNames.has(name))),
    withheld: [...withheld],
    digests: Object.fromEntries(files.map((file) => [file, reader.digests[file] ?? fileDigest(resolve(root, file))])),
  };
}

/** The options with this machine's values in the places of those that were withheld. */
export function unmasked(values: WorkerSetup["values"]): WorkerSetup["values"] {
  const fill = (text: string): string =>
    text
      .split("\0")
      .map((part, at) => (at % 2 ? process.env[part] : part))
      .join("");
  return Object.fromEntries(Object.entries(values).map(([flag, texts]) => [flag, texts.map(fill)]));
}

export function toQueued(
  { reader }: Project,
  { data: _data, expect: _expect, throws: _throws, verdict: _verdict, runValues, ...job }: Job,
): QueuedJob {
  const secrets = new Set<unknown>(Array.from(reader.envNames, (name) => process.env[name]).filter(Boolean));
  const queued = { ...job, runValues: runValues && pack(runValues) };
  const holdsSecret = [job.xfail, ...(job.tags ?? [])].some((mark) => secrets.has(mark));
  return holdsSecret ? { ...queued, xfail: undefined, tags: undefined, ownMarks: true } : queued;
}

export function intoBatches({ config }: Project, { testTypes }: WorkerSetup, jobs: Job[]): Job[][] {
  const concurrency = mostInFlight(testTypes, runDefaults(config));
  const size = Math.max(concurrency, Math.min(LARGEST_BATCH, Math.ceil(jobs.length / BATCHES)));
  const byFile = config.getOption("--dist") === "loadfile";
  const batches: Job[][] = [];
  for (const job of jobs) {
    const last = batches.at(-1);
    if (last && (byFile ? last[0]!.file === job.file : last.length < size)) last.push(job);
    else batches.push([job]);
  }
  return batches;
}
