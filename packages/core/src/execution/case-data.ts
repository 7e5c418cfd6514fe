import { copyData, type Data, type TestCase, type TestType } from "../model/test-case.ts";

/** What `runCase` passes to a handler. */
export interface CaseContext<Info = Data, Vars = Data> {
  /** The row, with its `title`. Each run gets its own copy. */
  testInfo: Info & { title: string };
  /** The test type's `variables`. */
  testTypeVars: Vars;
  signal: AbortSignal;
}

export function caseData(
  { data, title }: Pick<TestCase, "data" | "title">,
  type: TestType,
): Omit<CaseContext, "signal"> {
  const testInfo = copyData(data);
  if (!Object.hasOwn(testInfo, "title")) testInfo.title = title;
  return { testInfo: testInfo as CaseContext["testInfo"], testTypeVars: copyData(type.variables) };
}
