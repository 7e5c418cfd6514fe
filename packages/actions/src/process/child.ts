// One started process, whichever way it was started. process-tree.ts looks after it, and after all that it starts.
import type { Content } from "@yamlsuite/core/internal";
import type { Launch } from "./launch.ts";

export type StreamName = "stdout" | "stderr";

export interface Exit {
  code: number | null;
  signal: string | null;
  /** Why it could not start, or why its end is not known. */
  error?: Error;
  /** It is known to have started no other process. */
  wasAlone?: boolean;
}

export interface ChildOptions {
  /** The value of the variable by which its daemons are found. */
  mark: string;
  stdin: Content | undefined;
  onOutput(stream: StreamName, chunk: Buffer): void;
}

/** It leads a process group of its own. Until it is released, it is killed if this process dies. */
export interface Child {
  pid: number;
  exited: Promise<Exit>;
  /** Settles when no process has its output open any more. */
  closed: Promise<unknown>;
  /** Only on Windows, which has no groups to signal. */
  killTree?(): void;
  /** Stops reading its output, and guarding it. */
  release(): void;
}

/** Rejects with a message for the user. */
export type StartChild = (launch: Launch, options: ChildOptions) => Promise<Child>;
