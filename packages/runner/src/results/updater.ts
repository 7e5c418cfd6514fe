// --update. Results wait here until their file is done, so that it is written once and they report what happened.
import { leftAlone, withNote, type Revision } from "@yamlsuite/core/judging";
import { isFailing, mapData, type Expectation, type TestResult } from "@yamlsuite/core/model";
import type { Update } from "@yamlsuite/core/reading";
import { messageOf } from "@yamlsuite/core/text";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { digestOf, writeAtomically } from "@yamlsuite/cache/internal";
import type { CollectedItem } from "../collect/item.ts";
import type { Project } from "../open/project.ts";

export type UpdateSources = Pick<Project, "root" | "reader" | "configData">;

export interface Mismatched {
  index: number;
  item: CollectedItem;
  result: TestResult;
  revision: Revision;
}

const refused = (result: TestResult, reason: string): TestResult => ({
  ...result,
  ...withNote(result, leftAlone(reason)),
});

function accepted({ failure: _failure, services: _services, ...result }: TestResult): TestResult {
  const steps = result.steps?.map(({ exchange: _exchange, sections: _sections, ...step }) =>
    isFailing(step.outcome) ? { ...step, outcome: "passed" as const } : step,
  );
  return { ...result, ...(steps && { steps }), outcome: "passed", updated: true, message: "$expect was updated." };
}

/** Some steps were mended, and another has failed in a way that no `$expect` describes. */
function partlyUpdated(result: TestResult): TestResult {
  return {
    ...result,
    ...withNote(result, "--update has written the $expect of each step that differed."),
    updated: true,
  };
}

/** For each update that could not be written, why. */
async function write(
  { root, reader, configData }: UpdateSources,
  file: string,
  updates: Update[],
): Promise<Map<Update, string>> {
  const { updateExpectations } = await import("@yamlsuite/core/reading");
  try {
    const path = realpathSync(resolve(root, file));
    const before = readFileSync(path);
    if (digestOf(before) !== reader.digests[file])
      return new Map(updates.map((update) => [update, `${file} has changed since it was read`]));
    const { content, refusals } = updateExpectations(before, file, updates, reader.options(configData));
    const mode = statSync(path).mode & 0o777;
    if (!(mode & 0o200)) throw new Error("it is read-only");
    if (refusals.size < updates.length) writeAtomically(path, content, mode);
    return refusals;
  } catch (error) {
    return new Map(updates.map((update) => [update, `${file} cannot be written (${messageOf(error)})`]));
  }
}

/** A shorter value is unlikely to be a secret, and likely to turn up in a result by chance. */
const SHORTEST_SECRET = 6;

/** The name of an `!env` variable whose value would end up in the file. */
function variableIn({ reader }: UpdateSources, expectation: Expectation): string | undefined {
  const texts: string[] = [];
  mapData(expectation, (leaf) => typeof leaf === "string" && texts.push(leaf));
  return [...reader.envNames].find((name) => {
    const value = process.env[name] ?? "";
    return value.length >= SHORTEST_SECRET && texts.some((text) => text.includes(value));
  });
}

/** The updates that a mismatch asks for, or why none can be made. */
function updatesOf({ item, revision }: Mismatched): Update[] | string {
  if (item.params) return "it is shared by the variants of a fixture's params";
  const testCase = item.testCase!;
  return revision.updates.map((update) => ({ ...update, testCase }));
}

/** Writes what it safely can of one file's mismatches, and returns their final results in the same order. */
export async function applyUpdates(project: UpdateSources, mismatched: Mismatched[]): Promise<TestResult[]> {
  const { expectationOf } = await import("@yamlsuite/core/reading");
  const planned = mismatched.map(updatesOf);
  const refusals = new Map<Update, string>();
  const updates = planned.flatMap((each) => (typeof each === "string" ? [] : each));
  for (const update of updates) {
    const name = variableIn(project, update.revised);
    if (name !== undefined && !variableIn(project, expectationOf(update)!))
      refusals.set(update, `the result holds the value of !env ${name}`);
  }
  const writable = updates.filter((update) => !refusals.has(update));
  if (writable.length > 0)
    for (const [update, reason] of await write(project, mismatched[0]!.item.file, writable))
      refusals.set(update, reason);

  return mismatched.map(({ result, revision }, at) => {
    const own = planned[at]!;
    const reason = typeof own === "string" ? own : own.map((update) => refusals.get(update)).find(Boolean);
    if (reason !== undefined) return refused(result, reason);
    return revision.passesOnceUpdated ? accepted(result) : partlyUpdated(result);
  });
}
