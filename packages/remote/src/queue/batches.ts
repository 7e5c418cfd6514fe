// What the controller puts on the queue: names and options, but no case data and no value of an `!env`.
import { posix, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { fileDigest } from "@yamlsuite/cache/internal";
import { UsageError } from "@yamlsuite/core/model";
import { relativeTo } from "@yamlsuite/project/files";
import { loadTimeout } from "@yamlsuite/project/options";
import {
  mostInFlight,
  pack,
  runDefaults,
  type Job,
  type PlannedScenario,
  type WorkerSetup,
} from "@yamlsuite/project/protocol";
import type { Project } from "@yamlsuite/runner";
import type { QueuedJob, RunDescription } from "./run-store.ts";

const LARGEST_BATCH = 100;
/** Aim for this many batches, so that workers who join late still find some. */
const BATCHES = 50;

/** Options that concern only the controller. The queue's own URL may hold a password. */
const PRIVATE_OPTIONS = ["--queue", "--tx", "--ssh-config", "--nocapture"];

function holdsSecret({ reader: { masker } }: Project, value: unknown): boolean {
  return !isDeepStrictEqual(masker.data(value), value);
}

export function globMatchesOf(reader: Project["reader"], file: string): string[] {
  const globs = reader.globs.get(file) ?? [];
  return globs.flatMap(({ folder, matches }) => matches.map((match) => posix.join(folder, match)));
}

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
  const withheld = new Set(
    Object.keys(hookEnv).filter((name) => reader.envNames.has(name) || holdsSecret(project, hookEnv[name])),
  );
  const secretNames = [...reader.envNames].filter((name) => reader.secrets.has(process.env[name]!));
  // A worker that lacks one would otherwise go on with the secret's default.
  for (const name of secretNames) withheld.add(name);
  // `addargs` may have put the value of an `!env` into an option.
  const suspectNames = [...project.configData.envNames, ...secretNames];
  function withholding(names: string[], text: string): string {
    const name = names.find((candidate) => process.env[candidate] && text.includes(process.env[candidate]));
    if (name === undefined) return text;
    withheld.add(name);
    return text
      .split(process.env[name]!)
      .map((part) => withholding(names, part))
      .join(`\0${name}\0`);
  }
  const sent = Object.entries(setup.values).filter(([flag]) => !PRIVATE_OPTIONS.includes(flag));
  const values = Object.fromEntries(
    sent.map(([flag, texts]) => [
      flag,
      texts.map((text) => withholding(project.typed.values[flag]?.includes(text) ? secretNames : suspectNames, text)),
    ]),
  );
  return {
    build: runtime.build,
    setup: { ...shared, values, cwd: relativeTo(root, setup.cwd) },
    hasCases: testTypes.length > 0,
    pluginDefinitions: reader.pluginDefinitions,
    taken: [...project.declarations.taken],
    caseFiles: Object.fromEntries(
      jobs.flatMap(({ kind, file }) => (kind === "yaml" ? [[file, reader.errorLines.get(file) ?? []]] : [])),
    ),
    defaults: runDefaults(config),
    loadTimeout: loadTimeout(config),
    env: Object.fromEntries(Object.entries(hookEnv).filter(([name]) => !withheld.has(name))),
    withheld: [...withheld],
    digests: {
      ...Object.fromEntries(files.map((file) => [file, reader.digests[file] ?? fileDigest(resolve(root, file))])),
      ...project.openapi?.files,
    },
    globMatches: Object.fromEntries(
      files.flatMap((file) => (reader.globs.has(file) ? [[file, globMatchesOf(reader, file)]] : [])),
    ),
  };
}

/** The options with this machine's values in the places of those that were withheld. */
export function unmasked(values: WorkerSetup["values"], env: NodeJS.ProcessEnv): WorkerSetup["values"] {
  const fill = (text: string): string =>
    text
      .split("\0")
      .map((part, at) => (at % 2 ? env[part] : part))
      .join("");
  return Object.fromEntries(Object.entries(values).map(([flag, texts]) => [flag, texts.map(fill)]));
}

const withoutSteps = (planned: PlannedScenario | undefined): QueuedJob["scenario"] =>
  planned && { fixtures: planned.fixtures, types: planned.types, credentials: planned.credentials };

export function toQueued(project: Project, whole: Job): QueuedJob {
  const {
    data: _data,
    references: _references,
    expect: _expect,
    throws: _throws,
    verdict: _verdict,
    runValues,
    ...job
  } = whole;
  if (holdsSecret(project, runValues)) {
    const hint = 'Give the fixture the scope "worker", so that each machine makes its own.';
    throw new UsageError("A run-scoped fixture holds a secret, which would have to go through Redis.", { hint });
  }
  const queued = {
    ...job,
    scenario: withoutSteps(job.scenario),
    setup: withoutSteps(job.setup),
    runValues: runValues && pack(runValues),
  };
  const fromEnv = new Set<unknown>(Array.from(project.reader.envNames, (name) => process.env[name]).filter(Boolean));
  const hasMarkFromEnv = [job.xfail, ...(job.tags ?? [])].some((mark) => fromEnv.has(mark));
  return hasMarkFromEnv ? { ...queued, xfail: undefined, tags: undefined, ownMarks: true } : queued;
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
