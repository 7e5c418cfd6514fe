import type { Runtime } from "@yamlsuite/runner";
import { build, dir, version } from "./bundle.ts";
import * as library from "./index.ts";

export const runtime: Runtime = { version, build, dir, library };
