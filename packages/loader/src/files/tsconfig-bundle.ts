// Bundled apart: a project without a tsconfig never loads it.
export { createFilesMatcher, createPathsMatcher, parseTsconfig } from "get-tsconfig";
