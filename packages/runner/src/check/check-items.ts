// What `yamlsuite check` adds to a collection.
import { locationOf, testId, type Problem, type TestCase } from "@yamlsuite/core/model";
import { shadows, takesEverything } from "@yamlsuite/core/selecting";
import { isWithin, relativeTo } from "@yamlsuite/project/files";
import { FixtureError } from "@yamlsuite/project/fixtures";
import type { CollectedItem } from "../collect/item.ts";
import type { Project } from "../open/project.ts";
import { Excerpts } from "../results/excerpts.ts";

type CheckSources = Pick<Project, "root" | "config" | "configFile" | "configData" | "fixtures" | "testPaths" | "typed">;

async function caseProblems(project: CheckSources, items: readonly CollectedItem[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  const excerpts = new Excerpts(project.root);
  for (const item of items) {
    const { file, name, verdict, fixtures } = item;
    if (verdict?.failure) {
      await excerpts.prepare(verdict.failure);
      const shown = excerpts.of(item, verdict.failure);
      const { marked, lines } = shown.originExcerpt ?? shown.excerpt!;
      const source = lines.find(({ line }) => line === marked)?.text;
      problems.push({
        severity: item.skip ? "warning" : "error",
        file: item.testCase?.origin?.file ?? file,
        line: marked,
        source,
        message: `${name}: ${verdict.failure.message}`,
      });
    }
    try {
      project.fixtures.plan(item.path, fixtures ?? []);
    } catch (error) {
      if (!(error instanceof FixtureError)) throw error;
      problems.push({ severity: "error", ...locationOf(item.testCase ?? item), message: `${name}: ${error.message}` });
    }
  }
  return problems;
}

/** Where a title is written. The origin of a case from `$each` is its entry, which has no title. */
function titleLocation({ file, line, origin, each }: TestCase): ReturnType<typeof locationOf> {
  return locationOf({ file, line, origin: each === undefined ? origin : undefined });
}

function repeatedTitles(items: readonly CollectedItem[]): Problem[] {
  const firsts = new Map<string, TestCase>();
  return items.flatMap(({ testCase }): Problem | [] => {
    if (!testCase) return [];
    const { file, title, row } = testCase;
    const id = testId({ file, name: title });
    const first = firsts.get(id) ?? testCase;
    firsts.set(id, first);
    if (first.row === row) return [];
    const [here, there] = [titleLocation(testCase), titleLocation(first)];
    const otherFile = there.file === here.file ? "" : ` of ${there.file}`;
    return {
      severity: "warning",
      ...here,
      message: `The title "${title}" is repeated: it is also on line ${there.line}${otherFile}.`,
      hint: "Rename one, so that their ids do not depend on their order.",
    };
  });
}

function typeProblems(project: CheckSources, items: readonly CollectedItem[]): Problem[] {
  const { root, configFile, configData, testPaths, typed } = project;
  const { testTypes } = configData;
  const used = new Set(
    items.flatMap(({ typeIndex, scenario, setup }) => [typeIndex, ...(scenario?.types ?? []), ...(setup?.types ?? [])]),
  );
  // When only some files are checked, a type may well be used by the others.
  const sawAll =
    testPaths.some(({ path }) => isWithin(path, root)) ||
    (typed.paths.length === 0 && isWithin(project.config.cwd, root));
  return testTypes.flatMap((type, at): Problem | [] => {
    const place = { severity: "warning" as const, file: relativeTo(root, configFile!), line: type.line };
    const earlier = testTypes.slice(0, at).find((other) => shadows(other, type));
    // The config's own warning covers a type that takes everything.
    if (earlier && takesEverything(earlier)) return [];
    if (earlier)
      return {
        ...place,
        message: `The test type "${type.title}" is unreachable: "${earlier.title}" takes all of its cases.`,
        hint: "Move it up.",
      };
    return used.has(at) || !sawAll
      ? []
      : {
          ...place,
          message: `The test type "${type.title}" is unused: no case goes to it.`,
          hint: "Add a case, or remove it.",
        };
  });
}

export async function checkItems(project: CheckSources, items: readonly CollectedItem[]): Promise<Problem[]> {
  return [...(await caseProblems(project, items)), ...repeatedTitles(items), ...typeProblems(project, items)];
}
