import { Worker } from "node:worker_threads";

/** Ends this process and, where there are process groups, all that its tests started. */
export function endProcessGroup(): void {
  process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
}

function watch(parent: number, end: () => void): void {
  setInterval(() => {
    try {
      // On POSIX an orphan gets a new parent. On Windows the old one just stops answering.
      if (process.ppid !== parent) end();
      process.kill(parent, 0);
    } catch {
      end();
    }
  }, 200);
}

/** Ends the worker when its parent is gone. It takes a thread, because a test may never let go of the main one. */
export function watchParent(parent: number): void {
  new Worker(`(${watch})(${parent}, ${endProcessGroup})`, { eval: true, execArgv: [], env: {} }).unref();
}
