export { customItems } from "./custom-items.ts";
export { HookItem } from "./hook-item.ts";
export { importPlugin, type PluginReference } from "./import-plugin.ts";
export { faultInMarks } from "./marks.ts";
export {
  HOOK_NAMES,
  HookError,
  PluginSet,
  noteRunning,
  problemInUserCode,
  runningHook,
  type Plugin,
} from "./plugin.ts";
export { projectDefinitions } from "./project-definitions.ts";
export type { LoadedDefinition } from "../definitions/read-definitions.ts";
