import { relative, resolve, sep } from "node:path";
import picocolors from "picocolors";
import { locationOf, type Outcome, type PlannedTest, type TestResult } from "@yamlsuite/core/model";
import { safeLine } from "./safe-text.ts";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** How things are shown to this reader. */
export interface View {
  colors: Colors;
  /** A root-relative path, as the reader should type it. */
  path(file: string): string;
  /** Cut nothing that a reader could want. */
  whole: boolean;
}

/** `short` leaves out the YAML row, the list of steps and the headers of an exchange. */
export type Detail = "long" | "short";

export function createView(options: { color?: boolean; root?: string; cwd?: string; whole?: boolean }): View {
  const { color = false, root, cwd, whole = false } = options;
  const path = (file: string): string =>
    root === undefined || cwd === undefined || root === cwd || file.startsWith("node:")
      ? file
      : relative(cwd, resolve(root, file)).replaceAll(sep, "/");
  return { colors: picocolors.createColors(color), path, whole };
}

export const OUTCOME_COLOR = {
  passed: "green",
  failed: "red",
  error: "red",
  skipped: "yellow",
  xfailed: "yellow",
  xpassed: "yellow",
  "not-run": "gray",
} as const satisfies Record<Outcome, keyof Colors>;

export type NamedTest = Pick<PlannedTest, "file" | "title" | "target">;

/** With its target, under `--dist each`. Each reporter makes it safe in its own way. */
export function labelledTitle({ title, target }: NamedTest): string {
  return target === undefined ? title : `${title} [${target}]`;
}

export function titleOf(test: NamedTest): string {
  return safeLine(labelledTitle(test));
}

export function idOf(test: NamedTest, view: View): string {
  return `${safeLine(view.path(test.file))}::${titleOf(test)}`;
}

/** Where to send a reader: to the step that failed, wherever that is written, or else to the row. */
export function faultLocation(
  test: Pick<PlannedTest, "file" | "line" | "origin">,
  result: TestResult | undefined,
): ReturnType<typeof locationOf> {
  const step = result?.failure?.step;
  return step ? { file: step.file, line: step.line } : locationOf(test, result);
}

export function placeOf({ file, line, column }: { file?: string; line?: number; column?: number }, view: View): string {
  return file === undefined ? "" : [safeLine(view.path(file)), line, line && column].filter(Boolean).join(":");
}
