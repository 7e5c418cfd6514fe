// Every file goes to the first collector that claims it: the project's own, then YAML, then code.
import {
  UsageError,
  explainUnmatched,
  faulted,
  filterReason,
  hasFilters,
  matchTestType,
  plainFailure,
  skipped,
} from "@yamlsuite/core/internal";
import type { Data, Failure, Filters, Problem, TestCase, TestType } from "@yamlsuite/core/internal";
import { parameterNames } from "../fixtures/parameter-names.ts";
import type { Config } from "../plugins/public-types.ts";
import type { Inspector } from "../pool/inspector.ts";
import {
  isCodeTestName,
  isConftestName,
  isManagersName,
  isScriptName,
  isYamlName,
  isYamlTestName,
} from "../project/file-names.ts";
import type { Project } from "../project/open-project.ts";
import { relativeTo } from "../project/paths.ts";
import { customItems } from "./custom-items.ts";
import type { Candidate } from "./find-files.ts";
import { CollectedItem } from "./item.ts";

export interface Collected {
  items: CollectedItem[];
  problems: Problem[];
}

/** Returns nothing for a file that is not its kind. */
export type Collector = (candidate: Candidate) => Promise<Collected | undefined>;

export const isYamlCandidate = ({ name, explicit }: Candidate): boolean =>
  explicit ? isYamlName(name) : isYamlTestName(name);

export function customCollector(project: Project): Collector {
  return async ({ path, file }) => {
    const custom = await customItems(project, path);
    if (!custom) return undefined;
    const items = Array.from(custom, ([name, { line, tags, description, run }]) =>
      Object.assign(new CollectedItem(path, { kind: "custom", file, line, name, title: name, tags }), {
        description,
        fixtures: parameterNames(run),
      }),
    );
    return { items, problems: [] };
  };
}

export function codeCollector(inspector: Inspector): Collector {
  return async ({ path, file, name: fileName, explicit }) => {
    if (
      explicit
        ? !isScriptName(fileName) || isConftestName(fileName) || isManagersName(fileName)
        : !isCodeTestName(fileName)
    )
      return undefined;
    const { tests, problems } = await inspector.codeTests(file);
    const items = tests.map(({ name, line, marks, fixtures }) =>
      Object.assign(new CollectedItem(path, { kind: "code", file, line, name, title: name }, marks), { fixtures }),
    );
    return { items, problems };
  };
}

function filtersOf(config: Config): Filters {
  const values = (verb: string): Filters["only"] => ({
    name: config.getOption(`--${verb}-run-name`),
    file: config.getOption(`--${verb}-run-file`),
    type: config.getOption(`--${verb}-run-type`),
  });
  return { skipAll: config.getOption("--skip-all"), only: values("only"), dont: values("dont") };
}

type RowCheck = (data: Data) => Failure | undefined;

async function rowChecks({ configData, root, configFile }: Project): Promise<Map<TestType, RowCheck>> {
  const types = configData.testTypes.filter(({ schema }) => schema);
  if (types.length === 0) return new Map();
  const { compileRowSchema } = await import("./row-schema.ts");
  return new Map(types.map((type) => [type, compileRowSchema(type, relativeTo(root, configFile!))]));
}

export async function yamlCollector(project: Project): Promise<Collector> {
  const { testTypes, dialect } = project.configData;
  const filters = filtersOf(project.config);
  const isFiltering = hasFilters(filters);
  const checks = await rowChecks(project);

  function itemOf(path: string, testCase: TestCase): CollectedItem {
    const { file, line, name, title, data, controls } = testCase;
    const type = matchTestType(testCase, testTypes);
    const item = new CollectedItem(
      path,
      { kind: "yaml", file, line, name, title, data, type: type?.title },
      controls ?? {},
      testCase.id,
    );
    item.testCase = testCase;
    item.typeIndex = type && testTypes.indexOf(type);
    if (!type) item.description = "no test type";
    const reason = isFiltering ? filterReason(filters, title, file, type?.title) : undefined;
    if (reason !== undefined) item.verdict = { ...skipped(reason), filtered: true };
    else {
      const failure = type ? checks.get(type)?.(data) : plainFailure(explainUnmatched(testCase, testTypes));
      if (failure) item.verdict = faulted("failed", failure);
    }
    return item;
  }

  return async (candidate) => {
    if (!isYamlCandidate(candidate)) return undefined;
    if (project.configFile === undefined) {
      const hint =
        "Create yamlsuite.config.yml with its test_types, or name a config with -c. yamlsuite init writes one.";
      throw new UsageError(
        `Found ${relativeTo(project.config.cwd, candidate.path)}, but no config that says how to run it.`,
        { hint },
      );
    }
    const { cases, problems } = await project.reader.testFile(candidate.file, dialect);
    return { items: cases.map((testCase) => itemOf(candidate.path, testCase)), problems };
  };
}
