import { faulted, skipped } from "@yamlsuite/core/judging";
import { UsageError, plainFailure, type Data, type Failure, type TestCase, type TestType } from "@yamlsuite/core/model";
import { explainUnmatched, filterReason, hasFilters, matchTestType, type Filters } from "@yamlsuite/core/selecting";
import type { Config } from "@yamlsuite/project/api";
import { isYamlName, isYamlTestName, relativeTo } from "@yamlsuite/project/files";
import type { Project } from "../open/project.ts";
import type { Collector } from "./collector.ts";
import type { Candidate } from "./find-files.ts";
import { CollectedItem } from "./item.ts";

export type YamlSources = Pick<
  Project,
  "root" | "config" | "configFile" | "configData" | "definitions" | "reader" | "fixtures" | "stepSettings"
>;

export const isYamlCandidate = ({ name, explicit }: Candidate): boolean =>
  explicit ? isYamlName(name) : isYamlTestName(name);

function filtersOf(config: Config): Filters {
  const values = (verb: string): Filters["only"] => ({
    name: config.getOption(`--${verb}-run-name`),
    file: config.getOption(`--${verb}-run-file`),
    type: config.getOption(`--${verb}-run-type`),
  });
  return { skipAll: config.getOption("--skip-all"), only: values("only"), dont: values("dont") };
}

type RowCheck = (data: Data) => Failure | undefined;

async function rowChecks({ configData, root, configFile }: YamlSources): Promise<Map<TestType, RowCheck>> {
  const types = configData.testTypes.filter(({ schema }) => schema);
  if (types.length === 0) return new Map();
  const { compileRowSchema } = await import("@yamlsuite/project/row-schema");
  return new Map(types.map((type) => [type, compileRowSchema(type, relativeTo(root, configFile!))]));
}

export async function yamlCollector(project: YamlSources): Promise<Collector> {
  const { testTypes } = project.configData;
  const filters = filtersOf(project.config);
  const isFiltering = hasFilters(filters);
  const checks = await rowChecks(project);

  function itemOf(path: string, testCase: TestCase): CollectedItem {
    const { file, line, name, title, data, controls, scenario, references } = testCase;
    const type = scenario?.type ? undefined : matchTestType(testCase, testTypes);
    const typeName = scenario?.type ?? type?.title;
    const item = new CollectedItem(
      path,
      { kind: "yaml", file, line, name, title, data, type: typeName },
      controls ?? {},
      testCase.id,
    );
    item.testCase = testCase;
    item.typeIndex = type && testTypes.indexOf(type);
    if (typeName === undefined) item.description = "no test type";
    const reason = isFiltering ? filterReason(filters, title, file, typeName) : undefined;
    if (reason !== undefined) item.verdict = { ...skipped(reason), filtered: true };
    else if (typeName === undefined)
      item.verdict = faulted("failed", plainFailure(explainUnmatched(testCase, testTypes)));
    // A row with references is checked in the worker, once they are filled in.
    else if (type && !references) {
      const failure = checks.get(type)?.(data);
      if (failure) item.verdict = faulted("failed", failure);
    }
    return item;
  }

  return async (candidate) => {
    if (!isYamlCandidate(candidate)) return undefined;
    const { cases, problems } = await project.reader.testFile(candidate.file, project.configData);
    if (project.configFile === undefined && cases.some(({ scenario }) => !scenario?.type)) {
      const hint =
        "Create yamlsuite.config.yml with its test_types, or name a config with -c. yamlsuite init writes one. Rows with an action, such as $http, need none.";
      throw new UsageError(
        `Found ${relativeTo(project.config.cwd, candidate.path)}, but no config that says how to run it.`,
        { hint },
      );
    }
    const items = cases.map((testCase) => itemOf(candidate.path, testCase));
    if (!cases.some(({ scenario, setup }) => scenario ?? setup)) return { items, problems };
    const warnings = await (await import("./step-plans.ts")).planSteps(project, project.stepSettings, items);
    return { items, problems: [...problems, ...warnings] };
  };
}
