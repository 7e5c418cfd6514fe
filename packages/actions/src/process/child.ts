// The interface to a started process, whether the spawner or Node started it. process-tree.ts uses it to end that
// process and its descendants.
import type { Content } from "@yamlsuite/core/actions";
import type { Launch } from "./launch.ts";

export type StreamName = "stdout" | "stderr";

export interface Exit {
  code: number | null;
  signal: string | null;
  /** Why the process could not start, or why its exit status is unknown. */
  error?: Error;
  /** True if the process certainly started no other process, so that there are no descendants to look for. */
  wasAlone?: boolean;
}

export interface ChildOptions {
  /** A unique value for the environment variable by which descendants.ts finds the process's daemons. */
  mark: string;
  stdin: Content | undefined;
  onOutput(stream: StreamName, chunk: Buffer): void;
}

/** A child leads its own process group. Until `release` is called, it is killed if this process dies. */
export interface Child {
  pid: number;
  exited: Promise<Exit>;
  /** Settles when the child, and every process that inherited its stdout or stderr, has closed them. */
  closed: Promise<unknown>;
  /** Only on Windows, which has no groups to signal. */
  killTree?(): void;
  /** Stops reading the child's output. The child is then no longer killed if this process dies. */
  release(): void;
}

/** Rejects with a message for the user. */
export type StartChild = (launch: Launch, options: ChildOptions) => Promise<Child>;
