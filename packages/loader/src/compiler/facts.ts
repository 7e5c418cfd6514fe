// What the compiler hands to the rest of the loader. Only types, so that nothing here loads the compiler.
import type { Format } from "../files/package-scopes.ts";
import type { CompilerOptions } from "../files/tsconfigs.ts";

/**
 * What a file does with a name that it imports. TypeScript removes an import that is `unused`, and cannot tell from
 * one file whether one that is `exported`, or is an `annotation` beside decorators, is a type or a value.
 */
export type Usage = "value" | "exported" | "annotation" | "unused";

/** An `import` or `export … from` statement that is not marked `type`. */
export interface StaticImport {
  specifier: string;
  line: number;
  column: number;
  /** `*` stands for the whole namespace. There are none in `import "./setup"`. */
  names: { name: string; usage: Usage }[];
  /** What is read from the namespace by name, and the part of that which is called. */
  members: string[];
  calledMembers: string[];
  hasAttributes: boolean;
}

export interface ExportedNames {
  values: string[];
  /** The values that are declared with `let` or `var`. */
  mutable: string[];
  types: string[];
  forwarded: { name: string; specifier: string; imported: string }[];
  /** The specifiers of `export *`. */
  stars: string[];
  /** It has an `export type *`, whose names are not followed. */
  hasTypeStar: boolean;
}

/** What can be known of a file from its text alone. */
export interface Facts {
  /** It has an `import` or `export` statement. */
  hasModuleSyntax: boolean;
  hasTopLevelAwait: boolean;
  /** It uses `import.meta`, or declares a name that CommonJS has taken, such as `require`. */
  isInvalidAsCommonJs: boolean;
  /** It exports only through `module.exports`, `exports` or `export =`. */
  exportsLikeCommonJs: boolean;
  /** Those of CommonJS's names that it counts on. None, if it checks for each before it uses it. */
  commonJsNames: string[];
  hasDynamicImport: boolean;
  /** The specifiers that it passes to `import.meta.resolve`. */
  located: string[];
  imports: StaticImport[];
  exports: ExportedNames;
  /** The lines of its top-level names, and of its classes' members as `Class.member`. */
  lines: Record<string, number>;
}

/** Everything but its text that a file's compiled code depends on. */
export interface CompileSettings {
  format: Format;
  /** Absent where there is no tsconfig. */
  options?: CompilerOptions;
  /** Imported names that have turned out to be types. */
  types: { specifier: string; name: string }[];
  /** Its `import()` calls are to be `require` calls where they can be, as tsc makes them. */
  importsByRequire: boolean;
}

export interface Compiled {
  /** Absent if the text can run as it is. */
  code?: string;
  /** As JSON. */
  map?: string;
}

/** What Node can tell of a CommonJS module's exports without running it. */
export interface DetectedExports {
  exports: string[];
  reexports: string[];
}
