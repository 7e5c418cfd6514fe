import { runAgent } from "@yamlsuite/remote/agent";
import { dir } from "../base/bundle.ts";

runAgent(dir);
