// Bundled apart, like the compiler: a project that imports no package never loads it.
export { createPathsMatcher, getTsconfig } from "get-tsconfig";
export { resolve as resolveAsEsm } from "import-meta-resolve";
