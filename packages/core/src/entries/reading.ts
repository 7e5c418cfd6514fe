// What needs the YAML parsers. Import its values lazily, so that a warm run never loads them.
export { Locator } from "../read/locate.ts";
export { readConfig, type ConfigFile } from "../read/parse-config.ts";
export { parseTestFile, type ParsedTestFile } from "../read/parse-test-file.ts";
export type { IncludedGlob, ReadOptions } from "../read/read-state.ts";
export { tagNames } from "../read/tags.ts";
export { expectationOf, type Update } from "../update/read-back.ts";
export { updateExpectations } from "../update/update-file.ts";
