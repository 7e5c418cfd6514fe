import { resolve } from "node:path";
import { originExcerpt, rowExcerpt } from "@yamlsuite/core/judging";
import { statOf } from "@yamlsuite/project/files";
import { createView } from "@yamlsuite/reporters";
import { readLines } from "@yamlsuite/runner";
import type { Driver } from "@yamlsuite/tui";
import { skim } from "../base/arguments.ts";
import { loadApp } from "../base/bundle.ts";
import { stdout } from "../base/output.ts";
import { openInEditor } from "./editor.ts";
import { WatchedRuns } from "./watched-runs.ts";

/** A test file and one that it includes. */
const FILES_KEPT = 2;

/** The cursor mostly moves within one file, so the last ones read are kept. */
function lineReader(root: string): (file: string) => string[] {
  const kept = new Map<string, string[]>();
  return (file) => {
    const path = resolve(root, file);
    const key = `${path}:${statOf(path)?.mtimeMs}`;
    if (!kept.has(key)) {
      if (kept.size === FILES_KEPT) kept.clear();
      kept.set(key, readLines(path).lines);
    }
    return kept.get(key)!;
  };
}

export async function openApp(args: readonly string[], cwd: string, interrupted: AbortSignal): Promise<number> {
  const runs = await WatchedRuns.locate(args, cwd, true);
  const { root } = runs;
  const linesOf = lineReader(root);
  const driver: Driver = {
    watch: (listener) => runs.watch(listener),
    start: (request, onEvents) => runs.start(request, onEvents),
    excerpt: (file, line) => rowExcerpt(linesOf(file), line),
    originExcerpt: (origin) => originExcerpt(linesOf(origin.file), origin),
    edit: (file, line) => openInEditor(resolve(root, file), line),
  };
  const view = createView({ color: stdout.usesColor(skim(args).values["--color"]?.at(-1)), root, cwd });
  try {
    const { runApp } = await loadApp();
    return await runApp({ driver, view, interrupted });
  } finally {
    await runs.close();
  }
}
