// Preloaded into every process of a run, to record its peak memory. Some runners end their workers with SIGTERM.
const { writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { isMainThread } = require("node:worker_threads");

function record() {
  writeFileSync(join(process.env.BENCH_MEMORY, String(process.pid)), String(process.resourceUsage().maxRSS));
}

if (isMainThread) process.on("exit", record).on("SIGTERM", () => process.exit());
