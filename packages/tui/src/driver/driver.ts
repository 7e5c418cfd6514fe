import type { Excerpt, Origin, RunEvent } from "@yamlsuite/core/model";

/** Part of the suite: these files, and these tests of other files. */
export interface Part {
  files: string[];
  ids: string[];
}

export interface RunRequest {
  /** Absent for everything. */
  only?: Part;
  /** Accept actual values into mismatched `$expect`s. */
  update?: boolean;
}

export interface RunHandle {
  /** Resolves after the run's `run-end` event. */
  done: Promise<void>;
  /** The first call lets teardowns run; a second kills. */
  cancel(): void;
}

/** All that the app needs from the world. Paths are relative to the root. */
export interface Driver {
  start(request: RunRequest, onEvents: (events: RunEvent[]) => void): RunHandle;
  /** Resolves once changes are being noticed. */
  watch(listener: { onChange(change: "all" | string[]): void; onNotice(message: string): void }): Promise<void>;
  excerpt(file: string, line: number): Excerpt;
  originExcerpt(origin: Origin): Excerpt;
  /** Blocks while the editor is open. Returns what went wrong, if anything. */
  edit(file: string, line: number): string | undefined;
}
