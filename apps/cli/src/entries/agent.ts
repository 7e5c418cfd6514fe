import { runAgent } from "@yamlsuite/remote/agent";
import { dir } from "../build-info.ts";

runAgent(dir);
