export type { ArgumentParser } from "../project/open-project.ts";
export { BUILT_IN_OPTIONS, BUILT_IN_SETTINGS } from "./built-in.ts";
export type { CommandLine, DeclaredOption, DeclaredSetting } from "./declarations.ts";
export { isOn, optionValue } from "./values.ts";
