import { EXIT, isError, isFailing, isPlaceless } from "@yamlsuite/core/model";
import { idOf, problemLines, safeLine, type View } from "@yamlsuite/reporters";
import type { Driver } from "./driver/driver.ts";
import { Session } from "./session/session.ts";
import { interpretKey } from "./state/keys.ts";
import { initialState } from "./state/reducer.ts";
import { exitCodeInView, type Results } from "./state/results.ts";
import { TerminalScreen, terminalSize } from "./terminal-screen.ts";
import { App } from "./views/app.tsx";
import { scrollLimit, type DetailSources } from "./views/detail.ts";
import { countsInView } from "./views/header.tsx";

const MOST_LISTED = 10;

/** What stays in the scrollback. */
function farewell(results: Results, view: View): string {
  const failed = results.entries.filter(({ outcome }) => outcome && isFailing(outcome));
  const lines = [
    ...results.problems.filter(isError).map((problem) =>
      problemLines(problem, "error", view)
        .slice(0, isPlaceless(problem) ? MOST_LISTED : 1)
        .join("\n"),
    ),
    ...failed.map(({ test, result }) => `${view.colors.red(result!.outcome.toUpperCase())} ${idOf(test, view)}`),
  ];
  const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more`] : [];
  return `${[...lines.slice(0, MOST_LISTED), ...more, countsInView(results, view)].join("\n")}\n`;
}

interface AppOptions {
  driver: Driver;
  view: View;
  /** Quits, as `q` does. */
  interrupted: AbortSignal;
}

/** Opens the app, and resolves to the exit code when the user quits. */
export async function runApp({ driver, view, interrupted }: AppOptions): Promise<number> {
  const session = new Session(driver, initialState(terminalSize()));
  const sources: DetailSources = { view, excerpt: driver.excerpt, originExcerpt: driver.originExcerpt };
  let end!: { resolve(): void; reject(error: unknown): void };
  const ended = new Promise<void>((resolve, reject) => (end = { resolve, reject }));
  const quit = (): void => void session.close().then(end.resolve);

  function edit(file: string, line: number): void {
    screen.hide();
    const notice = driver.edit(file, line);
    session.dispatch({ type: "set", changes: { notice } });
    screen.show();
    redraw();
  }
  function onKey(key: string): void {
    for (const effect of interpretKey(session.state, key, () => scrollLimit(session.state, sources))) {
      if (effect.type === "quit") quit();
      // Ink cannot be unmounted from inside its own input handler.
      else if (effect.type === "edit") setImmediate(edit, effect.file, effect.line);
      else if (effect.type === "run" || effect.type === "cancel") session.perform(effect);
      else session.dispatch(effect);
    }
  }
  function redraw(): void {
    session.dispatch({ type: "resize", size: terminalSize() });
    screen.repaint();
  }

  const screen = new TerminalScreen(<App session={session} sources={sources} onKey={onKey} />, end.reject);
  interrupted.addEventListener("abort", quit);
  process.stdout.on("resize", redraw);
  process.on("uncaughtException", end.reject);
  try {
    screen.show();
    if (interrupted.aborted) quit();
    // A wrong flag or path ends the app at once, as it would a plain run.
    session.subscribe(() => {
      const { run, problems } = session.state.results;
      if (run?.number === 1 && run.end?.exitCode === EXIT.usage && problems.some(isPlaceless)) end.resolve();
    });
    session.open().catch(end.reject);
    await ended;
  } finally {
    process.stdout.off("resize", redraw);
    screen.hide();
    await session.close();
  }
  process.stdout.write(farewell(session.state.results, view));
  const { warning, results } = session.state;
  const code = exitCodeInView(results);
  if (warning) process.stdout.write(`${safeLine(warning)}\n`);
  // Passes that are known to be out of date do not make a pass.
  return warning && code === EXIT.passed ? EXIT.interrupted : code;
}
