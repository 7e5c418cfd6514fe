// YAML as a tree with positions, and as text to write, for documents that are not test files.
export { stringify } from "yaml";
export { parseYaml } from "./parse.ts";
export { resolvePlain } from "./scalars.ts";
export { ReadError, Source } from "./source.ts";
export { isMergeKey, pairsOf, resolve, textOf, type ValueNode, type YamlNode } from "./tree.ts";
