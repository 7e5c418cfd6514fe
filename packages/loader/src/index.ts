export { prepareHooks } from "./hooks/install-hooks.ts";
export { ModuleLoader, closeLoader, type LoaderOptions } from "./module-loader.ts";
