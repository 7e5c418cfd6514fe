import type { Runtime } from "@yamlsuite/project/workspace";
import { build, dir, version } from "../base/bundle.ts";
import * as library from "../library/index.ts";

export const runtime: Runtime = { version, build, dir, library };
