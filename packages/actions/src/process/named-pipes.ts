// What Node calls a pipe is a socket, and on Linux a program cannot open /dev/stdout or /dev/stderr if it is one.
// Many servers log that way. Node cannot make a real pipe, but it can open one that mkfifo has made.
import { execFileSync } from "node:child_process";
import { constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface OutputPipe {
  reader: Socket;
  /** The descriptor for the child. Close it once the child has it. */
  writer: number;
}

function openPipe(path: string): OutputPipe {
  // Opening one end of a named pipe blocks until the other end is open. Only the read end can be opened without
  // blocking, so it goes first.
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(path, constants.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), writer };
}

/** Returns `undefined` on systems other than Linux, or if the pipes cannot be made. Node's own pipes are then used. */
export function openOutputPipes(): { stdout: OutputPipe; stderr: OutputPipe } | undefined {
  if (process.platform !== "linux") return undefined;
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "yamlsuite-pipes-"));
    execFileSync("mkfifo", ["stdout", "stderr"], { cwd: folder, stdio: "ignore" });
    return { stdout: openPipe(join(folder, "stdout")), stderr: openPipe(join(folder, "stderr")) };
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
