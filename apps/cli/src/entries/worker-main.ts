// The worker's bundle.
import { runWorker } from "@yamlsuite/worker/process";
import { runtime } from "../commands/runtime.ts";

export const startWorker = (): void => runWorker(runtime);
