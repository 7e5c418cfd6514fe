// A queue worker's own copy of the project, from which it fills in what the jobs leave out.
import { resolve } from "node:path";
import { fileDigest } from "@yamlsuite/cache/internal";
import { UsageError, isError, testId, usageErrorOf, type TestCase } from "@yamlsuite/core/model";
import type { Masker } from "@yamlsuite/core/secrets";
import { statOf } from "@yamlsuite/project/files";
import { unpack, type Job, type WorkerSetup } from "@yamlsuite/project/protocol";
import { blocksCache, openProjectCache, type Runtime } from "@yamlsuite/project/workspace";
import { YamlReader, readLayeredConfig } from "@yamlsuite/runner";
import { globMatchesOf, unmasked } from "./batches.ts";
import type { QueuedJob, RunDescription } from "./run-store.ts";

export interface Checkout {
  setup: WorkerSetup;
  /** What this machine's dotenv files set. */
  dotenv: Record<string, string>;
  secrets: ReadonlySet<string>;
  /** For all that goes back through Redis. */
  masker: Masker;
  toJob(queued: QueuedJob): Job;
}

function checkSame(root: string, runtime: Runtime, { build, digests }: RunDescription): void {
  if (build !== runtime.build)
    throw new UsageError("Its yamlsuite is another version than the controller's.", { hint: "Install the same one." });
  const differing = Object.keys(digests).filter((file) => fileDigest(resolve(root, file)) !== digests[file]);
  refuseDiffering(differing);
}

/** A file that only this checkout has under a glob. One that it lacks has no digest, and was noticed by that. */
function checkGlobs(reader: YamlReader, { globMatches }: RunDescription): void {
  for (const [file, matches] of Object.entries(globMatches)) {
    const theirs = new Set(matches);
    refuseDiffering(globMatchesOf(reader, file).filter((match) => !theirs.has(match)));
  }
}

function refuseDiffering(differing: string[]): void {
  if (differing.length === 0) return;
  const more = differing.length > 3 ? ` and ${differing.length - 3} more` : "";
  throw new UsageError(`Its files differ from the controller's: ${differing.slice(0, 3).join(", ")}${more}.`, {
    hint: "Check out the same commit on both.",
  });
}

function checkVariables({ withheld }: RunDescription, env: NodeJS.ProcessEnv): void {
  const unset = withheld.find((name) => env[name] === undefined);
  if (unset === undefined) return;
  const hint = "Set it on the worker.";
  throw new UsageError(`${unset} is not set there, and a variable that !env or !secret reads is never sent.`, { hint });
}

/** A job's name may end in the labels of fixture params, which the row knows nothing of. */
function caseOf(cases: Map<string, TestCase>, { file, name }: QueuedJob): TestCase | undefined {
  for (let end = name.length; end > 0; end = name.lastIndexOf("[", end - 1)) {
    const found = cases.get(testId({ file, name: name.slice(0, end) }));
    if (found) return found;
  }
  return cases.get(testId({ file, name: "" }));
}

/** Throws a `UsageError` if this checkout cannot stand in for the controller's. */
export async function openCheckout(root: string, runtime: Runtime, description: RunDescription): Promise<Checkout> {
  checkSame(root, runtime, description);
  const { setup, hasCases, caseFiles } = description;
  const cache = openProjectCache(root, blocksCache(setup.values), () => {});
  // This process serves one run after another, so a run's dotenv files must not change its own environment.
  const reader = new YamlReader(root, cache.folder, runtime.build, { ...process.env });
  const cwd = statOf(resolve(root, setup.cwd)) ? resolve(root, setup.cwd) : root;
  const { configData, dotenv, fault } = await readLayeredConfig(reader, {
    root,
    cwd,
    configFile: setup.configFile && resolve(root, setup.configFile),
    optionsWith: () => unmasked(setup.values, reader.env),
    taken: new Set(description.taken),
  });
  if (fault) throw fault;
  checkVariables(description, reader.env);
  const problems = [...configData.problems];
  reader.pluginDefinitions = description.pluginDefinitions;
  const cases = new Map<string, TestCase>();
  for (const file of Object.keys(caseFiles)) {
    const parsed = await reader.testFile(file, configData);
    for (const testCase of parsed.cases) cases.set(testCase.id, testCase);
    // The bytes are the same, so an error that the controller did not have is a variable that is not set here.
    const known = new Set(caseFiles[file]);
    problems.push(...parsed.problems.filter(({ line }) => !known.has(line!)));
  }
  checkGlobs(reader, description);
  const error = problems.find(isError);
  if (error) throw usageErrorOf(error);

  return {
    setup: {
      ...setup,
      root,
      values: unmasked(setup.values, reader.env),
      cwd,
      settings: configData.settings,
      testTypes: hasCases ? configData.testTypes : [],
      failuresLeft: Infinity,
    },
    dotenv,
    secrets: reader.secrets,
    masker: reader.masker,
    toJob({ scenario, setup: documentSetup, ...queued }) {
      const job = {
        ...queued,
        runValues: queued.runValues === undefined ? undefined : unpack<Job["runValues"]>(queued.runValues),
      };
      if (job.kind !== "yaml") return job;
      const testCase = caseOf(cases, queued);
      if (!testCase) throw new UsageError(`It found no case "${job.name}" in ${job.file}.`);
      const { expect, throws, xfail, tags } = testCase.controls ?? {};
      const steps = {
        references: testCase.references,
        scenario: scenario && { ...scenario, scenario: testCase.scenario! },
        setup: documentSetup && { ...documentSetup, scenario: testCase.setup! },
      };
      return { ...job, data: testCase.data, expect, throws, ...steps, ...(queued.ownMarks && { xfail, tags }) };
    },
  };
}
