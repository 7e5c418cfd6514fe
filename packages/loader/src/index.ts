export { prepareHooks } from "./hooks/install-hooks.ts";
export { programLaunch, type ProgramLaunch, type ProgramOptions } from "./program/program-launch.ts";
export { ModuleLoader, closeLoader, type LoaderOptions } from "./module-loader.ts";
