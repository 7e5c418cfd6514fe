import { isFailing, type PlannedTest, type Problem, type RunEvent, type TestResult } from "@yamlsuite/core/model";
import { stripEscapes } from "./render/safe-text.ts";
import { createView, faultLocation, labelledTitle, type View } from "./render/view.ts";
import type { Reporter } from "./reporter.ts";

const encode = (text: string, unsafe: RegExp): string =>
  defuseCommands(stripEscapes(text)).replace(unsafe, encodeURIComponent);

/** GitHub obeys any log line that starts with `::` or holds `##[`. A zero-width space keeps users' text from doing so. */
export function defuseCommands(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, "$1\u200b::").replaceAll("##[", "##\u200b[");
}

function annotation(level: string, properties: Record<string, string | number | undefined>, message: string): string {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  const list = given.map(([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`).join(",");
  return `::${level}${list && ` ${list}`}::${encode(message.slice(0, 4000), /[%\r\n]/g)}\n`;
}

/** GitHub shows this many annotations of each level for a step, and drops the others without a word. */
const MOST_SHOWN = 10;

interface Annotation {
  order: number;
  level: "error" | "warning";
  text: string;
}

function problemAnnotation({ severity, file, line, column, message, hint }: Problem, view: View): Annotation {
  const place = { file: file && view.path(file), line, col: column };
  return { order: -1, level: severity, text: annotation(severity, place, hint ? `${message}\n${hint}` : message) };
}

function testAnnotation(test: PlannedTest, result: TestResult, view: View): Annotation {
  const level = result.flaky ? "warning" : "error";
  const title = `${result.flaky ? "Flaky: " : ""}${labelledTitle(test)}`;
  const { file, line } = faultLocation(test, result);
  return {
    order: test.index,
    level,
    text: annotation(level, { file: view.path(file), line, title }, result.message ?? ""),
  };
}

/** Notices have a limit of their own, so these are shown however many errors there are. */
function overflowNotices(annotations: Annotation[]): string[] {
  return (["error", "warning"] as const).flatMap((level) => {
    const count = annotations.filter((each) => each.level === level).length;
    if (count <= MOST_SHOWN) return [];
    const message = `GitHub shows ${MOST_SHOWN} of ${count} ${level}s. The other ${count - MOST_SHOWN} are in this step's log.`;
    return annotation("notice", { title: `More ${level}s` }, message);
  });
}

/** Annotations on the rows' lines, all at the end and in planned order. `workspace` is the checkout's folder. */
export function githubReporter(write: (text: string) => void, workspace: string): Reporter {
  let view: View = createView({});
  const annotations: Annotation[] = [];
  return (event: RunEvent) => {
    if (event.type === "run-start") view = createView({ root: event.root, cwd: workspace });
    else if (event.type === "problem") annotations.push(problemAnnotation(event.problem, view));
    else if (event.type === "test-end" && (isFailing(event.result.outcome) || event.result.flaky)) {
      annotations.push(testAnnotation(event.test, event.result, view));
    } else if (event.type === "run-end") {
      const texts = annotations.toSorted((a, b) => a.order - b.order).map(({ text }) => text);
      write([...texts, ...overflowNotices(annotations)].join(""));
    }
  };
}
