import { runWorker } from "@yamlsuite/runner/worker";
import { runtime } from "../runtime.ts";

runWorker(runtime);
