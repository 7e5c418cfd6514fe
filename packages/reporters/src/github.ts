import { isFailing, type RunEvent } from "@yamlsuite/core/internal";
import { stripEscapes } from "./render/safe-text.ts";
import { createView, labelledTitle, type View } from "./render/view.ts";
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

/** Annotations on the YAML lines, all at the end and in planned order. `workspace` is the checkout's folder. */
export function githubReporter(write: (text: string) => void, workspace: string): Reporter {
  let view: View = createView({});
  const lines: [order: number, text: string][] = [];
  return (event: RunEvent) => {
    if (event.type === "run-start") view = createView({ root: event.root, cwd: workspace });
    else if (event.type === "run-end")
      write(
        lines
          .toSorted(([a], [b]) => a - b)
          .map(([, text]) => text)
          .join(""),
      );
    else if (event.type === "problem") {
      const { severity, file, line, column, message, hint } = event.problem;
      lines.push([
        -1,
        annotation(
          severity,
          { file: file && view.path(file), line, col: column },
          hint ? `${message}\n${hint}` : message,
        ),
      ]);
    } else if (event.type === "test-end" && (isFailing(event.result.outcome) || event.result.flaky)) {
      const { test, result } = event;
      const title = `${result.flaky ? "Flaky: " : ""}${labelledTitle(test)}`;
      const place = { file: view.path(test.file), line: result.excerpt?.marked ?? test.line, title };
      lines.push([test.index, annotation(result.flaky ? "warning" : "error", place, result.message ?? "")]);
    }
  };
}
