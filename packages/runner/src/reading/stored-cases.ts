// Cases as the cache holds them: as short rows in JSON text, which loads several times faster than objects do.
import { testId, type TestCase } from "@yamlsuite/core/internal";
import { jsonLength } from "@yamlsuite/project/protocol";

type Row = [line: number, row: number, title: string, data: TestCase["data"], rest?: Partial<TestCase>];

/** Rows stay objects if JSON would change one of their values, or if aliases make them far larger as text. */
export type StoredCases = string | Row[];

/** How many times longer than its source a file's JSON may be. */
const MOST_GROWTH = 8;

export function storeCases(cases: readonly TestCase[], sourceLength: number): StoredCases {
  const rows = cases.map(({ line, row, title, name, data, controls, each, origin }): Row => {
    if (name === title && !controls && each === undefined && !origin) return [line, row, title, data];
    const rest: Partial<TestCase> = { name };
    if (controls) rest.controls = controls;
    if (each !== undefined) rest.each = each;
    if (origin) rest.origin = origin;
    return [line, row, title, data, rest];
  });
  return jsonLength(rows) < sourceLength * MOST_GROWTH ? JSON.stringify(rows) : rows;
}

export function restoreCases(stored: StoredCases, file: string): TestCase[] {
  const rows: Row[] = typeof stored === "string" ? JSON.parse(stored) : stored;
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
    return entry[4] ? Object.assign(testCase, entry[4]) : testCase;
  });
}
