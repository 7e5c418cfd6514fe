// Bundled apart, and preloaded through NODE_OPTIONS into each Node that a measured run starts, and into its threads.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";
import { coverageRequest } from "@yamlsuite/project/coverage-request";
import { writeCountsOnSignals } from "./ending-signals.ts";
import { logScripts } from "./script-log.ts";

const request = coverageRequest();
if (request) {
  logScripts(request.folder, dirname(fileURLToPath(import.meta.url)));
  if (isMainThread && process.platform !== "win32") writeCountsOnSignals();
}
