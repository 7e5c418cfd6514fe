import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

declare const YAMLSUITE_VERSION: string;
declare const YAMLSUITE_BUILD: string;

export const version = YAMLSUITE_VERSION;
export const build = YAMLSUITE_BUILD;

/** All bundled files lie in one folder, so this is the same whichever of them this code ends up in. */
export const dir = dirname(fileURLToPath(import.meta.url));
