/** The name under which compiled code finds the loader's services. */
export const SERVICES = "__yamlsuite";

/** The name of the list that holds the namespace of each of its static imports. */
export const IMPORTS = "__yamlsuiteImports";

export interface StaticImport {
  specifier: string;
  line: number;
  /** The names that it takes as values. */
  names: string[];
}

/** A module as the body of a function (a generator, for an ES module), with every line where it was in the source. */
export interface Compiled {
  code: string;
  imports: StaticImport[];
  isEsm: boolean;
  /** It has a top-level `await`. */
  isAsync: boolean;
  /** The lines of its top-level names, and of its classes' members as `Class.member`. */
  lines: Record<string, number>;
}

/** An error that a failure report shows at a place in the user's file. */
export function errorAt(error: Error, path: string, line: number): Error {
  error.stack = `${error.name}: ${error.message}\n    at ${path}:${line}:1`;
  return error;
}
