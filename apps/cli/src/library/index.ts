// The public API of the `yamlsuite` package.
import type { Report } from "@yamlsuite/core/model";
import type { RunSuiteOptions } from "./run-suite.ts";

export { fail, skip, xfail } from "@yamlsuite/core/judging";
export { UsageError, type Cache, type Outcome, type Report, type RunEvent } from "@yamlsuite/core/model";
export {
  cmdexec,
  defineAction,
  defineAuth,
  defineMatcher,
  defineTag,
  deprecatedCall,
  importOrSkip,
  mark,
  raises,
  std,
  sysexec,
  sysfind,
  type Definition,
  type MarkOptions,
} from "@yamlsuite/project/library";
export type {
  Capture,
  Config,
  CustomItem,
  Fixture,
  FixtureDefinitions,
  FixtureFunction,
  FixtureOptions,
  Fixtures,
  Handler,
  HandlerContext,
  Hooks,
  Item,
  MonkeyPatch,
  OptionParser,
  OptionSpec,
  Session,
  SettingSpec,
  TestContext,
} from "@yamlsuite/project/api";

export type { RunSuiteOptions };

/** Runs a suite and resolves to its JSON report. It neither prints nor exits: faults are in the report. */
export async function runSuite(options: RunSuiteOptions = {}): Promise<Report> {
  const { runEmbedded } = await import("./run-suite.ts");
  return runEmbedded(options);
}
