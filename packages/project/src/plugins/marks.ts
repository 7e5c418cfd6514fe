import type { Marks } from "@yamlsuite/core/model";
import { showValue } from "@yamlsuite/core/text";

const isReason = (value: unknown): boolean => typeof value === "boolean" || typeof value === "string";

const RULES: Record<keyof Marks, [wanted: string, fits: (value: unknown) => boolean]> = {
  tags: ["a tag or a list of tags", (value) => [value].flat().every((tag) => typeof tag === "string")],
  skip: ["a boolean or a reason", isReason],
  xfail: ["a boolean or a reason", isReason],
  timeout: ["a number of seconds", (value) => Number.isFinite(value) && Number(value) >= 0],
  retries: ["a whole number", (value) => Number.isInteger(value) && Number(value) >= 0],
};

/** What is wrong with the marks that user code gave a test, if anything. */
export function faultInMarks(marks: Partial<Record<keyof Marks, unknown>>): string | undefined {
  for (const [name, [wanted, fits]] of Object.entries(RULES)) {
    const value = marks[name as keyof Marks];
    if (value !== undefined && !fits(value)) return `${name} must be ${wanted}, but it is ${showValue(value)}.`;
  }
  return undefined;
}
