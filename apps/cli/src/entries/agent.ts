import { runAgent } from "@yamlsuite/remote/agent";
import { dir } from "../bundle.ts";

runAgent(dir);
