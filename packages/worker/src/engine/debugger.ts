import { UsageError } from "@yamlsuite/core/model";
import type { Debugging } from "@yamlsuite/project/options";

/** Opens Node's debugger before any of the project's code has run here. Returns what closes it. */
export function openDebugger({ port, waits }: Debugging): () => void {
  const inspector = process.getBuiltinModule("node:inspector");
  // Node itself was given --inspect, under -n 0.
  if (inspector.url() !== undefined) return () => {};
  inspector.open(port, "127.0.0.1");
  if (inspector.url() === undefined)
    throw new UsageError(`The debugger cannot listen on port ${port}.`, { hint: "Choose another: --inspect=PORT." });
  if (waits) {
    inspector.waitForDebugger();
    // Set your breakpoints, then continue. None of your files is loaded yet.
    // oxlint-disable-next-line no-debugger
    debugger;
  }
  // Left open, it would keep the process from exiting for as long as a debugger is attached.
  return () => inspector.close();
}
