import type { TypeSummary } from "../model/events.ts";
import type { TestCase, TestType } from "../model/test-case.ts";
import { nearest } from "../text/nearest.ts";
import { quoteAll } from "../text/wording.ts";

type Matchable = Pick<TestCase, "file" | "title" | "data">;

export const baseName = (file: string): string =>
  file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);

const hasKey = ({ data }: Matchable, key: string): boolean => key === "title" || Object.hasOwn(data, key);

function fileFits({ file }: Matchable, { requiredFiles }: TestType): boolean {
  return (
    requiredFiles.length === 0 || requiredFiles.some((name) => name.toLowerCase() === baseName(file).toLowerCase())
  );
}

function titleFits({ title }: Matchable, { requiredInTitle }: TestType): boolean {
  return !requiredInTitle || title.toLowerCase().includes(requiredInTitle.toLowerCase());
}

/** The first type whose conditions all hold for the case. */
export function matchTestType(testCase: Matchable, testTypes: readonly TestType[]): TestType | undefined {
  return testTypes.find(
    (type) =>
      type.requiredKeys.every((key) => hasKey(testCase, key)) && fileFits(testCase, type) && titleFits(testCase, type),
  );
}

/** A type's conditions, in words. */
export function conditionsOf({ requiredKeys, requiredFiles, requiredInTitle }: TypeSummary): string[] {
  return [
    requiredKeys.length > 0 && `the ${requiredKeys.length > 1 ? "keys" : "key"} ${quoteAll(requiredKeys)}`,
    requiredFiles.length > 0 && `a file named ${requiredFiles.join(" or ")}`,
    !!requiredInTitle && `"${requiredInTitle}" in the title`,
  ].filter((condition) => condition !== false);
}

export function takesEverything(type: TestType): boolean {
  return conditionsOf(type).length === 0;
}

/** Whether `earlier` takes every case that `later` could. */
export function shadows(earlier: TestType, later: TestType): boolean {
  const asCase = (file: string): Matchable => ({ file, title: later.requiredInTitle ?? "", data: {} });
  const files = later.requiredFiles.length > 0 ? later.requiredFiles : [""];
  return (
    earlier.requiredKeys.every((key) => later.requiredKeys.includes(key)) &&
    files.every((file) => fileFits(asCase(file), earlier) && titleFits(asCase(file), earlier))
  );
}

function gapTo(testCase: Matchable, type: TestType): { lacks: TypeSummary; slips: string[]; distance: number } {
  const missing = type.requiredKeys.filter((key) => !hasKey(testCase, key));
  const spare = Object.keys(testCase.data).filter((key) => !type.requiredKeys.includes(key));
  const slips = missing.flatMap((key) => {
    const typed = nearest(key, spare);
    return typed === undefined ? [] : `Is "${typed}" meant to be "${key}"?`;
  });
  const requiredFiles = fileFits(testCase, type) ? [] : type.requiredFiles;
  const requiredInTitle = titleFits(testCase, type) ? undefined : type.requiredInTitle;
  const all = type.requiredKeys.length + Math.sign(type.requiredFiles.length) + (type.requiredInTitle ? 1 : 0);
  const unmet = missing.length - slips.length / 2 + Math.sign(requiredFiles.length) + (requiredInTitle ? 1 : 0);
  return { lacks: { ...type, requiredKeys: missing, requiredFiles, requiredInTitle }, slips, distance: unmet / all };
}

/** Says which type came closest to taking a case, and what the case lacked. */
export function explainUnmatched(testCase: Matchable, testTypes: readonly TestType[]): string {
  const [closest] = testTypes.map((type) => gapTo(testCase, type)).toSorted((a, b) => a.distance - b.distance);
  if (!closest) {
    const action = ["http", "run", "call", "steps"].find((key) => hasKey(testCase, key));
    const hint = action === undefined ? "" : ` Is "${action}" meant to be "$${action}"?`;
    return `No test type takes this case: the config has no test_types.${hint}`;
  }
  const needs = conditionsOf(closest.lacks).join(" and ");
  return [
    `No test type takes this case. The closest is "${closest.lacks.title}", which needs ${needs}.`,
    ...closest.slips,
  ].join(" ");
}
