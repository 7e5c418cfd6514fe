// --update. Results wait here until their file is done, so that it is written once and they report what happened.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { digestOf, writeAtomically } from "@yamlsuite/cache/internal";
import { failureText, mapData, messageOf, type Expectation, type TestResult } from "@yamlsuite/core/internal";
import type { Update } from "@yamlsuite/core/reading";
import type { Revision } from "@yamlsuite/project/protocol";
import type { CollectedItem } from "../collect/item.ts";
import type { Project } from "../open/project.ts";

export type UpdateSources = Pick<Project, "root" | "reader" | "configData">;

export interface Mismatched {
  index: number;
  item: CollectedItem;
  result: TestResult;
  revision: Revision;
}

function refused(result: TestResult, reason: string): TestResult {
  const failure = { ...result.failure!, message: `${result.failure!.message}\n--update left it alone: ${reason}.` };
  return { ...result, failure, message: failureText(failure) };
}

function accepted({ failure: _failure, ...result }: TestResult): TestResult {
  return { ...result, outcome: "passed", updated: true, message: "$expect was updated." };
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
    const { content, refusals } = updateExpectations(before, file, updates, reader.options(configData.dialect));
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

/** Writes what it safely can of one file's mismatches, and returns their final results in the same order. */
export async function applyUpdates(project: UpdateSources, mismatched: Mismatched[]): Promise<TestResult[]> {
  const planned = mismatched.map(({ item, revision }): Update | string => {
    if ("refusal" in revision) return revision.refusal;
    const secret = variableIn(project, revision.revised);
    if (secret !== undefined && !variableIn(project, item.testCase!.controls!.expect!))
      return `the result holds the value of !env ${secret}`;
    return item.params
      ? "it is shared by the variants of a fixture's params"
      : { testCase: item.testCase!, revised: revision.revised };
  });
  const updates = planned.filter((update) => typeof update !== "string");
  const refusals = updates.length > 0 ? await write(project, mismatched[0]!.item.file, updates) : undefined;
  return planned.map((update, at) => {
    const reason = typeof update === "string" ? update : refusals!.get(update);
    return reason === undefined ? accepted(mismatched[at]!.result) : refused(mismatched[at]!.result, reason);
  });
}
