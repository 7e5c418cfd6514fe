// Adds --tap FILE, which writes the results in the Test Anything Protocol.
import { writeFileSync } from "node:fs";
import type { Config, OptionParser, RunEvent } from "yamlsuite";

let file: string | undefined;
const lines: string[] = [];

export function addOptions(parser: OptionParser): void {
  parser.addOption("--tap", { help: "Write a TAP report to this file" });
}

export function configure(config: Config): void {
  file = config.getOption("--tap");
}

export function onEvent(event: RunEvent): void {
  if (event.type === "test-end") {
    const { test, result } = event;
    const isOk = !["failed", "error", "not-run"].includes(result.outcome);
    const name = test.id.replace(/[#\\]/g, "\\$&").replace(/\s+/g, " ");
    lines[test.index] =
      `${isOk ? "ok" : "not ok"} ${test.index + 1} - ${name}${result.outcome === "skipped" ? " # SKIP" : ""}`;
  } else if (event.type === "run-end" && file !== undefined) {
    writeFileSync(file, ["TAP version 14", `1..${lines.length}`, ...lines, ""].join("\n"));
  }
}
