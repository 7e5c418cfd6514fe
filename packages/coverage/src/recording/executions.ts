import type { Profiler } from "node:inspector";
import { mergeScriptCovs } from "@bcoe/v8-coverage";
import type { LoggedScript } from "../probe/script-log.ts";

/** One form in which a file ran. A file has several if, say, both our loader and another have compiled it. */
export interface Execution extends Omit<LoggedScript, "scriptId"> {
  /** Added up over all processes. Absent if none of them wrote its counts. */
  counts: Profiler.ScriptCoverage | undefined;
  /** The programs that loaded it and wrote no counts. */
  lostIn: Set<string>;
}

/** All that ran, with the counts of equal code merged. */
export class Executions {
  readonly #byPath = new Map<string, Execution[]>();

  get all(): Execution[] {
    return [...this.#byPath.values()].flat();
  }

  add(script: Omit<LoggedScript, "scriptId">, counts: Profiler.ScriptCoverage): void {
    const execution = this.#executionOf(script);
    execution.counts = execution.counts ? mergeScriptCovs([execution.counts, counts]) : counts;
  }

  addLost(script: Omit<LoggedScript, "scriptId">, program: string): void {
    this.#executionOf(script).lostIn.add(program);
  }

  #executionOf({ path, code, sourceMapURL }: Omit<LoggedScript, "scriptId">): Execution {
    const forms = this.#byPath.get(path) ?? [];
    const known = forms.find((form) => form.code === code);
    if (known) return known;
    const execution: Execution = { path, code, sourceMapURL, counts: undefined, lostIn: new Set() };
    this.#byPath.set(path, [...forms, execution]);
    return execution;
  }
}
