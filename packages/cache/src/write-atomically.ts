import { chmodSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const TEMPORARY_SUFFIX = ".yamlsuite-tmp";

const BUSY_CODES = ["EPERM", "EACCES", "EBUSY"];
const RETRY_WAITS_MS = [10, 20, 50, 100, 200, 400, 800];

/** Windows will not replace a file that is open, as it is for a moment in a virus scanner or in another worker. */
function renameWhenFree(from: string, to: string): void {
  for (let tries = 0; ; tries++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const isBusy = process.platform === "win32" && BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? "");
      const wait = RETRY_WAITS_MS[tries];
      if (!isBusy || wait === undefined) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

/** Writes a temporary file and renames it, so that a reader sees the old content or the new, never a part of either. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${unique}${TEMPORARY_SUFFIX}`);
  try {
    writeFileSync(temporary, content, { flag: "wx", mode });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameWhenFree(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
