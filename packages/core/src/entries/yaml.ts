// The YAML parsers and their tree, for files that are not test files.
export { parseYaml } from "../yaml/parse.ts";
export { resolvePlain } from "../yaml/scalars.ts";
export { ReadError, Source } from "../yaml/source.ts";
export { isMergeKey, pairsOf, resolve, textOf, type ValueNode, type YamlNode } from "../yaml/tree.ts";
export { writeYaml } from "../yaml/write.ts";
