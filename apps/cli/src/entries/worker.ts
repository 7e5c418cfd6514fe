import { runWorker } from "@yamlsuite/worker/process";
import { runtime } from "../commands/runtime.ts";

runWorker(runtime);
