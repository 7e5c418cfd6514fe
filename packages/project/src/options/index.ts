export { BUILT_IN_OPTIONS, BUILT_IN_SETTINGS } from "./built-in.ts";
export {
  builtInOption,
  builtInSettings,
  capturesOutput,
  createConfig,
  debuggingOf,
  defaultTimeout,
  loadTimeout,
  maxFailures,
  type Debugging,
} from "./config.ts";
export { Declarations, type CommandLine, type DeclaredOption, type DeclaredSetting } from "./declarations.ts";
export { isOn, optionValue, settingValue } from "./values.ts";
