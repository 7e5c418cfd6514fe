import { startEarlyWorker } from "@yamlsuite/runner/spawn";
import { dir, loadMain } from "../base/bundle.ts";

const early = startEarlyWorker(dir);
void loadMain().serveParent(early);
