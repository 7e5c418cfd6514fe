// Cases as the cache holds them: as short rows in JSON text, which loads several times faster than objects do.
import { testId, type Scenario, type TestCase } from "@yamlsuite/core/model";
import { jsonLength } from "@yamlsuite/project/protocol";

/** `scenario` and `setup` are positions in the file's table, since cases share them. */
type Rest = Partial<Omit<TestCase, "scenario" | "setup">> & { scenario?: number; setup?: number };
type Row = [line: number, row: number, title: string, data: TestCase["data"], rest?: Rest];
type Tables = [rows: Row[], scenarios: Scenario[]];

/** They stay objects if JSON would change one of their values, or if aliases make them far larger as text. */
export type StoredCases = string | Tables;

/** How many times longer than its source a file's JSON may be. */
const MOST_GROWTH = 8;

export function storeCases(cases: readonly TestCase[], sourceLength: number): StoredCases {
  const positions = new Map<Scenario, number>();
  function positionOf(scenario: Scenario): number {
    if (!positions.has(scenario)) positions.set(scenario, positions.size);
    return positions.get(scenario)!;
  }
  const rows = cases.map(
    ({ line, row, title, name, data, controls, each, origin, scenario, setup, references }): Row => {
      if (name === title && !controls && each === undefined && !origin && !scenario && !setup)
        return [line, row, title, data];
      const rest: Rest = { name };
      if (controls) rest.controls = controls;
      if (each !== undefined) rest.each = each;
      if (origin) rest.origin = origin;
      if (references) rest.references = references;
      if (scenario) rest.scenario = positionOf(scenario);
      if (setup) rest.setup = positionOf(setup);
      return [line, row, title, data, rest];
    },
  );
  const tables: Tables = [rows, [...positions.keys()]];
  return jsonLength(tables) < sourceLength * MOST_GROWTH ? JSON.stringify(tables) : tables;
}

export function restoreCases(stored: StoredCases, file: string): TestCase[] {
  const [rows, scenarios]: Tables = typeof stored === "string" ? JSON.parse(stored) : stored;
  return rows.map((entry) => {
    const name = entry[4]?.name ?? entry[2];
    const testCase: TestCase = {
      id: testId({ file, name }),
      file,
      line: entry[0],
      title: entry[2],
      name,
      data: entry[3],
      row: entry[1],
    };
    const rest = entry[4];
    if (!rest) return testCase;
    Object.assign(testCase, rest);
    if (rest.scenario !== undefined) testCase.scenario = scenarios[rest.scenario];
    if (rest.setup !== undefined) testCase.setup = scenarios[rest.setup];
    return testCase;
  });
}
