/** The global through which rewritten and generated code reaches the loader. */
export const RUNTIME = "__yamlsuite";
