import { resolve } from "node:path";
import { rowExcerpt } from "@yamlsuite/core/internal";
import { createView } from "@yamlsuite/reporters";
import { readLines, statOf } from "@yamlsuite/runner";
import type { Driver } from "@yamlsuite/tui";
import { skim } from "../arguments.ts";
import { loadApp } from "../bundle.ts";
import { stdout } from "../output.ts";
import { openInEditor } from "./editor.ts";
import { WatchedRuns } from "./watched-runs.ts";

/** The cursor mostly moves within one file, so the last one read is kept. */
function excerptReader(root: string): Driver["excerpt"] {
  let last: { key: string; lines: string[] } | undefined;
  return (file, line) => {
    const path = resolve(root, file);
    const key = `${path}:${statOf(path)?.mtimeMs}`;
    if (last?.key !== key) last = { key, lines: readLines(path).lines };
    return rowExcerpt(last.lines, line);
  };
}

export async function openApp(args: readonly string[], cwd: string, interrupted: AbortSignal): Promise<number> {
  const runs = await WatchedRuns.locate(args, cwd, true);
  const { root } = runs;
  const driver: Driver = {
    watch: (listener) => runs.watch(listener),
    start: (request, onEvents) => runs.start(request, onEvents),
    excerpt: excerptReader(root),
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
